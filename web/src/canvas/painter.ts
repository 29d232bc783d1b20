import type { Picture } from "../core/calls.ts";
import { CanvasFrame } from "./frame.ts";

const MOST_STARTS = 3;

/** One ebiten canvas for every figure on the page. While it is not live, figures are SVG. */
export class Painter {
  readonly #compile: () => Promise<WebAssembly.Module>;
  readonly #listeners = new Set<() => void>();
  #module: Promise<WebAssembly.Module> | undefined;
  #frame: CanvasFrame | null = null;
  #prepared: { picture: Picture; scale: number } | null = null;
  #starts = 0;

  constructor(compile: () => Promise<WebAssembly.Module>) {
    this.#compile = compile;
  }

  get live(): boolean {
    return this.#frame !== null;
  }

  /** Calls the listener whenever `live` changes. The first listener starts the canvas, after the page has painted. */
  watch(listener: () => void): () => void {
    this.#listeners.add(listener);
    if (this.#starts === 0) this.#startSoon();
    return () => this.#listeners.delete(listener);
  }

  /** Starts on a picture that is about to be painted, unless another has been started on. */
  prepare(picture: Picture, scale: number): void {
    if (this.#prepared) return;
    this.#attempt((frame) => {
      frame.draw(picture, scale);
      this.#prepared = { picture, scale };
    });
  }

  paint(picture: Picture, scale: number, target: HTMLCanvasElement): void {
    const ready = this.#prepared?.picture === picture && this.#prepared.scale === scale;
    this.#prepared = null;
    this.#attempt((frame) => {
      if (!ready) frame.draw(picture, scale);
      frame.copy(picture, scale, target);
    });
  }

  #attempt(work: (frame: CanvasFrame) => void): void {
    const frame = this.#frame;
    if (!frame) return;
    try {
      work(frame);
    } catch (cause) {
      console.warn(cause);
      this.#lose(frame);
    }
  }

  #startSoon(): void {
    if (this.#starts++ >= MOST_STARTS) return;
    requestAnimationFrame(() => setTimeout(() => void this.#start()));
  }

  async #start(): Promise<void> {
    if (typeof WebGL2RenderingContext === "undefined") return;
    const frame = new CanvasFrame();
    try {
      this.#module ??= this.#compile();
      await frame.start(await this.#module, () => this.#lose(frame));
      this.#use(frame);
    } catch {
      frame.remove(); // no WebGL2, or a sandbox that keeps the frame apart: SVG it is
    }
  }

  #lose(frame: CanvasFrame): void {
    if (this.#frame !== frame) return;
    frame.remove();
    this.#use(null);
    this.#startSoon();
  }

  #use(frame: CanvasFrame | null): void {
    this.#frame = frame;
    this.#prepared = null;
    for (const listener of this.#listeners) listener();
  }
}
