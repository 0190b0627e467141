import { LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { OverflowWrap } from "../../style/style";
import { BlockFlow } from "../block/block-flow";
import { Band } from "../block/float-area";
import { clearedSidesOf } from "../block/float-sides";
import { clonedEdgeWidth } from "./inline-edges";
import { Cursor, InlineItem, ItemKind, Paragraph } from "./paragraph";
import { SegmentEnd, SegmentReader } from "./segment-reader";

/** Widths are rounded up piece by piece, so Chromium lets a line be one unit too long. */
export const FIT_TOLERANCE: LayoutUnit = 1;

/** Where a line is to stand. */
export class LineRoom {
  constructor(
    public y: LayoutUnit,
    /** How far down floats count. */
    public height: LayoutUnit,
    public band: Band,
    readonly indent: LayoutUnit,
  ) {}

  get available(): LayoutUnit {
    return this.band.width - this.indent;
  }
}

/** The content that a line takes. */
export class LineRange {
  readonly start: Cursor = new Cursor();
  readonly end: Cursor = new Cursor();
  reason: SegmentEnd = SegmentEnd.Paragraph;
  /** The text whose soft hyphen ends it. */
  hyphenated: InlineItem | null = null;
  overflows: bool = false;
}

/** Fills lines greedily, and places the floats that it meets on the way. */
export class LineBreaker {
  /** Floats of the last line that have no room beside it. */
  readonly floatsBelow: RenderBox[] = [];
  /** How much shorter than their room lines are kept, to balance them. */
  slack: LayoutUnit = 0;
  private readonly reader: SegmentReader;
  private readonly floatIndices: i32[] = [];
  /** Floats before this item are placed for good, even if their line is broken again. */
  private firstUnplaced: i32 = 0;

  constructor(
    private readonly flow: BlockFlow,
    paragraph: Paragraph,
  ) {
    this.reader = new SegmentReader(paragraph);
  }

  get paragraph(): Paragraph {
    return this.reader.paragraph;
  }

  leaveFirstLine(cursor: Cursor): void {
    this.reader.leaveFirstLine(cursor);
  }

  /** May narrow the room, by placing floats beside the line. */
  breakLine(start: Cursor, room: LineRoom): LineRange {
    const line = this.fill(start, room, OverflowWrap.Normal);
    return line.overflows ? this.fill(start, room, OverflowWrap.BreakWord) : line;
  }

  private fill(start: Cursor, room: LineRoom, emergencyWrap: OverflowWrap): LineRange {
    const reader = this.reader;
    const line = new LineRange();
    line.start.moveTo(start);
    reader.cursor.moveTo(start);
    reader.emergencyWrap = emergencyWrap;
    reader.startLine(this.startOffset(room));
    this.floatIndices.length = 0;
    const clonedStart = this.clonedEdgesAt(start, ItemKind.BoxStart);

    for (let canWrap = false, needsRoom = false; ; ) {
      const reason = reader.read();
      needsRoom = needsRoom || reader.segmentNeedsRoom;
      const width = clonedStart + reader.fittedWidth + this.clonedEdgesAt(reader.cursor, ItemKind.BoxEnd);
      const fits = width <= room.available - this.slack + FIT_TOLERANCE;
      if (!fits && canWrap && needsRoom) break;
      if (reason === SegmentEnd.Float) {
        this.meetFloat(reader.cursor.index - 1, width, room);
        continue;
      }
      line.end.moveTo(reader.cursor);
      line.reason = reason;
      line.hyphenated = reader.hyphenated;
      line.overflows = !fits && reader.hasContent;
      if (reason !== SegmentEnd.Opportunity) break;
      canWrap = reader.hasContent;
      needsRoom = false;
    }
    this.listFloatsBelow(line.end.index);
    return line;
  }

  /** https://drafts.csswg.org/css2/#float-position: beside the line if it fits there and none waits before it. */
  private meetFloat(index: i32, lineWidth: LayoutUnit, room: LineRoom): void {
    if (index < this.firstUnplaced) return;
    const flow = this.flow;
    const float = this.paragraph.items[index].box;
    const width = flow.layoutFloat(float);
    const isFirst = !this.reader.hasContent && lineWidth === 0;
    const cleared = clearedSidesOf(float);
    const fits =
      lineWidth + width <= room.available + FIT_TOLERANCE && !(cleared && flow.offsetClearOf(cleared) > room.y);
    if (this.floatIndices.length || !(isFirst || fits)) {
      this.floatIndices.push(index);
      return;
    }
    flow.placeFloat(float, room.y);
    this.firstUnplaced = index + 1;
    room.band = flow.bandAt(room.y, room.height);
  }

  private listFloatsBelow(lineEnd: i32): void {
    this.floatsBelow.length = 0;
    for (let i = 0; i < this.floatIndices.length && this.floatIndices[i] < lineEnd; i++) {
      this.floatsBelow.push(this.paragraph.items[this.floatIndices[i]].box);
    }
  }

  hasPlaced(index: i32): bool {
    return index < this.firstUnplaced;
  }

  /** From the start edge of the block's content box to where the line's content begins. */
  startOffset(room: LineRoom): LayoutUnit {
    const block = this.flow.block;
    const left = block.contentLeft;
    return room.indent + (block.isRightToLeft ? left + block.contentWidth - room.band.right : room.band.left - left);
  }

  private clonedEdgesAt(cursor: Cursor, edge: ItemKind): LayoutUnit {
    const items = this.paragraph.items;
    if (cursor.index >= items.length) return 0;
    return clonedEdgeWidth(items[cursor.index].container, edge, this.flow.block.contentWidth);
  }
}
