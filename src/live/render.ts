import type { Element, ElementContent } from "hast";
import katex from "katex";
import { toHast } from "mdast-util-to-hast";
import type { Phrase } from "../calc/phrase.js";
import type { UnitSystem } from "../calc/units.js";
import { words } from "../note/maths.js";
import { texOf } from "../verify/markup.js";

const SVG = "http://www.w3.org/2000/svg";

/** Those whose capitals do not each stand for a hyphen. */
const IRREGULAR: Record<string, string> = {
  className: "class",
  viewBox: "viewBox",
  strokeLineCap: "stroke-linecap",
  strokeLineJoin: "stroke-linejoin",
  strokeDashArray: "stroke-dasharray",
};

/** A note's nodes as those of the document, with its formulas typeset. */
export function render(node: ElementContent, inDrawing = false): Node {
  if (node.type !== "element") return new Text(node.type === "text" ? node.value : "");
  const tex = texOf(node);
  if (tex !== undefined) {
    const holder = document.createElement("span");
    holder.innerHTML = katex.renderToString(tex, { strict: "ignore", throwOnError: false });
    return holder.firstChild!;
  }
  return renderElement(node, inDrawing || node.tagName === "svg");
}

export function renderWords(pieces: Phrase, system: UnitSystem): Node[] {
  const { children } = toHast({ type: "paragraph", children: words(pieces, system) }) as Element;
  return children.map((child) => render(child));
}

function renderElement({ tagName, properties, children }: Element, isDrawn: boolean): Node {
  const element = isDrawn
    ? document.createElementNS(SVG, tagName)
    : document.createElement(tagName);
  for (const [name, value] of Object.entries(properties)) {
    if (value === undefined || value === null || value === false) continue;
    const hyphenated = isDrawn || /^(?:data|aria)/.test(name);
    const usual = (hyphenated ? name.replace(/[A-Z]/g, "-$&") : name).toLowerCase();
    element.setAttribute(IRREGULAR[name] ?? usual, [value].flat().join(" "));
  }
  element.append(...children.map((child) => render(child, isDrawn)));
  return element;
}
