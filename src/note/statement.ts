import type { BlockContent, Paragraph } from "mdast";
import { listed, type Phrase } from "../calc/phrase.js";
import type { Change } from "../problem/block.js";
import type { SolvedBlock } from "../solve/solved.js";
import { exampleName, type Example } from "./example.js";
import { captionedFigure } from "./figure.js";
import { words } from "./maths.js";
import { classed, link, list, paragraph, strong, type Inline } from "./nodes.js";

/** The problem in words, for a block that has no `question`. */
export function statedProblem({ statement, task }: SolvedBlock, { system }: Example): Paragraph[] {
  const sentences = [statement?.text ?? [], task].filter((sentence) => sentence.length > 0);
  if (sentences.length === 0) return [];
  return [paragraph(words(joined(sentences, " "), system))];
}

/** What sets this block apart from the one that it extends. */
export function whatChanged(block: SolvedBlock, anchors: string[], example: Example): Paragraph[] {
  const { brief, parentNumber } = block;
  if (!brief.parent || parentNumber === undefined) return [];
  const changes = brief.parent.changes.map((change) => [changeText(change)]);
  const parent = link(anchors[parentNumber - 1]!, exampleName(parentNumber));
  const rest: Inline[] =
    changes.length > 0 ? [", but ", ...words(listed(changes), example.system)] : [];
  return [paragraph(["As in ", parent, ...rest, "."], classed("changes"))];
}

function changeText({ description, from, to }: Change): string {
  if (to === undefined) return `without ${description}`;
  return `with ${description} ${from === undefined ? "set to" : `changed from ${from} to`} ${to}`;
}

export function wallFigure({ statement }: SolvedBlock, example: Example): BlockContent[] {
  if (!statement) return [];
  return [captionedFigure({ kind: "wall", site: statement.site }, ["The wall."], example)];
}

export function givenData({ statement, givens }: SolvedBlock, example: Example): BlockContent[] {
  const groups = [{ label: "Given", items: givens }, ...(statement?.data ?? [])];
  const lines = groups
    .filter(({ items }) => items.length > 0)
    .map(({ label, items }) =>
      paragraph([strong(`${label}:`), " ", ...words(joined(items, ", "), example.system)]),
    );
  return lines.length > 0
    ? [list(lines, { ...classed("data"), ...example.key("data", "given") })]
    : [];
}

function joined(phrases: Phrase[], separator: string): Phrase {
  return phrases.flatMap((phrase, index) => (index === 0 ? phrase : [separator, ...phrase]));
}
