// Typesets a file with the stock pipeline, and prints the time that this took, less loading.
import { readFileSync } from "node:fs";
import rehypeKatex from "rehype-katex";
import rehypeStringify from "rehype-stringify";
import remarkMath from "remark-math";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { timed } from "./measure.js";

const markdown = readFileSync(process.argv[2], "utf8");
const pipeline = unified().use([
  remarkParse,
  remarkMath,
  remarkRehype,
  rehypeKatex,
  rehypeStringify,
]);
console.log(JSON.stringify(timed(() => pipeline.processSync(markdown))));
