import { LayoutUnit, MAX_UNIT } from "../../geometry/layout-unit";
import { RenderBlock } from "../../render-tree/render-block";
import { RenderObject } from "../../render-tree/render-object";
import { UnicodeBidi } from "../../style/style";
import { UnitFlag } from "../../text/protocol";
import { TextSlice } from "../../text/text-slice";
import { unicodeBidiOf } from "./bidi-controls";
import { styleOnLine } from "./first-line";
import { clonesEdges, edgeWidth } from "./inline-edges";
import { Line, LineBox, LinePiece } from "./line";
import { LineRange } from "./line-breaker";
import { InlineItem, ItemKind, Paragraph } from "./paragraph";
import { tabWidth } from "./tab-stops";
import { hangsOrCollapses, isCollapsible } from "./white-space";

/** `origin` is from the start of the block's content box to that of the line. */
export function buildLine(
  block: RenderBlock,
  paragraph: Paragraph,
  range: LineRange,
  origin: LayoutUnit,
  isPhantom: bool,
): Line {
  const isRightToLeft =
    unicodeBidiOf(block) === UnicodeBidi.Plaintext
      ? paragraph.shaped.hasFlag(range.start.offset, UnitFlag.InRightToLeftParagraph)
      : block.isRightToLeft;
  const line = new Line(isRightToLeft, isPhantom, paragraph.later !== null);
  new LineBuilder(
    line,
    paragraph,
    range,
    origin,
    new LineBox(block, styleOnLine(block, line.hasFirstLineStyles), null),
  ).build();
  return line;
}

/** Turns a range of items into a line's boxes and pieces. */
class LineBuilder {
  /** The line's text ends here, once collapsible spaces are removed. */
  private visibleEnd: i32 = 0;
  private hangingStart: i32 = 0;
  private hasContent: bool = false;
  private readonly basis: LayoutUnit;

  constructor(
    private readonly line: Line,
    private readonly paragraph: Paragraph,
    private readonly range: LineRange,
    private readonly origin: LayoutUnit,
    /** The innermost open box. */
    private box: LineBox,
  ) {
    this.basis = changetype<RenderBlock>(box.renderer).contentWidth;
  }

  build(): void {
    const items = this.paragraph.items;
    const range = this.range;
    const endsInsideItem = range.end.index < items.length && range.end.offset > items[range.end.index].start;
    const endIndex = range.end.index + i32(endsInsideItem);
    this.findTrailingSpace(endIndex);

    this.line.boxes.push(this.box);
    this.reopen(items[range.start.index].container);
    for (let i = range.start.index; i < endIndex; i++) this.add(items[i]);
    while (this.box.parent) this.close(range.end.offset, clonesEdges(this.box.renderer) && !this.line.isPhantom);
  }

  /** https://drafts.csswg.org/css-text-3/#white-space-phase-2 */
  private findTrailingSpace(endIndex: i32): void {
    const text = this.paragraph.shaped.text;
    const range = this.range;
    this.visibleEnd = range.end.offset;
    this.hangingStart = range.end.offset;
    for (let i = endIndex - 1; i >= range.start.index; i--) {
      const item = this.paragraph.items[i];
      const style = item.renderer.style;
      for (const start = max(item.start, range.start.offset); this.hangingStart > start; this.hangingStart--) {
        const unit = text.charCodeAt(this.hangingStart - 1);
        const isRemoved = item.kind === ItemKind.ForcedBreak || isCollapsible(unit, style);
        if (isRemoved && this.visibleEnd === this.hangingStart) this.visibleEnd--;
        else if (!hangsOrCollapses(unit, style)) return;
      }
    }
  }

