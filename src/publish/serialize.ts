import type { Element, Nodes, Properties, Root } from "hast";
import { htmlVoidElements } from "html-void-elements";
import { find, html, type Info, type Schema, svg } from "property-information";
import { oncePerNode } from "./once.js";

const VOID_TAGS = new Set(htmlVoidElements);

const attributes = new Map([html, svg].map((schema) => [schema, new Map<string, Info>()]));

/**
 * Writes an article as hast-util-to-html does, without the cost of that library's options. It has
 * no comments, scripts or styles, and its only raw nodes are KaTeX's.
 */
export function serialize(node: Nodes, schema: Schema = html): string {
  if (node.type === "text") return escaped(node.value, /[&<]/g);
  if (node.type === "raw") return node.value;
  if (node.type === "root") return contentOf(node.children, schema);
  if (node.type !== "element") return "";
  return elementOf(node, node.tagName === "svg" ? svg : schema);
}

const bytesOf = oncePerNode((node: Nodes) => Buffer.from(serialize(node)));

/** A part at a time, since a large page as one string would take two bytes a letter, and be copied. */
export function serializeToBytes({ children }: Root): Buffer[] {
  return children.map((child) => bytesOf(child));
}

function contentOf(nodes: Nodes[], schema: Schema): string {
  let markup = "";
  for (const node of nodes) markup += serialize(node, schema);
  return markup;
}

function elementOf({ tagName, properties, children }: Element, schema: Schema): string {
  let opening = `<${tagName}`;
  for (const name in properties) opening += attributeOf(name, properties[name], schema);
  if (schema === html && VOID_TAGS.has(tagName)) return `${opening}>`;
  return `${opening}>${contentOf(children, schema)}</${tagName}>`;
}

function attributeOf(property: string, value: Properties[string], schema: Schema): string {
  if (value === undefined || value === null || value === false) return "";
  const known = attributes.get(schema)!;
  if (!known.has(property)) known.set(property, find(schema, property));
  const { attribute, commaSeparated } = known.get(property)!;
  if (value === true) return ` ${attribute}`;
  const text = Array.isArray(value) ? value.join(commaSeparated ? ", " : " ") : String(value);
  return ` ${attribute}="${escaped(text, /["&'`]/g)}"`;
}

function escaped(text: string, marks: RegExp): string {
  if (!marks.test(text)) return text;
  return text.replace(marks, (mark) => `&#x${mark.charCodeAt(0).toString(16).toUpperCase()};`);
}
