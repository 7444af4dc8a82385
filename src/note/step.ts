import type { Paragraph } from "mdast";
import { identityTex, printStep } from "../calc/line.js";
import type { Phrase } from "../calc/phrase.js";
import type { Identity, Step } from "../calc/worksheet.js";
import type { Example } from "./example.js";
import { formula, words } from "./maths.js";
import { classed, paragraph, type Inline } from "./nodes.js";

/** Two formulas side by side. Unlike `aligned`, they wrap on a phone and on paper. */
export function stepLine(step: Step, remark: Phrase | undefined, example: Example): Paragraph {
  const printed = printStep(step, example.system);
  const substitution = printed.substitution ? `= ${printed.substitution} ` : "";
  const content: Inline[] = [
    formula(printed.formula),
    " ",
    formula(`${substitution}= ${bold(printed.result)}`),
  ];
  if (remark) content.push(", ", ...words(remark, example.system));
  return paragraph(content, { ...classed("step"), ...example.key("step", step.result.symbol) });
}

export function identityLine(identity: Identity, { system }: Example): Paragraph {
  return paragraph([formula(identityTex(identity, system))], classed("step"));
}

/** `\mathbf` does not reach into a unit, which is text. */
function bold(tex: string): string {
  return `\\mathbf{${tex.replaceAll("\\text{", "\\textbf{")}}`;
}
