/** Starts the programs, and says why if they do not start. */
import type { JSX } from "preact";
import { Painter } from "./canvas/painter.ts";
import { Core } from "./core/core.ts";
import { unpackAsStream } from "./core/unpack.ts";
import { PartError, part } from "./parts.ts";
import type { Programs } from "./ui/services.ts";

const NEEDED = ["WebAssembly", "DecompressionStream", "CSSStyleSheet"];
/** Seconds before each new try. There are only a few, because each may download the program again. */
const PAUSES = [2, 8, 30];

export function programsOf(core: Core): Programs {
  return {
    core,
    calculators: core.calculatorsOnDemand(),
    painter: new Painter(() => part("canvas").then(unpackAsStream)),
  };
}

export async function startPrograms(): Promise<Programs> {
  return programsOf(await Core.start(await unpackAsStream(await part("calc"))));
}

function reasonFor(cause: unknown): string {
  if (cause instanceof PartError) return cause.message;
  if (/content.security.policy|\bCSP\b|unsafe-eval/i.test(String(cause))) {
    return "This page's Content-Security-Policy forbids WebAssembly. Its script-src needs 'wasm-unsafe-eval'.";
  }
  if (NEEDED.some((name) => !(name in globalThis)) || !("adoptedStyleSheets" in document)) {
    return `It needs a browser from 2023 or later, with WebAssembly allowed. (${String(cause)})`;
  }
  return String(cause);
}

/** Calls `retry` once, after a pause or when the network returns, if that could mend the cause. Gives a way to cancel it. */
export function retryLater(cause: unknown, failures: number, retry: () => void): () => void {
  if (!(cause instanceof PartError)) return () => {};
  const pause = PAUSES[failures - 1];
  const timer = pause === undefined ? undefined : setTimeout(retry, 1000 * pause);
  addEventListener("online", retry);
  return () => {
    clearTimeout(timer);
    removeEventListener("online", retry);
  };
}

export function CannotStart({ cause, onRetry }: { cause: unknown; onRetry(): void }): JSX.Element {
  return (
    <p class="app card standby" role="alert">
      NetFlange could not start. {reasonFor(cause)}{" "}
      <button type="button" onClick={onRetry}>
        Try again
      </button>
    </p>
  );
}
