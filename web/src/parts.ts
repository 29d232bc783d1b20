/** Finds the packed parts of the page: inside the single file, or beside this script, where each is held to its hash. */
import { bytesToHex } from "@noble/hashes/utils.js";
import { digest, hashes } from "release";
import { decode, decodePieces, inflate } from "./core/unpack.ts";

type Name = keyof typeof hashes;
type Bytes = Uint8Array<ArrayBuffer>;

declare global {
  var netflangeParts: Partial<Record<Name, string>> | undefined;
  var netflangeTypeset: ((tex: string, holder: HTMLElement) => void) | undefined;
}

/** A file that did not arrive, or is not this build's. Its message is for the reader. */
export class PartError extends Error {}

const ownScript = document.currentScript as HTMLScriptElement | null;
// A relative `src` follows the page's address, which a host may change without loading anything. So it is read now.
const ownAddress = ownScript?.src || null;
const nonce = ownScript?.nonce ?? "";

/** The folder of this script; null for the single file. */
export const folder = ownAddress && new URL(".", ownAddress).href;

/** The folder of the published site that this page came from; null for a checkout or the single file. */
export const site = ownScript?.hasAttribute("data-site") ? folder : null;

/** The licences are a file beside the script, or else text in the page. */
export const noticesFile = folder && `${folder}notices.txt`;

/** Any cache on the way may have kept a wrong file under the usual address, so a `fresh` one is new to them all. */
function addressOf(file: string, fresh = false): string {
  return `${folder}${file}?${digest}${fresh ? `-${Date.now()}` : ""}`;
}

function newScript(): HTMLScriptElement {
  return Object.assign(document.createElement("script"), { nonce });
}

/** Whether it loaded. */
function runScript(address: string): Promise<boolean> {
  return new Promise((resolve) => {
    const script = newScript();
    script.src = address;
    script.onload = script.onerror = (event) => {
      script.remove();
      resolve((event as Event).type === "load");
    };
    document.head.append(script);
  });
}

async function wholePage(): Promise<void> {
  if (document.readyState !== "loading") return;
  await new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve, { once: true }));
}

async function fromPage(name: Name | "maths"): Promise<Bytes> {
  if (name !== "calc") await wholePage(); // the other parts end the file
  const pieces = Array.from(document.querySelectorAll(`[data-part="${name}"]`), (piece) => piece.textContent);
  if (pieces.length === 0) throw new PartError(`Its ${name} part is not in this page.`);
  return decodePieces(pieces);
}

/** A quarter smaller than the script, but a host's policy or another origin may forbid the fetch. Null if none came. */
async function fromBinary(name: Name): Promise<Bytes | null> {
  if (!folder?.startsWith("http")) return null;
  try {
    const response = await fetch(addressOf(`${name}.part.bin`));
    return response.ok ? new Uint8Array(await response.arrayBuffer()) : null;
  } catch {
    return null;
  }
}

function decoded(base64 = ""): Bytes {
  try {
    return decode(base64);
  } catch {
    return new Uint8Array();
  }
}

/** Null if none came. */
async function fromScript(name: Name, fresh: boolean): Promise<Bytes | null> {
  if (!(await runScript(addressOf(`${name}.part.js`, fresh)))) return null;
  const bytes = decoded(globalThis.netflangeParts?.[name]);
  delete globalThis.netflangeParts?.[name];
  return bytes;
}

/** The browser's own hash is quicker, but plain http does not offer it. */
async function hashOf(bytes: Bytes): Promise<string> {
  if (crypto.subtle) return bytesToHex(new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)));
  return bytesToHex((await import("@noble/hashes/sha2.js")).sha256(bytes));
}

/** This script may itself be an old copy from the browser's cache. The next visit then gets the host's. */
function renewOwnScript(): void {
  if (ownAddress?.startsWith("http")) fetch(ownAddress, { cache: "reload", mode: "no-cors" }).catch(() => {});
}
if (site && !ownAddress?.endsWith(`?${digest}`)) renewOwnScript();

/** Gives a part, gzipped. */
export async function part(name: Name): Promise<Bytes> {
  if (!folder) return fromPage(name);
  let arrived = false;
  for (const source of [() => fromBinary(name), () => fromScript(name, false), () => fromScript(name, true)]) {
    const bytes = await source();
    if (bytes && (await hashOf(bytes)) === hashes[name]) return bytes;
    arrived ||= bytes !== null;
  }
  if (!arrived) {
    throw new PartError(
      `${folder}${name}.part.js did not load. The network or the host may be down, or the file missing or blocked.`,
    );
  }
  renewOwnScript();
  throw new PartError(
    `The ${name} part in ${folder} is damaged or belongs to another build than ${digest}. ` +
      "The site may be in the middle of an update: reload the page in a moment.",
  );
}

/** Whether it ran. */
async function runTypesetterFromPage(): Promise<boolean> {
  const script = newScript();
  try {
    script.textContent = new TextDecoder().decode(await inflate(await fromPage("maths")));
  } catch {
    return false;
  }
  document.head.appendChild(script).remove();
  return true;
}

let typesetter: Promise<void> | undefined;

/** Resolves once `netflangeTypeset` is there, or cannot be had. After a failure, the next call tries again. */
export function loadTypesetter(): Promise<void> {
  typesetter ??= (folder ? runScript(addressOf("maths.js")) : runTypesetterFromPage()).then((loaded) => {
    if (!loaded) typesetter = undefined;
  });
  return typesetter;
}
