import { nearest } from "../calc/nearest.js";
import type { Group } from "./rule.js";
import { BLOCK } from "./schema.js";
import { folded, spellings, type Meaning } from "./spelling.js";
import type { Entry } from "./tree.js";
import { code, series } from "./wording.js";

/** How to mend a key that a group does not have, and the key that was likely meant. */
export function adviceOn({ key, value }: Entry, group: Group): { advice: string; guess?: Meaning } {
  const home = homeOf(key, group);
  if (home) return { advice: home };
  const known = spellings(group);
  const typed = folded(key);
  // Among keys of one or two letters, any is near to all the others.
  const candidates = [...known.keys()].filter((name) => name.length > 2);
  const near = typed.length > 2 ? nearest(typed, candidates) : undefined;
  const meant = known.get(near ?? folded(key.split(/[\s(]/)[0]!));
  const guess = meant && "key" in meant ? meant : undefined;
  if (value.kind === "scalar" && value.text === "" && /\s/.test(key)) {
    return { advice: "Put a colon between a key and its value.", guess };
  }
  if (!guess) return { advice: `The keys are ${series(Object.keys(group.keys), "and")}.` };
  const isNested = guess.within && guess.within !== "soil";
  const path = isNested ? `${guess.within}: { ${guess.key}: … }` : guess.key;
  return { advice: `Did you mean ${code(path)}?`, guess };
}

/** Where a key belongs that is spelt well but stands in the wrong group. */
function homeOf(key: string, here: Group): string | undefined {
  if (here !== BLOCK && Object.hasOwn(BLOCK.keys, key)) {
    return "It belongs at the top level of the block, with no indent.";
  }
  const homes = Object.entries(BLOCK.keys).filter(([, rule]) => {
    const inner = rule.type === "list" ? rule.of : rule;
    return inner.type === "group" && Object.hasOwn(inner.keys, key);
  });
  if (homes.length === 0) return undefined;
  return `It belongs under ${series(
    homes.map(([name]) => name),
    "or",
  )}.`;
}
