/** Does `work` once for each node, for as long as the node is kept. */
export function oncePerNode<Node extends object, T>(work: (node: Node) => T): (node: Node) => T {
  const known = new WeakMap<Node, T>();
  return (node) => {
    if (!known.has(node)) known.set(node, work(node));
    return known.get(node)!;
  };
}
