import * as core from "../../host/core";
import { page } from "../wrappers";

export type CharacterData = core.Text | core.Comment | core.ProcessingInstruction;

export function isCharacterData(node: core.Node): node is CharacterData {
  return "data" in node;
}

export function parentOrHost(node: core.Node): core.Node | null {
  return node.parent ?? (node instanceof core.ShadowRoot ? node.host : null);
}

/** https://dom.spec.whatwg.org/#concept-shadow-including-root */
export function outermostRootOf(node: core.Node): core.Node {
  let root = node;
  for (let above = parentOrHost(root); above; above = parentOrHost(root)) root = above;
  return root;
}

export function isConnected(node: core.Node): boolean {
  return outermostRootOf(node) === node.document;
}

/** Connected to the document that is shown. */
export function isInPage(node: core.Node): boolean {
  return node.document === page.document && isConnected(node);
}

export function contains(ancestor: core.Node, node: core.Node | null): boolean {
  let above = node;
  while (above && above !== ancestor) above = above.parent;
  return above !== null;
}

export function containsThroughShadows(ancestor: core.Node, node: core.Node): boolean {
  let above: core.Node | null = node;
  while (above && above !== ancestor) above = parentOrHost(above);
  return above !== null;
}

/** https://dom.spec.whatwg.org/#retarget */
export function retarget(node: core.Node, against: core.Node | null): core.Node {
  const { root } = node;
  const isHidden = root instanceof core.ShadowRoot && !(against && containsThroughShadows(root, against));
  return isHidden ? retarget(root.host, against) : node;
}

/** The one that a script attached. Built-in controls have shadow trees too. */
export function authorShadowRootOf({ shadowRoot }: core.Element): core.ShadowRoot | null {
  return shadowRoot?.isBuiltIn ? null : shadowRoot;
}

/** https://dom.spec.whatwg.org/#concept-shadow-including-tree-order, from `root` itself. */
export function forEachThroughShadows(root: core.Node, visit: (node: core.Node) => void): void {
  for (let node: core.Node | null = root; node; node = node.following(root)) {
    visit(node);
    const shadowRoot = node.isElement() ? authorShadowRootOf(node) : null;
    if (shadowRoot) forEachThroughShadows(shadowRoot, visit);
  }
}

export function elementsBelow(root: core.Node, accepts: (element: core.Element) => boolean): core.Element[] {
  const found: core.Element[] = [];
  for (let node = root.firstChild; node; node = node.following(root))
    if (node.isElement() && accepts(node)) found.push(node);
  return found;
}

export function firstElementBelow(root: core.Node, accepts: (element: core.Element) => boolean): core.Element | null {
  for (let node = root.firstChild; node; node = node.following(root))
    if (node.isElement() && accepts(node)) return node;
  return null;
}

export function childrenNamed(parent: core.Node | null, ...names: string[]): core.Element[] {
  return [...(parent?.childElements() ?? [])].filter(({ htmlName }) => names.includes(htmlName));
}

export function ancestorNamed(node: core.Node, name: string): core.Element | null {
  let ancestor = node.parentElement;
  while (ancestor && ancestor.htmlName !== name) ancestor = ancestor.parentElement;
  return ancestor;
}

export function indexOf(node: core.Node): number {
  let index = 0;
  for (let sibling = node.previousSibling; sibling; sibling = sibling.previousSibling) index++;
  return index;
}

/** The node's ancestors from the root down, and then the node. */
export function lineageOf(node: core.Node): core.Node[] {
  const lineage: core.Node[] = [];
  for (let above: core.Node | null = node; above; above = above.parent) lineage.push(above);
  return lineage.reverse();
}

/** Negative if `a` comes first in tree order. They have the same root. */
export function compareOrder(a: core.Node, b: core.Node): number {
  const [first, second] = [lineageOf(a), lineageOf(b)];
  const fork = first.findIndex((node, depth) => node !== second[depth]);
  if (fork < 0 || fork === second.length) return first.length - second.length;
  let sibling = first[fork].nextSibling;
  while (sibling && sibling !== second[fork]) sibling = sibling.nextSibling;
  return sibling ? -1 : 1;
}
