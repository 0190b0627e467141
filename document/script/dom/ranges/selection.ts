import { DOMException } from "../../bindings/dom-exception";
import { expose, extend } from "../../bindings/interfaces";
import type { Node } from "../nodes/node";
import { Range } from "./range";

/** https://w3c.github.io/selection-api/#selection-interface. Only scripts select, and nothing is highlighted. */
class Selection {
  #range: Range | null = null;

  get anchorNode(): Node | null {
    return this.#range?.startContainer ?? null;
  }
  get anchorOffset(): number {
    return this.#range?.startOffset ?? 0;
  }
  get focusNode(): Node | null {
    return this.#range?.endContainer ?? null;
  }
  get focusOffset(): number {
    return this.#range?.endOffset ?? 0;
  }
  get isCollapsed(): boolean {
    return this.#range?.collapsed ?? true;
  }
  get rangeCount(): number {
    return this.#range ? 1 : 0;
  }
  get type(): string {
    return !this.#range ? "None" : this.#range.collapsed ? "Caret" : "Range";
  }

  getRangeAt(index: number): Range {
    if (!this.#range || index > 0) throw new DOMException(`There is no range ${index}`, "IndexSizeError");
    return this.#range;
  }
  addRange(range: Range): void {
    this.#range ??= range;
  }
  removeRange(range: Range): void {
    if (range === this.#range) this.#range = null;
  }
  removeAllRanges(): void {
    this.#range = null;
  }
  empty(): void {
    this.#range = null;
  }
  collapse(node: Node | null, offset = 0): void {
    this.#range = node && new Range();
    if (node) this.setBaseAndExtent(node, offset, node, offset);
  }
  setBaseAndExtent(anchor: Node, anchorOffset: number, focus: Node, focusOffset: number): void {
    const range = new Range();
    range.setStart(anchor, anchorOffset);
    range.collapse(true);
    if (range.comparePoint(focus, focusOffset) < 0) range.setStart(focus, focusOffset);
    else range.setEnd(focus, focusOffset);
    this.#range = range;
  }
  selectAllChildren(node: Node): void {
    this.#range = new Range();
    this.#range.selectNodeContents(node);
  }
  toString(): string {
    return this.#range?.toString() ?? "";
  }
}

const selection = new Selection();

class SelectionOwner {
  getSelection(): Selection {
    return selection;
  }
}

expose({ Selection });
extend("Document", SelectionOwner);
extend("Window", SelectionOwner);
