import * as core from "../../host/core";
import { clone } from "../tree/copying";
import { insert, replaceData } from "../tree/mutation";
import { compareOrder, contains, indexOf, isCharacterData, lineageOf } from "../tree/relations";
import type { Point } from "./live-ranges";

export function lengthOf(node: core.Node): number {
  return isCharacterData(node) ? node.data.length : [...node.children()].length;
}

export function commonAncestorOf(start: Point, end: Point): core.Node {
  return lineageOf(start.node).findLast((node) => contains(node, end.node)) as core.Node;
}

/** The child of `ancestor` in which `node` lies. */
function branchOf(ancestor: core.Node, node: core.Node): core.Node | undefined {
  return lineageOf(node).find(({ parent }) => parent === ancestor);
}

/** https://dom.spec.whatwg.org/#concept-range-bp-position, as -1, 0 or 1. */
export function comparePoints(a: Point, b: Point): number {
  if (a.node === b.node) return Math.sign(a.offset - b.offset);
  if (compareOrder(a.node, b.node) > 0) return -comparePoints(b, a);
  const branch = branchOf(a.node, b.node);
  return branch && indexOf(branch) < a.offset ? 1 : -1;
}

/** The outermost nodes that lie wholly between the points, and the text nodes in which the points lie. */
export function nodesBetween(start: Point, end: Point, parent = commonAncestorOf(start, end)): core.Node[] {
  if (isCharacterData(parent)) return [parent];
  return [...parent.children()].flatMap((child, offset) => {
    if (contains(child, start.node) || contains(child, end.node)) return nodesBetween(start, end, child);
    const point = { node: parent, offset };
    return comparePoints(point, start) >= 0 && comparePoints(point, end) < 0 ? child : [];
  });
}

/** https://dom.spec.whatwg.org/#concept-range-extract, and with `moves` false, #concept-range-clone. */
export function takeContents(start: Point, end: Point, moves: boolean): core.Node {
  const ancestor = commonAncestorOf(start, end);
  const fragment = new core.DocumentFragment(ancestor.document);
  const take = (source: core.Node, target: core.Node): void => {
    const [first, last] = [branchOf(source, start.node), branchOf(source, end.node)];
    const from = source === start.node ? start.offset : first ? indexOf(first) : 0;
    const to = source === end.node ? end.offset : last ? indexOf(last) + 1 : lengthOf(source);
    if (isCharacterData(source) && isCharacterData(target)) {
      target.data = source.data.slice(from, to);
      if (moves) replaceData(source, from, to - from, "");
    }
    for (const child of [...source.children()].slice(from, to)) {
      if (child === first || child === last) take(child, target.append(clone(child, child.document, false)));
      else insert(moves ? child : clone(child, child.document, true), target, null);
    }
  };
  if (comparePoints(start, end) !== 0)
    take(ancestor, isCharacterData(ancestor) ? fragment.append(clone(ancestor, ancestor.document, false)) : fragment);
  return fragment;
}

/** Where a range collapses to once its contents are gone. */
export function pointAfterRemoval(start: Point, end: Point): Point {
  const node = commonAncestorOf(start, end);
  const branch = branchOf(node, start.node);
  return branch ? { node, offset: indexOf(branch) + 1 } : { ...start };
}
