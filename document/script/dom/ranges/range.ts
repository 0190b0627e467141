import { DOMException } from "../../bindings/dom-exception";
import { expose, extend } from "../../bindings/interfaces";
import { DOMRect, DOMRectList, enclosingRect } from "../../geometry/rectangles";
import type * as core from "../../host/core";
import { contextFor } from "../markup/markup-members";
import { parseFragment } from "../markup/parse";
import { splitText } from "../nodes/character-data";
import { Node } from "../nodes/node";
import { adopt, insert, preInsert, replaceAll } from "../tree/mutation";
import { indexOf, isCharacterData } from "../tree/relations";
import { NODE, page, wrap } from "../wrappers";
import { commonAncestorOf, comparePoints, lengthOf, nodesBetween, pointAfterRemoval, takeContents } from "./contents";
import { type Point, trackBoundaries } from "./live-ranges";

export function pointIn(wrapper: Node, offset: number): Point {
  const node = wrapper[NODE];
  if (offset > lengthOf(node))
    throw new DOMException(`The offset ${offset} is past the end of the node`, "IndexSizeError");
  return { node, offset };
}

function pointBeside(node: core.Node, side: 0 | 1): Point {
  if (!node.parent) throw new DOMException("The node has no parent", "InvalidNodeTypeError");
  return { node: node.parent, offset: indexOf(node) + side };
}

/** https://dom.spec.whatwg.org/#interface-range */
export class Range {
  readonly #start: Point = { node: page.document, offset: 0 };
  readonly #end: Point = { ...this.#start };
  readonly #boundaries = { points: [this.#start, this.#end] };

  get startContainer(): Node {
    return wrap(this.#start.node);
  }
  get startOffset(): number {
    return this.#start.offset;
  }
  get endContainer(): Node {
    return wrap(this.#end.node);
  }
  get endOffset(): number {
    return this.#end.offset;
  }
  get collapsed(): boolean {
    return comparePoints(this.#start, this.#end) === 0;
  }
  get commonAncestorContainer(): Node {
    return wrap(commonAncestorOf(this.#start, this.#end));
  }

  setStart(node: Node, offset: number): void {
    this.#move(this.#start, pointIn(node, offset));
  }
  setEnd(node: Node, offset: number): void {
    this.#move(this.#end, pointIn(node, offset));
  }
  setStartBefore(node: Node): void {
    this.#move(this.#start, pointBeside(node[NODE], 0));
  }
  setStartAfter(node: Node): void {
    this.#move(this.#start, pointBeside(node[NODE], 1));
  }
  setEndBefore(node: Node): void {
    this.#move(this.#end, pointBeside(node[NODE], 0));
  }
  setEndAfter(node: Node): void {
    this.#move(this.#end, pointBeside(node[NODE], 1));
  }
  collapse(toStart = false): void {
    this.#select(toStart ? this.#start : this.#end);
  }
  selectNode(node: Node): void {
    this.#select(pointBeside(node[NODE], 0), pointBeside(node[NODE], 1));
  }
  selectNodeContents(node: Node): void {
    this.#select(pointIn(node, 0), pointIn(node, lengthOf(node[NODE])));
  }
  cloneRange(): Range {
    const copy = new Range();
    copy.#select(this.#start, this.#end);
    return copy;
  }
  /** The specification has it do nothing. */
  detach(): void {}

  compareBoundaryPoints(how: number, other: Range): number {
    return comparePoints(how === 0 || how === 3 ? this.#start : this.#end, how < 2 ? other.#start : other.#end);
  }
  comparePoint(node: Node, offset: number): number {
    if (!this.#sharesRoot(node[NODE])) throw new DOMException("The node is in another tree", "WrongDocumentError");
    const point = pointIn(node, offset);
    return comparePoints(point, this.#start) < 0 ? -1 : Number(comparePoints(point, this.#end) > 0);
  }
  isPointInRange(node: Node, offset: number): boolean {
    return this.#sharesRoot(node[NODE]) && this.comparePoint(node, offset) === 0;
  }
  intersectsNode({ [NODE]: node }: Node): boolean {
    if (!this.#sharesRoot(node) || !node.parent) return this.#sharesRoot(node);
    return comparePoints(pointBeside(node, 0), this.#end) < 0 && comparePoints(pointBeside(node, 1), this.#start) > 0;
  }

  cloneContents(): Node {
    return wrap(takeContents(this.#start, this.#end, false));
  }
  extractContents(): Node {
    return wrap(this.#extract());
  }
  deleteContents(): void {
    this.#extract();
  }

  /** https://dom.spec.whatwg.org/#concept-range-insert */
  insertNode({ [NODE]: node }: Node): void {
    const { node: container, offset } = this.#start;
    const wasCollapsed = this.collapsed;
    const parent = (isCharacterData(container) && container.parent) || container;
    const found = container.isText() ? splitText(container, offset) : ([...container.children()][offset] ?? null);
    const next = found === node ? node.nextSibling : found;
    preInsert(node, parent, next);
    if (wasCollapsed) this.#move(this.#end, { node: parent, offset: next ? indexOf(next) : lengthOf(parent) });
  }

  surroundContents(parent: Node): void {
    const contents = this.#extract();
    replaceAll(null, parent[NODE]);
    this.insertNode(parent);
    insert(contents, parent[NODE], null);
    this.selectNode(parent);
  }

  createContextualFragment(markup: string): Node {
    const { node } = this.#start;
    const fragment = parseFragment(markup, contextFor((isCharacterData(node) && node.parent) || node), true);
    adopt(fragment, node.document);
    return wrap(fragment);
  }

  /** Text that lies partly in the range counts whole. */
  getClientRects(): DOMRectList {
    return new DOMRectList(this.#rects());
  }
  getBoundingClientRect(): DOMRect {
    return enclosingRect(this.#rects());
  }

  toString(): string {
    return takeContents(this.#start, this.#end, false).textContent;
  }

  #rects(): DOMRect[] {
    return nodesBetween(this.#start, this.#end).flatMap((node) =>
      page.geometry.clientRects(node).map(DOMRect.fromRect),
    );
  }

  #sharesRoot(node: core.Node): boolean {
    return node.root === this.#start.node.root;
  }

  /** https://dom.spec.whatwg.org/#concept-range-bp-set */
  #move(moved: Point, to: Point): void {
    const [start, end] = moved === this.#start ? [to, this.#end] : [this.#start, to];
    if (this.#sharesRoot(to.node) && comparePoints(start, end) <= 0) this.#select(start, end);
    else this.#select(to);
  }

  #select(start: Point, end = start): void {
    Object.assign(this.#start, start);
    Object.assign(this.#end, end);
    trackBoundaries(this.#boundaries);
  }

  #extract(): core.Node {
    const after = pointAfterRemoval(this.#start, this.#end);
    const contents = takeContents({ ...this.#start }, { ...this.#end }, true);
    this.#select(after);
    return contents;
  }
}

expose({ Range });
extend(
  "Document",
  class extends Node {
    createRange(): Range {
      const range = new Range();
      range.setStart(this, 0);
      return range;
    }
  },
);
