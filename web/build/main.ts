/** With "page", writes build/, which index.html loads. With "site" or "npm", writes that part of dist/. */
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { bundle, bundled, packed } from "./bundle.ts";
import { replacedOnce } from "./edit.ts";
import { writeManual } from "./manual.ts";
import { notices } from "./notices.ts";
import { writePackage } from "./npm.ts";
import { openingScript } from "./opening.ts";
import { hashOf, PARTS, release } from "./release.ts";

const PAGE_SCRIPT = '<script src="build/netflange.js"></script>';
/** What the service worker keeps, beside index.html. */
const KEPT = ["netflange.js", "maths.js", ...PARTS.map((name) => `${name}.part.bin`)];

function emptied(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
}

function script(name: string, define: Record<string, string> = {}): Promise<string> {
  return bundle(`web/src/${name}`, { format: "iife", define });
}

async function page(): Promise<void> {
  writeFileSync("build/worker.part.bin", gzipSync(await script("schedule/worker.ts")));
  writeFileSync("build/office.part.bin", gzipSync(await script("report/office/worker.ts"), { level: 9 }));
  writeFileSync("build/maths.js", await script("maths.ts"));
  const main = await script("page.tsx");
  writeFileSync("build/notices.txt", notices(["./wasm/calc", "./wasm/canvas"], bundled));
  for (const name of PARTS) {
    writeFileSync(`build/${name}.part.js`, `(globalThis.netflangeParts ??= {}).${name} = "${packed(name)}";\n`);
  }
  const opening = await openingScript();
  writeFileSync("build/opening.js", opening);
  writeFileSync("build/page.js", main);
  writeFileSync("build/netflange.js", opening + main);
}

function withScript(replacement: string): string {
  return replacedOnce("index.html", readFileSync("index.html", "utf8"), PAGE_SCRIPT, replacement);
}

/** Only the opening view and the calculation program come before the script, so the first result waits for no other. */
function singleFile(): string {
  // In short pieces, the browser reads a part faster and can paint between them.
  const pieces = (name: string, base64 = packed(name)): string[] =>
    (base64.match(/.{1,60000}/g) ?? []).map((text) => `<script type="text/plain" data-part="${name}">${text}</script>`);
  const inline = (file: string): string => `<script>${readFileSync(`build/${file}`, "utf8")}</script>`;
  const licences = readFileSync("build/notices.txt", "utf8").replaceAll("</", "< /");
  const rest = [
    ...pieces("worker"),
    ...pieces("canvas"),
    ...pieces("office"),
    ...pieces("maths", gzipSync(readFileSync("build/maths.js"), { level: 9 }).toString("base64")),
    `<script type="text/plain" id="netflange-notices">${licences}</script>`,
  ];
  return withScript([inline("opening.js"), ...pieces("calc"), inline("page.js"), ...rest].join("\n"));
}

async function site(): Promise<void> {
  emptied("dist/site");
  writeFileSync("dist/netflange.html", singleFile());
  copyFileSync("dist/netflange.html", "dist/site/netflange.html");
  for (const file of [...KEPT, "notices.txt", ...PARTS.map((name) => `${name}.part.js`)]) {
    copyFileSync(`build/${file}`, `dist/site/${file}`);
  }
  writeFileSync("dist/site/embed.js", await script("embed.ts"));
  writeManual("dist/site/manual");
  const hashes = Object.fromEntries(KEPT.map((file) => [file, hashOf(`dist/site/${file}`)]));
  writeFileSync("dist/site/offline.js", await script("offline.ts", { SITE_HASHES: JSON.stringify(hashes) }));
  writeFileSync(
    "dist/site/index.html",
    withScript(`<script src="netflange.js?${release().digest}" data-site></script>`),
  );
}

async function npmPackage(): Promise<void> {
  emptied("dist/npm");
  await writePackage();
}

const steps: Record<string, () => Promise<void>> = { page, site, npm: npmPackage };
const [, , name = "page"] = process.argv;
const step = steps[name];
if (!step) throw new Error(`There is no build step “${name}”.`);
await step();
