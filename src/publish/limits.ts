import type { Nodes } from "mdast";
import { Fault, type Place } from "../calc/fault.js";
import { placeOf } from "./messages.js";

export const MEGABYTE = 1_000_000;

/** Far above real use, and below where the Markdown parser takes minutes or runs out of stack. */
export const DOCUMENT_LIMITS = {
  bytes: 2 * MEGABYTE,
  lines: 50_000,
  /** Of lists, quotes, emphasis and tags within each other. */
  depth: 100,
  /** Marks of emphasis, links, code, maths and tags in one paragraph or table row. */
  marks: 2000,
  imageBytes: 20 * MEGABYTE,
};

export function tooDeep(place?: Place): Fault {
  const reason = `Lists, quotes, emphasis or tags are nested more than ${DOCUMENT_LIMITS.depth} deep. Flatten them.`;
  return new Fault("document-too-deep", reason, place);
}

/** Refuses, before it is parsed, Markdown that would hold the parser up. */
export function checkText(text: string): void {
  const lines = text.split("\n", DOCUMENT_LIMITS.lines + 2);
  if (lines.length > DOCUMENT_LIMITS.lines + 1) {
    const reason = `The document has more than ${DOCUMENT_LIMITS.lines} lines. Split it into several files.`;
    throw new Fault("document-too-large", reason);
  }
  let fence: string | undefined;
  let marks = 0;
  for (const [index, line] of lines.entries()) {
    const place = { line: index + 1, column: 1 };
    const prefix = /^(?:[ \t]*(?:>|(?:[-+*]|\d{1,9}[.)])[ \t])){0,101}[ \t]*/.exec(line)![0];
    const rest = line.slice(prefix.length);
    if (fence !== undefined) {
      if (rest.startsWith(fence)) fence = undefined;
      continue;
    }
    if (depthOf(prefix) > DOCUMENT_LIMITS.depth) throw tooDeep(place);
    fence = /^(?:`{3,}(?!.*`)|~{3,})/.exec(rest)?.[0];
    if (rest === "" || rest.startsWith("|") || /[-+*.)]/.test(prefix)) marks = 0;
    marks += rest.match(/[*_~[\]<`$]|\\\(/g)?.length ?? 0;
    if (marks > DOCUMENT_LIMITS.marks) {
      const reason = `This paragraph has more than ${DOCUMENT_LIMITS.marks} marks of emphasis, links, code or maths. Split it with blank lines.`;
      throw new Fault("paragraph-too-large", reason, place);
    }
  }
}

/** At least: a list item can lie at most four columns inside its parent. */
function depthOf(prefix: string): number {
  const markers = prefix.match(/[-+*>.)]/g)?.length ?? 0;
  return markers && Math.max(markers, prefix.length / 4);
}

export function checkDepth(node: Nodes, depth = 0): void {
  if (depth > DOCUMENT_LIMITS.depth) throw tooDeep(placeOf(node));
  if ("children" in node) for (const child of node.children) checkDepth(child, depth + 1);
}
