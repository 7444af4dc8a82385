import type { Element, Root } from "hast";
import katex from "katex";
import type { VFile } from "vfile";
import { eachElement, element, hasClass, textOf } from "./elements.js";
import { isReusable, shapeOf, stencilOf } from "./formula-shape.js";
import { DOCUMENT_LIMITS } from "./limits.js";
import { placeOf, quoted, tell } from "./messages.js";

type Stencil = (numbers: string[]) => string;

/** By mode and shape; `undefined` for a shape whose formulas must each go to KaTeX. */
const stencils = new Map<string, Stencil | undefined>();
const MOST_STENCILS = 5000;

function render(tex: string, displayMode: boolean): string {
  return katex.renderToString(tex, { displayMode, strict: "ignore" });
}

/** KaTeX's markup for a formula. Throws as KaTeX does. */
export function typesetFormula(tex: string, displayMode: boolean): string {
  if (tex.length > DOCUMENT_LIMITS.formulaLength) {
    throw new katex.ParseError(`It is longer than ${DOCUMENT_LIMITS.formulaLength} characters`);
  }
  const shape = shapeOf(tex);
  const key = `${Number(displayMode)}${shape.tex}`;
  if (!stencils.has(key)) {
    if (stencils.size >= MOST_STENCILS) stencils.clear();
    // Set first, so that a mistake is reported in the author's own numbers.
    stencils.set(key, undefined);
    try {
      if (isReusable(shape)) stencils.set(key, stencilOf(render(shape.tex, displayMode)));
    } catch {
      return render(tex, displayMode);
    }
  }
  return stencils.get(key)?.(shape.numbers) ?? render(tex, displayMode);
}

/** Does the work of rehype-katex, but passes KaTeX's markup on as it is, without parsing it. */
export function typeset(tree: Root, file: VFile): void {
  eachElement(tree, (node) => {
    const [child] = node.children;
    const fenced = node.tagName === "pre" && child?.type === "element" && isMaths(child);
    if (!fenced && !isMaths(node)) return undefined;
    const tex = textOf(node);
    try {
      return { type: "raw", value: typesetFormula(tex, fenced || hasClass(node, "math-display")) };
    } catch (error) {
      const cause =
        error instanceof katex.ParseError ? error.rawMessage : "It is nested too deeply";
      const reason = `The formula ${quoted(tex.trim())} cannot be typeset. ${cause}. Mend its TeX, or write \`\\$\` for a dollar sign.`;
      tell(file, { ruleId: "bad-maths", reason, place: placeOf(node), fatal: true });
      return element("span", { className: ["page-error"] }, element("code", {}, tex), ` ${cause}`);
    }
  });
}

function isMaths(node: Element): boolean {
  return node.tagName === "code" && hasClass(node, "language-math");
}