  private add(item: InlineItem): void {
    switch (item.kind) {
      case ItemKind.Text:
        this.addText(item);
        break;
      case ItemKind.Tab:
        this.addPiece(item, item.start, tabWidth(item.renderer, this.origin + this.line.width));
        this.hasContent = true;
        break;
      case ItemKind.Atomic:
        this.addPiece(item, item.start, item.width).ownBox = this.addBox(item.renderer);
        this.hasContent = true;
        break;
      case ItemKind.ForcedBreak:
      case ItemKind.Absolute:
        this.addPiece(item, item.start, 0).followsContent = this.hasContent || this.line.width !== 0;
        break;
      case ItemKind.BoxStart:
        this.open(item.renderer, true);
        break;
      case ItemKind.BoxEnd:
        this.close(item.start, true);
        break;
    }
  }

  private addText(item: InlineItem): void {
    const text = this.paragraph.shaped.text;
    let start = max(item.start, this.range.start.offset);
    const end = min(item.end, this.visibleEnd);
    while (!this.hasContent && start < end && isCollapsible(text.charCodeAt(start), item.renderer.style)) start++;
    const split = max(start, min(end, this.hangingStart));
    this.addSlice(item, start, split);
    this.addSlice(item, split, end);
    if (item !== this.range.hyphenated) return;
    const hyphen = TextSlice.whole(item.hyphen);
    this.addPiece(item, end - 1, hyphen.width).slice = hyphen;
  }

  private addSlice(item: InlineItem, start: i32, end: i32): void {
    if (start >= end) return;
    const shaped = this.paragraph.shaped;
    const piece = this.addPiece(item, start, shaped.width(start, end));
    piece.slice = new TextSlice(shaped, start, end, (piece.level & 1) !== 0);
    this.hasContent = true;
  }

  private addPiece(item: InlineItem | null, offset: i32, width: LayoutUnit): LinePiece {
    const line = this.line;
    // https://unicode.org/reports/tr9/#L1: white space at the end of a line takes the paragraph's level.
    const isTrailing = offset >= this.hangingStart;
    const piece = new LinePiece(
      item,
      this.box,
      isTrailing ? i32(line.isRightToLeft) : this.paragraph.shaped.levelAt(offset),
    );
    if (item === null || item.kind === ItemKind.Absolute) piece.level = this.levelBetweenPieces(piece.level);
    piece.width = this.widen(width);
    piece.hangs = isTrailing;
    if (isTrailing) line.hangingWidth += piece.width;
    line.pieces.push(piece);
    this.box.hasPieces = true;
    return piece;
  }

  /** Something with no text must not cut a run in two, nor leave the box that it is in. */
  private levelBetweenPieces(nextLevel: i32): i32 {
    const pieces = this.line.pieces;
    if (!pieces.length) return this.box.parent ? nextLevel : i32(this.line.isRightToLeft);
    const previousLevel = pieces[pieces.length - 1].level;
    return this.box.parent && this.box.hasPieces ? previousLevel : min(previousLevel, nextLevel);
  }

  private addBox(renderer: RenderObject): LineBox {
    const box = new LineBox(renderer, styleOnLine(renderer, this.line.hasFirstLineStyles && !renderer.isBox), this.box);
    this.line.boxes.push(box);
    return box;
  }

  /** Opens the boxes that go on from the line before. */
  private reopen(container: RenderObject): void {
    if (container.isBox) return;
    this.reopen(container.parent!);
    this.open(container, clonesEdges(container) && !this.line.isPhantom);
  }

  private open(renderer: RenderObject, hasEdge: bool): void {
    this.box = this.addBox(renderer);
    this.box.hasStartEdge = hasEdge;
    if (hasEdge) this.widen(edgeWidth(renderer, ItemKind.BoxStart, this.basis));
  }

  private close(offset: i32, hasEdge: bool): void {
    const box = this.box;
    if (!box.hasPieces) this.addPiece(null, offset, 0);
    box.hasEndEdge = hasEdge;
    if (hasEdge) this.widen(edgeWidth(box.renderer, ItemKind.BoxEnd, this.basis));
    this.box = box.parent!;
    this.box.hasPieces = true;
  }

  /** Returns how much was added, which is less than asked at the limit. */
  private widen(width: LayoutUnit): LayoutUnit {
    const before = this.line.width;
    this.line.width = max(-MAX_UNIT, min(MAX_UNIT, before + width));
    return this.line.width - before;
  }
}
