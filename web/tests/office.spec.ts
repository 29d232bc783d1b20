import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { Parser } from "saxen";
import { onPath } from "../build/chromium.ts";
import { BEAM, load, netflange, pathOf, project, read, write } from "./command.ts";
import { downloaded, ROOT, SINGLE_FILE, SITE_FOLDER, serve, test } from "./fixtures.ts";

const ODD = "=1+1 F_y <b>&amp; _x0041_";
const JOB = project(
  [
    { mark: ODD, calculator: "beam", inputs: { ...BEAM, demand: "252" } },
    { mark: "B_2\u0007\ud800", calculator: "beam", inputs: { ...BEAM, units: "si", demand: "500", shear: "100" } },
    { mark: "007", calculator: "beam", inputs: { ...BEAM, bolt: "nine" } },
  ],
  { project: "Tower A_1", engineer: "@Müller" },
);

function report(output, job = JOB) {
  write("job.json", job);
  expect(netflange("report", "job.json", "-o", output).stdout).toContain(`${output}: `);
  return unzipSync(read(output));
}

/** The text inside each element of a name. It throws if the XML is not well formed. */
function texts(bytes, element) {
  const found = [];
  let depth = 0;
  const parser = new Parser();
  parser.on("openTag", (name) => name === element && depth++ === 0 && found.push(""));
  parser.on("closeTag", (name) => name === element && depth--);
  parser.on("text", (text, decode) => depth > 0 && found.push(found.pop() + decode(text)));
  parser.parse(strFromU8(bytes));
  return found;
}

function convert(file, to) {
  const profile = `-env:UserInstallation=${pathToFileURL(pathOf("profile"))}`;
  execFileSync("soffice", [profile, "--headless", "--convert-to", to, file], { cwd: pathOf(), stdio: "pipe" });
}

test("every formula of every example becomes an equation with the same letters and digits, and every picture is there", async () => {
  const nf = await load();
  const calculations = nf
    .calculators()
    .flatMap(({ id, examples }) =>
      Object.entries(examples).map(([mark, inputs]) => ({ mark, calculator: id, inputs })),
    );
  const files = report("all.docx", project(calculations));
  const formulas = calculations.flatMap(({ calculator, inputs }) => {
    const { steps } = nf.calculate(calculator, inputs);
    const headings = steps.map(({ heading }) => heading);
    return steps
      .sort((a, b) => headings.indexOf(a.heading) - headings.indexOf(b.heading))
      .flatMap(({ formula, substitution }) => [formula, substitution].filter(Boolean));
  });
  const signs = { "\\times": "×", "\\le": "≤", "\\ge": "≥" };
  const bare = (text) => text.replaceAll("−", "-").replace(/[\s{}_^()\u2061]/g, "");
  const expected = formulas.map((tex) =>
    bare(
      tex.replace(
        /\\([a-zA-Z]+|.)/g,
        (command, name) => signs[command] ?? (/^(min|max|ln|exp|sin|cos|tan)$/.test(name) ? name : ""),
      ),
    ),
  );
  expect(expected.length).toBeGreaterThan(1000);
  // A long formula is several equations.
  const equations = texts(files["word/document.xml"], "m:oMath").map(bare).reverse();
  const written = expected.map(({ length }) => {
    let text = "";
    while (text.length < length && equations.length > 0) text += equations.pop();
    return text;
  });
  expect(written).toEqual(expected);

  const body = strFromU8(files["word/document.xml"]);
  const relations = strFromU8(files["word/_rels/document.xml.rels"]);
  const images = [...body.matchAll(/r:embed="(\w+)"/g)].map(
    ([, id]) => new RegExp(`"${id}"[^>]*Target="([^"]+)"`).exec(relations)[1],
  );
  expect(images.length).toBeGreaterThan(calculations.length);
  expect(images.filter((image) => !(files[`word/${image}`]?.length > 200))).toEqual([]);
});

test("a Word file has headings, contents and a title block, and sets symbols in the product's text alone", () => {
  const files = report("job.docx");
  const body = strFromU8(files["word/document.xml"]);
  const runs = texts(files["word/document.xml"], "w:t");
  expect(runs).toEqual(expect.arrayContaining([ODD, "B_2  ", "Tower A_1", `1. ${ODD}: Beam with flange holes`]));
  expect(runs.filter((run) => /F_y/.test(run) && !run.includes(ODD))).toEqual([]);
  expect(body).toMatch(/<w:vertAlign w:val="subscript"\/><\/w:rPr><w:t[^>]*>y</);
  expect(body.split('<w:pStyle w:val="Heading1"/>')).toHaveLength(1 + 4);
  expect(body).toMatch(/w:dirty="true"\/><w:instrText[^>]*>TOC /);
  expect(texts(files["word/header1.xml"], "w:t")).toEqual(expect.arrayContaining(["Tower A_1", "@Müller"]));
});

