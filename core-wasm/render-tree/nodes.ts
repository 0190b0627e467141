import { Node } from "./node";
import { NodeKind } from "./node-kind";
import { RenderObject } from "./render-object";

/** By id. The host uses freed ids again, which keeps this dense. */
const nodes: Array<Node | null> = [new Node(0, NodeKind.Element)];

export function documentNode(): Node {
  return nodeById(0);
}

export function nodeById(id: i32): Node {
  return nodes[id]!;
}

/** For an id that the host may have freed. */
export function rendererOfNode(id: i32): RenderObject | null {
  const node = id < nodes.length ? nodes[id] : null;
  const renderer = node ? node.renderer : null;
  return renderer !== null && renderer.isAttached ? renderer : null;
}

export function storeNode(node: Node): void {
  while (nodes.length <= node.id) nodes.push(null);
  nodes[node.id] = node;
}

export function forgetSubtree(node: Node): void {
  nodes[node.id] = null;
  for (let child = node.firstChild; child; child = child!.nextSibling) forgetSubtree(child);
}
