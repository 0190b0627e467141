import { LayoutUnit, MAX_UNIT } from "../../geometry/layout-unit";
import { OverflowWrap } from "../../style/style";
import { LINE_FEED, SOFT_HYPHEN, TAB } from "../../text/characters";
import { UnitFlag } from "../../text/protocol";
import { Cursor, InlineItem, ItemKind, Paragraph } from "./paragraph";
import { tabWidth } from "./tab-stops";
import { emergencyWrapOf, hangsOrCollapses, isCollapsible, wraps } from "./white-space";

/** Why a segment ends. */
export enum SegmentEnd {
  Opportunity,
  /** The item just read is a float. The line cannot wrap there. */
  Float,
  ForcedBreak,
  /** The next item is a block. */
  Block,
  Paragraph,
}

/** Reads a paragraph from one wrap opportunity to the next, adding up the width of a line as it goes. */
export class SegmentReader {
  readonly cursor: Cursor = new Cursor();
  /** Since `startLine`. */
  width: LayoutUnit = 0;
  /** The part of `width` that is white space at the end, which needs no room if the line ends here. */
  trailingSpace: LayoutUnit = 0;
  /** The part of `trailingSpace` that would be removed, and not merely hang. */
  collapsibleSpace: LayoutUnit = 0;
  /** The line has text other than collapsible spaces, or an atomic inline. */
  hasContent: bool = false;
  /** The last segment had more than white space that hangs. */
  segmentNeedsRoom: bool = false;
  /** The text whose soft hyphen ends the last segment. */
  hyphenated: InlineItem | null = null;
  /** Text with this `overflow-wrap` or a freer one may break between any two clusters. Normal stands for none. */
  emergencyWrap: OverflowWrap = OverflowWrap.Normal;

  /** From the start of the block's content box to that of the line, for tabs. */
  private origin: LayoutUnit = 0;
  /** No ordinary opportunity lies between these offsets. It saves reading a very long word again for each line. */
  private unbrokenStart: i32 = 0;
  private unbrokenEnd: i32 = 0;

  constructor(public paragraph: Paragraph) {}

  /** Goes on from `cursor` in the styles of the later lines. */
  leaveFirstLine(cursor: Cursor): void {
    if (this.paragraph.later) this.unbrokenEnd = 0;
    this.paragraph = this.paragraph.afterFirstLine(cursor);
  }

  get fittedWidth(): LayoutUnit {
    const hyphenated = this.hyphenated;
    return this.width - this.trailingSpace + (hyphenated ? hyphenated.hyphen.width(0, 1) : 0);
  }

  startLine(origin: LayoutUnit): void {
    this.origin = origin;
    this.width = 0;
    this.trailingSpace = 0;
    this.collapsibleSpace = 0;
    this.hasContent = false;
    this.hyphenated = null;
  }

  read(): SegmentEnd {
    const items = this.paragraph.items;
    const cursor = this.cursor;
    this.segmentNeedsRoom = false;
    this.hyphenated = null;
    while (cursor.index < items.length) {
      const item = items[cursor.index];
      if (item.kind === ItemKind.Block) return SegmentEnd.Block;
      if (item.kind === ItemKind.Text && this.readText(item)) return SegmentEnd.Opportunity;
      this.pass(item);
      if (item.kind === ItemKind.Float) return SegmentEnd.Float;
      if (item.kind === ItemKind.ForcedBreak || (item.wrapsAtEnd && this.breaksAfter(item))) {
        while (cursor.index < items.length && items[cursor.index].kind === ItemKind.BoxEnd)
          this.pass(items[cursor.index]);
        if (item.kind === ItemKind.ForcedBreak) return SegmentEnd.ForcedBreak;
        this.noteHyphen(item, item.end);
        return SegmentEnd.Opportunity;
      }
    }
    return SegmentEnd.Paragraph;
  }

