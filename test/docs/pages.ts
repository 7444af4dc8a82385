import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Nodes } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfm } from "micromark-extension-gfm";
import { visit } from "unist-util-visit";
import { ROOT } from "../support/command.js";

/** Paths from the project's root. */
export const markdownIn = (folder: string) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `${folder}/${name}`);

export const MANUAL = ["README.md", ...markdownIn("docs")];

export const textOf = (path: string) => readFileSync(join(ROOT, path), "utf8");

export function nodesOf<Type extends Nodes["type"]>(path: string, ...types: Type[]) {
  const tree = fromMarkdown(textOf(path), {
    extensions: [gfm()],
    mdastExtensions: [gfmFromMarkdown()],
  });
  const found: Nodes[] = [];
  visit(tree, (node) => {
    if (types.includes(node.type as Type)) found.push(node);
  });
  return found as Extract<Nodes, { type: Type }>[];
}

export const wallBlocksOf = (path: string) =>
  nodesOf(path, "code").filter(({ lang }) => lang === "wall");
