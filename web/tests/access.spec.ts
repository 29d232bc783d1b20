import { createRequire } from "node:module";
import { expect } from "@playwright/test";
import { field, open, test, visit } from "./fixtures.ts";

async function seriousFindings(page) {
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

const scrollingTables = (page) =>
  page
    .locator(".scroller:has(> table)")
    .evaluateAll((all) => all.filter((s) => s.scrollWidth > s.clientWidth).map((s) => s.ariaLabel));

for (const colorScheme of ["light", "dark"]) {
  for (const width of [1360, 360]) {
    test.describe(`${colorScheme}, ${width} px`, () => {
      test.use({ colorScheme, viewport: { width, height: 800 } });
      test("no serious finding and no sideways scroll", async ({ page }) => {
        await open(page, "", { canvas: width === 360 });
        await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core/axe.min.js") });
        await field(page, "lb").fill("30");
        for (const summary of await page.locator("main summary").all()) await summary.click();
        await field(page, "gage").fill("7");
        await field(page, "section").click();
        expect(await seriousFindings(page)).toEqual([]);
        expect(await overflow(page)).toBeLessThanOrEqual(0);

        await field(page, "section").fill("W18");
        expect(await seriousFindings(page)).toEqual([]);
        await field(page, "section").fill("W18X50");

        for (const id of await page.evaluate(async () => (await window.netflange).calculators().map((c) => c.id))) {
          await visit(page, id);
          await expect(page.locator("figure").first()).toBeVisible();
          expect(await seriousFindings(page)).toEqual([]);
          expect(await overflow(page)).toBeLessThanOrEqual(0);
          if (width > 360) expect(await scrollingTables(page), id).toEqual([]);
        }

        await visit(page, "schedule");
        await field(page, "table").fill("mark,section,bolt,demand\nB1,W18X50,7/8,400\nB2,W18,1,1");
        await expect(page.locator("figure")).toBeVisible();
        expect(await seriousFindings(page)).toEqual([]);
        expect(await overflow(page)).toBeLessThanOrEqual(0);
      });
    });
  }
}

/** The steps and tables of the printed sheet that pass its right edge by more than a margin can take. */
const offThePaper = (page) =>
  page
    .locator(".sheet")
    .evaluate((sheet) =>
      [...sheet.querySelectorAll(".step math > *, table")]
        .filter((part) => part.getBoundingClientRect().right > sheet.getBoundingClientRect().right + 20)
        .map((part) => part.textContent),
    );

test("every step of every example typesets, and fits a page of A4", async ({ page }) => {
  await page.setViewportSize({ width: 680, height: 900 });
  await open(page);
  for (const { id, examples } of await page.evaluate(async () => (await window.netflange).calculators())) {
    await visit(page, id);
    for (const name of Object.keys(examples)) {
      await page.getByLabel("Open an example").selectOption(name);
      await expect(page.locator(".verdict")).not.toHaveAttribute("data-status", "error");
      await expect(page.locator(".temml-error, merror")).toHaveCount(0);
      await page.emulateMedia({ media: "print" });
      expect(await offThePaper(page), `${id}, ${name}`).toEqual([]);
      await page.emulateMedia({ media: "screen" });
    }
  }
});