  /** Moves past an item. Text has been measured already. */
  private pass(item: InlineItem): void {
    if (item.kind === ItemKind.Tab) {
      const width = tabWidth(item.renderer, this.origin + this.width);
      if (hangsOrCollapses(TAB, item.renderer.style)) this.addHangingSpace(width);
      else this.addContent(width);
    } else if (item.kind === ItemKind.Atomic) {
      this.addContent(item.width);
    } else if (item.kind === ItemKind.BoxStart || item.kind === ItemKind.BoxEnd) {
      this.advance(item.width);
      if (item.width) this.segmentNeedsRoom = true;
    }
    this.cursor.index++;
    this.cursor.offset = item.end;
  }

  /** Reads up to the next opportunity inside the text and returns true, or else to its end. */
  private readText(item: InlineItem): bool {
    const shaped = this.paragraph.shaped;
    const style = item.renderer.style;
    const start = this.cursor.offset;
    const end = wraps(style) ? this.nextOpportunity(item, start) : item.end;
    let collapsedFrom = end;
    while (collapsedFrom > start && isCollapsible(shaped.text.charCodeAt(collapsedFrom - 1), style)) collapsedFrom--;
    let hangsFrom = collapsedFrom;
    while (hangsFrom > start && hangsOrCollapses(shaped.text.charCodeAt(hangsFrom - 1), style)) hangsFrom--;

    // Measured from the item's start, the rounded widths of its parts add up to that of the whole.
    const toHanging = shaped.width(item.start, hangsFrom);
    const toCollapsed = shaped.width(item.start, collapsedFrom);
    if (hangsFrom > start) this.addContent(toHanging - shaped.width(item.start, start));
    if (collapsedFrom > hangsFrom) this.addHangingSpace(toCollapsed - toHanging);
    if (end > collapsedFrom && this.hasContent) this.addCollapsibleSpace(shaped.width(item.start, end) - toCollapsed);

    this.cursor.offset = end;
    if (end < item.end) this.noteHyphen(item, end);
    return end < item.end;
  }

  private nextOpportunity(item: InlineItem, start: i32): i32 {
    const shaped = this.paragraph.shaped;
    if (this.breaksAnywhere(item)) return shaped.clusterAfter(start, item.end);
    if (start < this.unbrokenStart || start >= this.unbrokenEnd) {
      let offset = start + 1;
      while (offset < item.end && !shaped.hasFlag(offset, UnitFlag.BreakBefore)) offset++;
      this.unbrokenStart = start;
      this.unbrokenEnd = offset;
    }
    return this.unbrokenEnd;
  }

  private breaksAfter(item: InlineItem): bool {
    const shaped = this.paragraph.shaped;
    if (item.end === shaped.text.length || shaped.text.charCodeAt(item.end) === LINE_FEED) return false;
    if (shaped.hasFlag(item.end, UnitFlag.BreakBefore)) return true;
    return this.breaksAnywhere(item) && shaped.hasFlag(item.end, UnitFlag.StartsCluster);
  }

  private breaksAnywhere(item: InlineItem): bool {
    return this.emergencyWrap !== OverflowWrap.Normal && emergencyWrapOf(item.renderer.style) >= this.emergencyWrap;
  }

  private noteHyphen(item: InlineItem, end: i32): void {
    if (this.paragraph.shaped.text.charCodeAt(end - 1) === SOFT_HYPHEN) this.hyphenated = item;
  }

  private addContent(width: LayoutUnit): void {
    this.advance(width);
    this.trailingSpace = 0;
    this.collapsibleSpace = 0;
    this.hasContent = true;
    this.segmentNeedsRoom = true;
  }

  private addHangingSpace(width: LayoutUnit): void {
    this.trailingSpace += this.advance(width);
    this.collapsibleSpace = 0;
    this.hasContent = true;
  }

  private addCollapsibleSpace(width: LayoutUnit): void {
    const added = this.advance(width);
    this.trailingSpace += added;
    this.collapsibleSpace += added;
  }

  /** Returns how much was added, which is less than asked at the limit. */
  private advance(width: LayoutUnit): LayoutUnit {
    const before = this.width;
    this.width = max(-MAX_UNIT, min(MAX_UNIT, before + width));
    return this.width - before;
  }
}