test("LibreOffice shows the Word file's contents, page numbers, equations and pictures", () => {
  test.skip(!onPath("soffice") || !onPath("pdftotext"), "LibreOffice or Poppler is not installed");
  report("job.docx");
  convert("job.docx", "pdf");
  const pages = execFileSync("pdftotext", ["-layout", pathOf("job.pdf"), "-"], { encoding: "utf8" })
    .split("\f")
    .slice(0, -1);
  const [, listed] = /3\. 007: Beam with flange holes\.+ ?(\d+)/.exec(pages[1]);
  expect(pages[listed - 1]).toMatch(/Tower A_1[\s\S]*3\. 007[\s\S]*No result[\s\S]*“nine”/);
  expect(pages[2]).toContain(`Page 3 of ${pages.length}`);
  const all = pages.join("");
  for (const text of ["29000 ksi", "PNA", "This beam"]) expect(all).toContain(text);
  expect(all.match(/.*¿.*/g)).toBeNull(); // how it marks a formula that it cannot read
});

test("a workbook has no formula, and LibreOffice reads its numbers, units and text as they were", () => {
  const files = report("job.xlsx");
  const sheets = Object.keys(files).filter((name) => /worksheets\/sheet\d+\.xml$/.test(name));
  expect(sheets.map((name) => texts(files[name], "f"))).toEqual([[], [], [], []]);

  test.skip(!onPath("soffice"), "LibreOffice is not installed");
  // Text is quoted, numbers are not, and each sheet goes to a file.
  convert("job.xlsx", "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,true,true,false,false,false,-1");
  const sheet = (name) => String(read(`job-${name}.csv`));
  expect(sheet("Summary")).toMatch(
    /"@Müller"[\s\S]*3,"007","No result",,[\s\S]*2,"B_2 {2}","Not OK",1\.16\d+,[\s\S]*\n1,/,
  );
  expect(sheet("Summary")).toContain(`1,"${ODD}","OK",0.7929`);
  expect(sheet("Checks")).toMatch(
    /"OK",0\.7929\d+,252,317\.8175,"kip-ft"[\s\S]*,500,430\.90\d+,"kN·m"[\s\S]*,100,852\.7\d+,"kN"/,
  );
  expect(sheet("Values")).toMatch(/"zx",101,"in³"[\s\S]*"zx",1655093\.46\d*,"mm³"/);
  expect(sheet("Inputs")).toMatch(
    /"Bolt","7\/8",,"Given"[\s\S]*"Required strength M_?u, M_?a or M_?Ed",252,"kip-ft","Given"/,
  );
});

async function openJob(page, address) {
  await page.addInitScript(() => delete window.WebGL2RenderingContext);
  await page.goto(`${address}#project`);
  await page
    .locator('input[type="file"]')
    .first()
    .setInputFiles({ name: "job.json", mimeType: "application/json", buffer: Buffer.from(JOB) });
  await expect(page.getByRole("link", { name: "Open 007" })).toBeVisible();
}

test("the single file writes what the command writes, and ends its worker", async ({ page }) => {
  await openJob(page, SINGLE_FILE);
  for (const [button, file, part] of [
    [/Word/, "job.docx", "word/document.xml"],
    [/↓ Workbook/i, "job.xlsx", "xl/sharedStrings.xml"],
  ]) {
    const { bytes } = await downloaded(page, page.getByRole("button", { name: button }));
    expect(strFromU8(unzipSync(bytes)[part])).toBe(strFromU8(report(file)[part]));
  }
  await expect.poll(() => page.workers().length).toBe(0);
});

test("the site fetches the writers only when asked, and runs them under its documented policy", async ({ page }) => {
  const policy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'; worker-src blob:";
  const { origin, close } = await serve({ "/": SITE_FOLDER }, { "content-security-policy": policy });
  const fetched = [];
  page.on("request", (request) => request.url().includes("office") && fetched.push(request.url()));
  await openJob(page, `${origin}/index.html`);
  expect(fetched).toEqual([]);
  for (const name of [/Word/, /↓ Workbook/i]) {
    expect(unzipSync((await downloaded(page, page.getByRole("button", { name }))).bytes)).toHaveProperty([
      "[Content_Types].xml",
    ]);
  }
  expect(fetched).toHaveLength(1);
  close();
});

test("the writers' licences are in the notices", () => {
  for (const file of ["dist/site/notices.txt", "dist/npm/NOTICES.txt"]) {
    const lines = readFileSync(new URL(file, ROOT), "utf8").split("\n");
    expect(lines).toEqual(expect.arrayContaining(["docx", "write-excel-file", "nanoid"]));
  }
});
