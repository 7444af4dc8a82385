import type { Element, Root } from "hast";
import { toText } from "hast-util-to-text";
import rehypeKatex from "rehype-katex";
import rehypeStringify from "rehype-stringify";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import remarkWall, { type Options } from "remark-wall";
import { unified } from "unified";
import { visit } from "unist-util-visit";
import { VFile } from "vfile";

export const fence = (...lines: string[]) => ["```wall", ...lines, "```", ""].join("\n");

/** P = ½ × ⅓ × 19 × 7² = 155.17 kN/m, at 2.333 m. The pressure at the base is 44.33 kPa. */
export const SAND = ["height: 7 m", "soil: { gamma: 19 kN/m3, phi: 30° }"];

export function markdown(options?: Options) {
  return unified()
    .use(remarkParse)
    .use(remarkFrontmatter)
    .use(remarkGfm)
    .use(remarkMath)
    .use(remarkWall, options);
}

/** The stock pipeline, whole. */
export function typeset(source: string, options?: Options) {
  return markdown(options)
    .use(remarkRehype)
    .use(rehypeKatex)
    .use(rehypeStringify)
    .processSync(source);
}

/** The stock pipeline without KaTeX, so that formulas can be read as TeX. */
export function render(source: string | VFile, options?: Options) {
  const file = typeof source === "string" ? new VFile(source) : source;
  const processor = markdown(options).use(remarkRehype).use(rehypeStringify);
  const tree = processor.runSync(processor.parse(file), file) as Root;

  /** By tag, as `table`, or by class, as `.wall-step`. */
  function all(selector: string): Element[] {
    const found: Element[] = [];
    visit(tree, "element", (node) => {
      const names = [
        node.tagName,
        ...[node.properties.className ?? []].flat().map((name) => `.${name}`),
      ];
      if (names.includes(selector)) found.push(node);
    });
    return found;
  }
  const texts = (selector: string) => all(selector).map((node) => toText(node));
  return { file, html: processor.stringify(tree), all, texts };
}
