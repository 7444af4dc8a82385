import type { BlockContent, Nodes, PhrasingContent, Root } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfm } from "micromark-extension-gfm";
import { visit } from "unist-util-visit";
import { text } from "../note/nodes.js";
import { mathsFromMarkdown, mathsSyntax } from "./maths-syntax.js";

/**
 * A `question` as Markdown with maths. The host's own parser is not used: MDX would run what
 * stands in braces, and a question reads the same in every host.
 */
export function parseQuestion(markdown: string): Root & { children: BlockContent[] } {
  const tree = fromMarkdown(markdown, {
    extensions: [gfm(), mathsSyntax, { disable: { null: ["htmlFlow"] } }],
    mdastExtensions: [gfmFromMarkdown(), mathsFromMarkdown],
  });
  visit(tree, (node) => {
    if ("url" in node && !isHarmless(node.url)) node.url = "";
    if ("children" in node) node.children = withoutHtml(node.children) as typeof node.children;
  });
  return tree as Root & { children: BlockContent[] };
}

function isHarmless(url: string): boolean {
  return /^(https?|mailto):|^[^:]*($|[/?#])/i.test(url);
}

/** Tags stay text, but for a line break and a plain subscript or superscript. */
function withoutHtml(nodes: Nodes[]): Nodes[] {
  const kept: Nodes[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]!;
    const script = scriptAt(nodes, index);
    if (script) {
      kept.push(script);
      index += 2;
    } else if (node.type !== "html") kept.push(node);
    else kept.push(/^<br\s*\/?>$/i.test(node.value) ? { type: "break" } : text(node.value));
  }
  return kept;
}

function scriptAt(nodes: Nodes[], index: number): PhrasingContent | undefined {
  const [open, inner, close] = nodes.slice(index, index + 3);
  if (open?.type !== "html" || inner?.type !== "text" || close?.type !== "html") return undefined;
  const hName = /^<(su[bp])><\/\1>$/.exec((open.value + close.value).toLowerCase())?.[1];
  return hName ? { ...inner, data: { hName } } : undefined;
}
