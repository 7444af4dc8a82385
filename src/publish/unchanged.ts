import type { Element, Root as HtmlRoot } from "hast";
import type { Root } from "mdast";
import { serialize } from "./serialize.js";

/** A note's title, errors, question and changes: all in it that its worksheet does not settle. */
const OPENING_PARTS = 4;

/** By worksheet, which is met again only where a `SolveCache` has kept it. */
const earlier = new WeakMap<object, { opening: string; note: Element }>();

/**
 * Puts back the very element of each note that is as it was in the last build, so that what has
 * been worked out from that element, such as its bytes, serves again.
 */
export function keepUnchangedNotes(article: HtmlRoot, solved: Root): void {
  const worksheets = new Map<unknown, object>();
  for (const { data } of solved.children) {
    const wall = data?.wall;
    if (wall?.role === "note" && wall.block.solved) {
      worksheets.set(String(wall.block.number), wall.block.entries);
    }
  }
  article.children = article.children.map((note) => {
    const worksheet = note.type === "element" && worksheets.get(note.properties.dataWallExample);
    if (!worksheet) return note;
    const parts = note.children.filter(({ type }) => type !== "text").slice(0, OPENING_PARTS);
    const opening = serialize({ ...note, children: parts });
    const known = earlier.get(worksheet);
    if (known?.opening === opening) return known.note;
    earlier.set(worksheet, { opening, note });
    return note;
  });
}
