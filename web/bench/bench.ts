/** Prints NetFlange's speed beside Plotly's and uPlot's. Name some of the parts below to run those alone. */
import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { sizes } from "../build/budget.ts";
import { launchOptions } from "../build/chromium.ts";
import { bareOpen } from "./bare.ts";
import { forces } from "./forces.ts";
import { ANSWERED, BEAM, idle, keystroke, LIVE, median, memoryAfter, OURS, PLOTTED, schedule } from "./measures.ts";
import { writePeers } from "./peers.ts";
import { report } from "./report.ts";

const browser = await chromium.launch(launchOptions);
const peers = writePeers();
const HOLE = { key: "hole", start: 0.9, step: 0.00005 };

const ms = (time: number): string => `${time.toFixed(time < 100 ? 1 : 0)} ms`;
const mb = (bytes: number): string => `${(bytes / 1e6).toFixed(2)} MB`;
const times = (ours: number, theirs: number, whose = ""): string =>
  `${(ours / theirs).toFixed(2)} ×${whose && ` ${whose}`}`;
const say = (measure: string, ...figures: string[]): void => console.log(`${measure.padEnd(44)}${figures.join("; ")}`);

/** Another beam than the opening view's, whose M_n is 65 × (5.01/7.01) × 114/12. */
const LINK = "#beam?section=W24X55&steel=A992&bolt=7/8&demand=252";

const parts: Record<string, () => Promise<void>> = {
  async open() {
    const runs: number[][] = [];
    for (let i = 0; i < 25; i++) {
      runs.push([
        ...(await bareOpen(browser, peers.plotly, [PLOTTED])),
        ...(await bareOpen(browser, peers.uplot, [PLOTTED])),
        ...(await bareOpen(browser, OURS, [ANSWERED], "353 kip-ft")),
        ...(await bareOpen(browser, OURS + LINK, [ANSWERED, LIVE], "441 kip-ft")),
      ]);
    }
    const [plotly = 0, uplot = 0, opening = 0, answer = 0, live = 0] = [0, 1, 2, 3, 4].map((i) =>
      median(runs.map((run) => run[i] ?? 0)),
    );
    say("first plot", `Plotly ${ms(plotly)}`, `uPlot ${ms(uplot)}`);
    say("the opening view", ms(opening), times(opening, uplot, "uPlot"));
    say("the answer to a link", ms(answer), times(answer, plotly, "Plotly"));
    say("its live canvas", ms(live), times(live, plotly, "Plotly"));
  },
  async type() {
    const redraw = { key: "", start: 0, step: 0 };
    const runs: number[][] = [];
    for (let i = 0; i < 15; i++) {
      runs.push([
        await keystroke(browser, peers.plotly, PLOTTED, redraw),
        await keystroke(browser, peers.uplot, PLOTTED, redraw),
        await keystroke(browser, `${OURS}${BEAM}&curves=all`, LIVE, {
          key: "fy",
          start: 48,
          step: 0.05,
          gives: "353 kip-ft",
        }),
        await keystroke(browser, `${OURS}#cyclic?${HYSTERESIS}`, LIVE, { key: "clamping", start: 30, step: 0.05 }),
      ]);
    }
    const [plotly = 0, uplot = 0, beam = 0, cyclic = 0] = [0, 1, 2, 3].map((i) =>
      median(runs.map((run) => run[i] ?? 0)),
    );
    say("redraw", `Plotly ${ms(plotly)}`, `uPlot ${ms(uplot)}`);
    say("keystroke, with every method's curve", ms(beam), times(beam, plotly, "Plotly"), times(beam, uplot, "uPlot"));
    say("keystroke, AISC 341 hysteresis", ms(cyclic), times(cyclic, plotly, "Plotly"));
  },
  async idle() {
    say("main thread when idle", `${(100 * (await idle(browser))).toFixed(2)}%`);
  },
  async size() {
    for (const { name, bytes } of sizes()) say(name, mb(bytes));
  },
  async schedule() {
    const [small, large] = [await schedule(browser, 10_000), await schedule(browser, 100_000)];
    say("schedule of 10,000 and 100,000 rows: time", ms(small.time), ms(large.time), times(large.time, small.time));
    say("their memory", mb(small.bytes), mb(large.bytes), times(large.bytes, small.bytes));
  },
  async report() {
    const [small, large] = [await report(browser, 20), await report(browser, 200)];
    for (const kind of ["print", "word"] as const) {
      say(
        `report of 20 and 200 calculations: ${kind}`,
        ms(small[kind]),
        ms(large[kind]),
        times(large[kind], small[kind]),
      );
    }
  },
  async forces() {
    const [small, large] = [await forces(browser, 10_000), await forces(browser, 100_000)];
    say("10,000 and 100,000 force rows: time", ms(small.time), ms(large.time), times(large.time, small.time));
    say("their memory", mb(small.bytes), mb(large.bytes), times(large.bytes, small.bytes));
  },
  async memory() {
    const [early = 0, late = 0] = await memoryAfter(browser, HOLE, [500, 5000]);
    say("memory after 500 and 5,000 edits", mb(early), mb(late), times(late, early));
  },
};

const HYSTERESIS =
  "section=W24X55&steel=A992&span=30&tee_section=W21X122&tee_steel=A992&tee_width=14&bolt=3/4&bolt_grade=A490&threads=out" +
  "&shear_bolts=12&tension_bolt=1&tension_bolt_grade=A490&protocol=aisc341&rupture_rule=net-plastic";

console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) await parts[name]?.();
await browser.close();
