/*
 * The few calls of svg.js that figures make. The library cannot be split, and whole it would take
 * an eighth of the script, so the bundle has this in its place. A test holds the two equal.
 */

let drawingDocument: Document;

export function withWindow<T>(window: Window, draw: () => T): T {
  drawingDocument = window.document;
  return draw();
}

class Shape {
  readonly node: Element;

  constructor(tagName: string) {
    this.node = drawingDocument.createElementNS("http://www.w3.org/2000/svg", tagName);
  }

  attr(names: string | Record<string, string | number>, value: string | number = ""): this {
    const attributes = typeof names === "string" ? { [names]: value } : names;
    for (const [name, each] of Object.entries(attributes)) this.node.setAttribute(name, `${each}`);
    return this;
  }

  add(child: Shape): this {
    this.node.appendChild(child.node);
    return this;
  }

  plain(letters: string): this {
    this.node.appendChild(drawingDocument.createTextNode(letters));
    return this;
  }

  tspan(letters: string): Shape {
    const span = new Shape("tspan").plain(letters);
    this.add(span);
    return span;
  }

  /** These two keep svg.js from laying out text, which this never does. */
  rebuild(): this {
    return this;
  }

  build(): this {
    return this;
  }
}

export const Svg = Shape.bind(undefined, "svg");
export const G = Shape.bind(undefined, "g");
export const Path = Shape.bind(undefined, "path");
export const Text = Shape.bind(undefined, "text");
