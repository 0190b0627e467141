import { Node } from "./node";
import { NodeKind } from "./node-kind";

/** By id. The host uses freed ids again, which keeps this dense. */
const nodes: Array<Node | null> = [new Node(0, NodeKind.Element)];

export function documentNode(): Node {
  return nodeById(0);
}

export function nodeById(id: i32): Node {
  return nodes[id]!;
}

export function storeNode(node: Node): void {
  while (nodes.length <= node.id) nodes.push(null);
  nodes[node.id] = node;
}

export function forgetSubtree(node: Node): void {
  nodes[node.id] = null;
  for (let child = node.firstChild; child; child = child!.nextSibling) forgetSubtree(child);
}
