import { execFileSync } from "node:child_process";
import { expect, test } from "@playwright/test";
import { ROOT } from "./fixtures.ts";

const load = async () => (await import(new URL("dist/npm/index.js", ROOT).href)).load();
const example = { section: "W18X50", steel: "A992", bolt: "7/8", holes: 2 };

test("calculate gives Design Example II.B-1 in Node", async () => {
  const nf = await load();
  const { ok, units, values, methods, checks, warnings } = nf.calculate("beam", { ...example, demand: 252, lb: null });
  expect({ ok, units, warnings }).toEqual({ ok: true, units: "us", warnings: [] });
  expect(values).toMatchObject({ afg: 4.275, afn: 3.135, sx: 88.9, zx: 101 });
  expect(values.mn).toBeCloseTo((65 * (3.135 / 4.275) * 88.9) / 12, 9);
  expect(values.design_strength).toBeCloseTo(317.8, 1);
  expect(methods["aisc360-22"].limit_ratio).toBeCloseTo(50 / 65, 12);
  expect(checks).toMatchObject([{ id: "flexure", demand: 252, pass: true }]);
  expect(nf.calculate("beam", { ...example, basis: "asd" }).values.design_strength).toBeCloseTo(211.5, 1);
  expect(globalThis.Go ?? globalThis.fs ?? globalThis.netflangeCore).toBeUndefined();
});

test("every declared example runs", async () => {
  const nf = await load();
  for (const { id, fields, examples } of nf.calculators()) {
    expect(fields.length).toBeGreaterThan(0);
    for (const inputs of Object.values(examples)) expect(nf.calculate(id, inputs).ok).toBe(true);
  }
});

test("whatever is passed, the answer is an error and not a throw", async () => {
  const nf = await load();
  for (const [calculator, inputs, field] of [
    ["beam", { ...example, holes: Number.NaN }, "holes"],
    ["beam", { ...example, demand: Number.POSITIVE_INFINITY }, "demand"],
    ["beam", { ...example, bolt: ["7/8"] }, "bolt"],
    ["beam", { ...example, fy: Symbol("fy") }, "fy"],
    ["beam", JSON.parse('{"__proto__": "x"}'), "__proto__"],
    ["beam", null, "section"],
    ["beam", undefined, "section"],
    ["beam", "W18X50", "inputs"],
    [undefined, example, "calculator"],
  ]) {
    const answer = nf.calculate(calculator, inputs);
    expect(answer.ok).toBe(false);
    expect(answer.errors[0].field).toBe(field);
  }
});

test("native Go and wasm agree on every declaration and example", async () => {
  const nf = await (await import(new URL("dist/npm/index.js", ROOT).href)).load();
  const [calculators, native] = JSON.parse(
    execFileSync("go", ["run", "./wasm/native"], { cwd: ROOT, encoding: "utf8" }),
  );
  // The two differ in the last digits of exp, log and the like.
  const near = (value) => {
    if (typeof value === "number") return expect.closeTo(value, 7 - Math.log10(Math.abs(value) + 1e-3));
    if (Array.isArray(value)) return value.map(near);
    return value && typeof value === "object"
      ? Object.fromEntries(Object.entries(value).map(([key, v]) => [key, near(v)]))
      : value;
  };
  // The wasm program declares a calculator's inputs only when it is first used.
  expect(nf.calculators()).toEqual(near(calculators));
  const examples = nf
    .calculators()
    .flatMap(({ id, examples }) => Object.entries(examples).map((example) => [id, ...example]));
  expect(examples).toHaveLength(Object.keys(native).length);
  for (const [id, name, inputs] of examples) {
    const { values, methods, checks, verdict } = nf.calculate(id, inputs);
    expect({ values, methods, checks, status: verdict.status }, `${id} ${name}`).toEqual(near(native[`${id} ${name}`]));
  }
});
