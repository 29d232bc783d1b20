/** What an item's load cases come to. */
import { digest } from "release";
import type { Core } from "../core/core.ts";
import type { Result } from "../types.ts";
import { calculationOf, type Item, type Outcome } from "./project.ts";

/** From the worst. */
const ORDER: Outcome["status"][] = ["error", "fail", "incomplete", "pass", "none"];
const WORDS = { error: "No result", fail: "Not OK", incomplete: "Not fully checked", pass: "OK", none: "No verdict" };

export function statusText({ status, warnings }: Pick<Outcome, "status" | "warnings">): string {
  return status === "pass" && warnings > 0 ? "OK, but see the warnings" : WORDS[status];
}

/** Negative if `a` is the worse. A failure without a utilization has no capacity at all. */
export function worseFirst(a: Outcome, b: Outcome): number {
  const load = (o: Outcome): number => o.utilization ?? (o.status === "fail" ? Number.MAX_VALUE : 0);
  return ORDER.indexOf(a.status) - ORDER.indexOf(b.status) || load(b) - load(a);
}

/** `quiet` leaves out the steps, figures and advice, which take most of the time. */
export function resultOf(core: Core, item: Item, index: number, quiet = false): Result {
  const calculation = calculationOf(item, index);
  // Sizing would find another connection for each load case.
  const sizing = item.cases.length > 1 && calculation.inputs.propose === "yes";
  const message = item.cases[index]?.fault || (sizing && "Choose one of the proposed sizes, to serve every load case.");
  return message
    ? { ok: false, errors: [{ field: "", message }] }
    : core.calculate({ ...calculation, brief: true, quiet });
}

export function outcomeOf(result: Result, governing: number): Outcome {
  const none = { build: digest, governing, utilization: null, values: {}, figure: "", subject: "", warnings: 0 };
  if (!result.ok) {
    const summary = result.errors.map(({ field, message }) => (field ? `${field}: ${message}` : message)).join(" ");
    return { ...none, status: "error", summary };
  }
  const { status, subject, summary, headline } = result.verdict;
  const { utilization } = result.values;
  const numbers = headline.map(({ key }) => [key, result.values[key]]).filter(([, value]) => typeof value === "number");
  const [first] = headline;
  return {
    ...none,
    status,
    subject,
    summary,
    utilization: typeof utilization === "number" ? utilization : null,
    values: Object.fromEntries(numbers),
    figure: headline.find(({ key }) => key === "utilization")?.text ?? (first ? `${first.label} ${first.text}` : ""),
    warnings: result.warnings.length,
  };
}

export const UNLOADED = "That load case has no required strength. Give its forces, or 0.";

/** Runs the load cases one by one, and ends with the worst. One that has no forces keeps the others from a pass. */
export function* judging(core: Core, item: Item): Generator<void, Outcome> {
  let worst = outcomeOf(resultOf(core, item, 0, true), 0);
  let { warnings } = worst;
  let unloaded = worst.status === "none" ? worst : null;
  for (let index = 1; index < item.cases.length; index++) {
    yield;
    const outcome = outcomeOf(resultOf(core, item, index, true), index);
    warnings = Math.max(warnings, outcome.warnings);
    if (outcome.status === "none") unloaded ??= outcome;
    if (worseFirst(outcome, worst) < 0) worst = outcome;
  }
  if (unloaded && worst.status === "pass") worst = { ...unloaded, status: "incomplete", summary: UNLOADED, figure: "" };
  return { ...worst, warnings };
}

export function judge(core: Core, item: Item): Outcome {
  const work = judging(core, item);
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

function agree(a: Outcome, b: Outcome): boolean {
  const near = (x: number, y: number): boolean => Math.abs(x - y) <= 1e-6 * Math.abs(x);
  const shared = Object.entries(a.values).every(([key, value]) => near(value, b.values[key] ?? value));
  return a.status === b.status && near(a.utilization ?? 0, b.utilization ?? 0) && shared;
}

/** The item with this build's result. The one that it was saved with stays beside it if they differ. */
export function withResult(item: Item, result: Outcome): Item {
  return { ...item, result, earlier: item.earlier && !agree(item.earlier, result) ? item.earlier : null };
}

export function checked(core: Core, item: Item): Item & { result: Outcome } {
  const result = item.result ?? judge(core, item);
  return { ...withResult(item, result), result };
}

/** A sentence for an item whose result is not the one that it was saved with; otherwise empty. */
export function changeOf({ earlier, result }: Item): string {
  if (!earlier || !result) return "";
  const told = (o: Outcome): string => [statusText(o), o.figure].filter(Boolean).join(", ");
  const moved = Object.entries(earlier.values).flatMap(([key, was]) => {
    const now = result.values[key] ?? was;
    return key !== "utilization" && now !== was ? [`“${key}” ${was.toPrecision(6)} is now ${now.toPrecision(6)}`] : [];
  });
  const detail = moved.length > 0 ? ` (${moved.join("; ")})` : "";
  return `The result has changed. Saved with build ${earlier.build}: ${told(earlier)}. With build ${result.build}: ${told(result)}${detail}.`;
}
