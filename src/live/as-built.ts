import type { ElementContent, Nodes } from "hast";
import { propertiesOf } from "../verify/markup.js";
import { ADDED } from "./dom.js";

/** Keeps what a change takes off the page, so that it can be put back, and still be verified. */
export class AsBuilt {
  private readonly kept = new Map<Node, ChildNode[]>();

  get isChanged(): boolean {
    return this.kept.size > 0;
  }

  /** Puts `content`, or else what was built, in the place of all children but those that `stay`. */
  show(parent: Element, content: Node[] | undefined, stay: Node[] = []): void {
    const built = this.kept.get(parent);
    if (!content && !built) return;
    if (!content) this.kept.delete(parent);
    else if (!built)
      this.kept.set(
        parent,
        [...parent.childNodes].filter((child) => !isAdded(child)),
      );
    // What stays is not moved, or a slider would lose the finger that drags it.
    for (const child of Array.from(parent.childNodes)) if (!stay.includes(child)) child.remove();
    parent.append(...(content ?? built!).filter((child) => !stay.includes(child)));
  }

  /** The page without the reader's changes, and the node of the document behind each of its own. */
  snapshot(): { tree: Nodes; origins: Map<Nodes, Node> } {
    const origins = new Map<Nodes, Node>();
    const copy = (node: Node): ElementContent[] => {
      let made: ElementContent;
      if (node instanceof Text) made = { type: "text", value: node.data };
      else if (node instanceof Element && !isAdded(node)) {
        made = {
          type: "element",
          tagName: node.localName,
          properties: propertiesOf((name) => node.getAttribute(name) ?? undefined),
          children: (this.kept.get(node) ?? [...node.childNodes]).flatMap(copy),
        };
      } else return [];
      origins.set(made, node);
      return [made];
    };
    return { tree: { type: "root", children: copy(document.body) }, origins };
  }
}

function isAdded(node: Node): boolean {
  return node instanceof Element && node.hasAttribute(ADDED);
}
