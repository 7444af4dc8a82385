import type { Element, ElementContent } from "hast";

export function elementsOf(node: Element, tagName?: string): Element[] {
  const below = node.children.flatMap((child) =>
    child.type === "element" ? elementsOf(child, tagName) : [],
  );
  return !tagName || node.tagName === tagName ? [node, ...below] : below;
}

export function textOf(node: ElementContent): string {
  return node.type === "element" ? node.children.map(textOf).join("") : node.value;
}

export function labelsOf(svg: Element): string[] {
  return elementsOf(svg, "text").map(textOf);
}

/** The straight pieces of a path's data, each as its points on the page. Arcs are passed over. */
export function polylines(data: string): { x: number; y: number }[][] {
  const lines: { x: number; y: number }[][] = [];
  for (const [, command, numbers] of data.matchAll(/([MlhvzA])([^MlhvzA]*)/g)) {
    const values = numbers.split(" ").map(Number);
    const [line, [first, second]] = [lines.at(-1)!, values];
    const last = line?.at(-1) ?? { x: 0, y: 0 };
    if (command === "M" || command === "A") lines.push([{ x: values.at(-2)!, y: values.at(-1)! }]);
    else if (command === "l") line.push({ x: last.x + first, y: last.y + second });
    else if (command === "h") line.push({ x: last.x + first, y: last.y });
    else if (command === "v") line.push({ x: last.x, y: last.y + first });
    else line.push(line[0]);
  }
  return lines.filter((line) => line.length > 1);
}
