import { newGo } from "go-runtime";
import type { Calculator, Result } from "../types.ts";
import type { Calls } from "./calls.ts";
import { reserve } from "./unpack.ts";

interface Running {
  calls: Calls;
  exited(): boolean;
}

/** Go gets a global object of its own, so nothing leaks into the host's. */
function prepare(): { imports: WebAssembly.Imports; run(instance: WebAssembly.Instance): Running } {
  const needed = { Object, Array, JSON, Error, Date, Uint8Array, Uint8ClampedArray, TextEncoder, TextDecoder };
  const scope: { netflangeCore?: Calls } & Record<string, unknown> = { ...needed, crypto, performance };
  const go = newGo(scope, (run, delay) => setTimeout(run, delay));
  return {
    imports: go.importObject,
    run(instance) {
      reserve(instance);
      void go.run(instance); // returns once main has published its calls and blocked
      if (!scope.netflangeCore) throw new Error("the calculation program did not start");
      return { calls: scope.netflangeCore, exited: () => go.exited === true };
    },
  };
}

/** The calculation program. If it ever dies, the call in hand fails and it is started again. */
export class Core {
  readonly module: WebAssembly.Module;
  #running: Running | null;
  #restarting: Promise<void> | undefined;

  private constructor(module: WebAssembly.Module, running: Running) {
    this.module = module;
    this.#running = running;
  }

  static async start(module: WebAssembly.Module): Promise<Core> {
    const go = prepare();
    return new Core(module, go.run(await WebAssembly.instantiate(module, go.imports)));
  }

  /** Chromium makes no instance of so large a program at once. It then restarts in the background, for the next call. */
  #restart(): void {
    const go = prepare();
    try {
      this.#running = go.run(new WebAssembly.Instance(this.module, go.imports));
    } catch {
      this.#restarting ??= WebAssembly.instantiate(this.module, go.imports)
        .then((instance) => {
          this.#running = go.run(instance);
        }, console.error)
        .finally(() => {
          this.#restarting = undefined;
        });
    }
  }

  /** Throws if the call fails. */
  call<K extends keyof Calls>(name: K, request: Parameters<Calls[K]>[0]): ReturnType<Calls[K]> {
    let answer: ReturnType<Calls[K]> | Error;
    try {
      if (!this.#running) throw new Error("the calculation program is restarting");
      answer = (this.#running.calls[name] as (request: unknown) => typeof answer)(request);
      if (this.#running.exited()) throw new Error("the calculation program stopped");
    } catch (cause) {
      this.#running = null;
      this.#restart();
      throw cause;
    }
    if (answer instanceof Error) throw answer;
    return answer;
  }

  calculators(): Calculator[] {
    return this.call("calculators", {});
  }

  /** The same for the page, which shows one at a time: each is described when first looked into. */
  calculatorsOnDemand(): Calculator[] {
    return this.call("menu", {}).map((entry) => {
      let described: Calculator | undefined;
      const whole = (): Calculator => {
        described ??= this.call("describe", { calculator: entry.id });
        return described;
      };
      return {
        ...entry,
        get fields() {
          return whole().fields;
        },
        get examples() {
          return whole().examples;
        },
        get example_titles() {
          return whole().example_titles;
        },
      };
    });
  }

  calculate(request: Parameters<Calls["calculate"]>[0]): Result {
    try {
      return this.call("calculate", request);
    } catch (cause) {
      const message = `NetFlange could not finish this calculation, so it gives no result. (${String(cause)})`;
      return { ok: false, errors: [{ field: "", message }] };
    }
  }

  /** Makes a call that the page can do without: null if it fails. */
  ask<K extends keyof Calls>(name: K, request: Parameters<Calls[K]>[0]): ReturnType<Calls[K]> | null {
    try {
      return this.call(name, request);
    } catch (cause) {
      console.error(cause);
      return null;
    }
  }
}
