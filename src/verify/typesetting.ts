import type { Element } from "hast";
import katex from "katex";
import { whereIs, type Finding } from "./finding.js";
import type { Line } from "./lines.js";
import { ANNOTATION, findTag, isTypeset, texOf, textsIn } from "./markup.js";

/** Letters are left out, so that only numbers and signs have to be typeset as they are today. */
function figuresIn(text: string): string {
  return text.replace(/[^\d.+−×-]/g, "");
}

/**
 * A formula stands in a page three times: as TeX, as MathML and as the glyphs that the eye sees.
 * Lines are read from the TeX, so the other two are held against it here.
 */
export function checkTypesetting(line: Line, example: number): Finding | undefined {
  for (const node of new Set(line.tokens.map((token) => token.node))) {
    if (node.type !== "element" || !isTypeset(node)) continue;
    const annotation = findTag(node, "annotation")!;
    const shown = textsIn(node).filter(
      (text) => figuresIn(text.value) && !annotation.children.includes(text),
    );
    const due = typesetFigures(node);
    const figures = shown.map(({ value }) => figuresIn(value));
    if (!due || figures.join("") === due.join("")) continue;
    const index = figures.findIndex((figure, at) => figure !== due[at]);
    const cause =
      figures.length === due.length
        ? `shows ${figures[index]} where its formula has ${due[index]}`
        : "does not show the numbers of its formula";
    const reason = `${whereIs(line, example)} ${cause}.`;
    return { ruleId: "page-number", reason, fatal: true, at: { node: shown[index] ?? node } };
  }
  return undefined;
}

function typesetFigures(formula: Element): string[] | undefined {
  const displayMode = findTag(formula, "math")?.properties.display === "block";
  try {
    const markup = katex.renderToString(texOf(formula)!, { displayMode, strict: "ignore" });
    const texts = markup.replace(ANNOTATION, "").split(/<[^>]*>|&#?\w+;/);
    return texts.map(figuresIn).filter(Boolean);
  } catch {
    // A question's own TeX may need more of KaTeX than the browser's script has.
    return undefined;
  }
}
