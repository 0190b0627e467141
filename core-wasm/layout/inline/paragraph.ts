import { LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { RenderObject } from "../../render-tree/render-object";
import { ShapedText } from "../../text/shaped-text";

export enum ItemKind {
  // These take code units of the paragraph's text.
  Text,
  Tab,
  ForcedBreak,
  Atomic,
  Block,
  // These stand between code units.
  BoxStart,
  BoxEnd,
  Float,
  Absolute,
}

/** One thing in the flat sequence that a block's inline content becomes. Text has one bidi level. */
export class InlineItem {
  /** Of an atomic inline's or a float's margin box, or of a box's edge. Each pass over the items sets it first. */
  width: LayoutUnit = 0;
  /** Whether `white-space` lets a line wrap between this item's text and the next. */
  wrapsAtEnd: bool = false;
  private shapedHyphen: ShapedText | null = null;

  constructor(
    readonly kind: ItemKind,
    readonly renderer: RenderObject,
    readonly start: i32,
    public end: i32,
  ) {}

  get box(): RenderBox {
    return changetype<RenderBox>(this.renderer);
  }

  /** The inline box, or else the block, that is open just before this item. */
  get container(): RenderObject {
    return this.kind === ItemKind.BoxEnd ? this.renderer : this.renderer.parent!;
  }

  /** What shows where a line breaks at a soft hyphen in this text. */
  get hyphen(): ShapedText {
    if (!this.shapedHyphen) this.shapedHyphen = ShapedText.shapeInStyle("-", this.renderer.style);
    return this.shapedHyphen!;
  }
}

/** A place between items or within a text: before `offset` in the item at `index`. */
export class Cursor {
  index: i32 = 0;
  offset: i32 = 0;

  moveTo(other: Cursor): void {
    this.index = other.index;
    this.offset = other.offset;
  }
}

/** All of a block's inline content, with its white space collapsed and its text shaped. */
export class Paragraph {
  constructor(
    readonly items: InlineItem[],
    readonly shaped: ShapedText,
    /** Set where this one is in the styles of `::first-line`: the same items, for all the other lines. */
    readonly later: Paragraph | null,
  ) {}

  /** Once its items have their widths. */
  shareWidths(): void {
    const later = this.later;
    for (let i = 0; later !== null && i < later.items.length; i++) later.items[i].width = this.items[i].width;
  }

  /** Gives the paragraph for the lines after the first, and moves `cursor` into it. */
  afterFirstLine(cursor: Cursor): Paragraph {
    const later = this.later;
    if (!later) return this;
    if (cursor.index === this.items.length) return later;
    // A change of case can change the length of a text.
    const item = later.items[cursor.index];
    cursor.offset = max(item.start, min(item.end - 1, item.start + cursor.offset - this.items[cursor.index].start));
    return later;
  }
}
