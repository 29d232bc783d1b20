/** A step's TeX as Word's own equations. */
import { Math as Equation } from "docx";
import { latexToMath } from "docx/math";
import { plain, type Runs } from "./blocks.ts";
import { Written, xmlOf } from "./xml.ts";

/** The characters that fit on a line. */
const LINE = 76;
const TOKENS = /\\left\(|\\right\)|,\\; | [+-] | \\times |\\[a-z]+|\\.|./gu;
/** Where a line may break, with what ends the line and what starts the next. */
const BREAKS: Record<string, [string, string]> = {
  " + ": ["", "\\text{+ }"],
  " - ": ["", "\\text{− }"],
  " \\times ": ["", "\\text{× }"],
  ",\\; ": ["\\text{,}", ""],
};

/** Roughly, in characters. */
function widthOf(tex: string): number {
  const flat = (text: string): string => {
    const next = text
      .replace(/\\d?frac\{([^{}]*)\}\{([^{}]*)\}/g, (_, a: string, b: string) => (a.length > b.length ? a : b))
      .replace(/(?<!frac|frac\{[^{}]*\})\{([^{}]*)\}/g, "$1");
    return next === text ? text : flat(next);
  };
  return flat(tex.replace(/\\(left|right|text|mathrm)|[_^]/g, "").replace(/\\(times|sqrt|le|ge|[,;])/g, "x")).length;
}

/** LibreOffice breaks no equation, and cuts off one that is too wide. So that one is made several, and its outer brackets text. */
function linesOf(tex: string): string[] {
  if (widthOf(tex) <= LINE) return [tex];
  const terms = [{ sign: "", tex: "" }];
  let [braces, brackets] = [0, 0];
  for (const [token] of tex.matchAll(TOKENS)) {
    braces += Number(token === "{") - Number(token === "}");
    const opens = token === "\\left(" && braces === 0 && brackets++ === 0;
    const closes = token === "\\right)" && braces === 0 && --brackets === 0;
    const last = terms.at(-1);
    if (braces === 0 && brackets <= 1 && token in BREAKS) terms.push({ sign: token, tex: "" });
    else if (last) last.tex += opens || closes ? `\\text{${token.at(-1)}}` : token;
  }
  const lines: string[] = [];
  for (const term of terms) {
    const line = lines.pop() ?? "";
    const [end, start] = BREAKS[term.sign] ?? ["", ""];
    const joined = line + term.sign + term.tex;
    lines.push(...(line && widthOf(joined) > LINE ? [line + end, start + term.tex] : [joined]));
  }
  return lines;
}

const TEXT = '<m:nor m:val="1"/></m:rPr>';
const MATHS_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>';

function convert(tex: string): Written {
  // A subscript goes as text, or LibreOffice would read one such as "lim" as an operator.
  const named = tex.replaceAll("\\mathrm", "\\text").replaceAll("{,}", ",");
  return new Written(xmlOf(new Equation({ children: latexToMath(named) })).replaceAll(TEXT, TEXT + MATHS_FONT));
}

/** Most formulas come again in every calculation, so the latest are kept. */
const recent = new Map<string, Written[]>();
const MOST_RECENT = 4000;

export function equation(tex: string): Runs {
  if (recent.size >= MOST_RECENT) recent.clear();
  const lines =
    recent.get(tex) ?? linesOf(tex.replaceAll("\\Bigl(", "\\left(").replaceAll("\\Bigr)", "\\right)")).map(convert);
  recent.set(tex, lines);
  return lines.flatMap((line, i) => (i > 0 ? [...plain(" "), line] : [line]));
}
