import { Display, Style } from "../style/style";
import { NaturalSize } from "./natural-size";
import { NodeKind } from "./node-kind";
import { RenderObject } from "./render-object";

/** The core's mirror of a node in the document's flat tree. Pseudo-elements are nodes too. */
export class Node {
  parent: Node | null = null;
  firstChild: Node | null = null;
  lastChild: Node | null = null;
  previousSibling: Node | null = null;
  nextSibling: Node | null = null;

  /** Null for text, which takes its parent's. */
  style: Style | null = null;
  /** What applies instead on a first line that has `::first-line` rules. */
  firstLineStyle: Style | null = null;
  text: string = "";
  renderer: RenderObject | null = null;

  /** Of a replaced node: what it shows (a video's poster), or 0. */
  imageId: i32 = 0;
  /** Of a replaced node. Null makes it as large as the default object. */
  naturalSize: NaturalSize | null = null;
  columnSpan: u16 = 1;
  /** Zero reaches to the end of the row group. */
  rowSpan: u16 = 1;

  childBoxesChanged: bool = true;
  descendantChanged: bool = false;

  constructor(
    readonly id: i32,
    readonly kind: NodeKind,
  ) {}

  get isReplaced(): bool {
    return this.kind >= NodeKind.Image;
  }

  /** With `display: contents`, the children's boxes belong to an ancestor's. */
  get isBoxless(): bool {
    const style = this.style;
    return style !== null && style.display === Display.Contents;
  }

  insertBefore(child: Node, next: Node | null): void {
    child.remove();
    const previous = next ? next.previousSibling : this.lastChild;
    child.parent = this;
    this.link(previous, child);
    this.link(child, next);
    this.markChildBoxesChanged();
  }

  remove(): void {
    const parent = this.parent;
    if (!parent) return;
    parent.link(this.previousSibling, this.nextSibling);
    parent.markChildBoxesChanged();
    this.parent = null;
    this.previousSibling = null;
    this.nextSibling = null;
  }

  /** The next attachment makes this node a new box. */
  dropRenderer(): void {
    this.renderer = null;
    this.childBoxesChanged = true;
    const parent = this.parent;
    if (parent) parent.markChildBoxesChanged();
  }

  markChildBoxesChanged(): void {
    this.childBoxesChanged = true;
    const parent = this.parent;
    if (parent && this.isBoxless) parent.markChildBoxesChanged();
    for (let ancestor = parent; ancestor && !ancestor.descendantChanged; ancestor = ancestor!.parent) {
      ancestor.descendantChanged = true;
    }
  }

  private link(previous: Node | null, next: Node | null): void {
    if (previous) previous.nextSibling = next;
    else this.firstChild = next;
    if (next) next.previousSibling = previous;
    else this.lastChild = previous;
  }
}
