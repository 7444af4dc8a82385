import type { Element, ElementContent } from "hast";
import { propertyName } from "../vocabulary.js";

/** As much of an element as svg.js needs to set attributes and add children. It writes hast. */
class HastNode {
  readonly nodeName: string;
  readonly hast: Element;

  constructor(tagName: string) {
    this.nodeName = tagName;
    this.hast = { type: "element", tagName, properties: {}, children: [] };
  }

  hasAttribute(name: string): boolean {
    return (propertyName(name) ?? name) in this.hast.properties;
  }

  /** svg.js adds namespaces and a version, which a figure in a page does without. */
  setAttribute(name: string, value: string): void {
    const property = propertyName(name);
    if (property) this.hast.properties[property] = property === "className" ? [value] : value;
  }

  setAttributeNS(_namespace: string, name: string, value: string): void {
    this.setAttribute(name, value);
  }

  hasChildNodes(): boolean {
    return this.hast.children.length > 0;
  }

  appendChild(child: { hast: ElementContent }): void {
    this.hast.children.push(child.hast);
  }
}

export const hastWindow = {
  Node: HastNode,
  SVGElement: HastNode,
  document: {
    createElementNS: (_namespace: string, tagName: string): HastNode => new HastNode(tagName),
    createTextNode: (value: string): { hast: ElementContent } => ({
      hast: { type: "text", value },
    }),
  },
} as unknown as Window;

/** The tree of a node that was made in `hastWindow`. */
export function hastOf(node: Node): Element {
  return (node as unknown as HastNode).hast;
}
