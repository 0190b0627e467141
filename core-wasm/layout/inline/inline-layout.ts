import { Axis } from "../../geometry/axis";
import { LayoutUnit } from "../../geometry/layout-unit";
import { RenderInline } from "../../render-tree/render-inline";
import { RenderKind } from "../../render-tree/render-object";
import { BlockFlow } from "../block/block-flow";
import { placeBlockLevelBox } from "../block/block-level-box";
import { clearedSidesOf } from "../block/float-sides";
import { resolveBorder, resolveMargin, resolvePadding } from "../box-edges";
import { layoutBox } from "../layout-box";
import { balancingSlack } from "./balance";
import { PlacedLine, truncatesOverflow } from "./ellipsis";
import { edgeWidth, hasRoomAtEdge } from "./inline-edges";
import { Line } from "./line";
import { FIT_TOLERANCE, LineBreaker, LineRange, LineRoom } from "./line-breaker";
import { buildLine } from "./line-builder";
import { addBoxFragment, placeLine } from "./line-placement";
import { Cursor, InlineItem, ItemKind, Paragraph } from "./paragraph";
import { paragraphOf } from "./paragraph-builder";
import { SegmentEnd } from "./segment-reader";
import { alignHorizontally } from "./text-alignment";
import { indentOf, LineStart } from "./text-indent";
import { alignVertically } from "./vertical-alignment";
import { wraps } from "./white-space";

export { inlineContentSizes } from "./inline-intrinsic-sizes";

/** https://drafts.csswg.org/css2/#inline-formatting */
export function layoutLines(flow: BlockFlow): void {
  const paragraph = paragraphOf(flow.block);
  flow.block.inlineContent!.fragments = [];
  for (let i = 0; i < paragraph.items.length; i++) sizeItem(flow, paragraph.items[i]);
  paragraph.shareWidths();
  new InlineFormattingContext(flow, new LineBreaker(flow, paragraph)).layout();
}

function sizeItem(flow: BlockFlow, item: InlineItem): void {
  const basis = flow.block.contentWidth;
  if (item.kind === ItemKind.Atomic) {
    layoutBox(item.box, flow.fittingConstraints);
    item.width = item.box.marginBoxSize(Axis.Inline);
  } else if (item.kind === ItemKind.BoxStart || item.kind === ItemKind.BoxEnd) {
    item.width = edgeWidth(item.renderer, item.kind, basis);
  }
  if (item.kind !== ItemKind.BoxStart) return;
  const inline = changetype<RenderInline>(item.renderer);
  resolveMargin(inline.margin, inline.style, basis);
  resolveBorder(inline.border, inline.style);
  resolvePadding(inline.padding, inline.style, basis);
}

function makesLineReal(item: InlineItem): bool {
  if (item.kind === ItemKind.BoxStart || item.kind === ItemKind.BoxEnd) return hasRoomAtEdge(item.renderer, item.kind);
  return item.kind < ItemKind.Block;
}

class InlineFormattingContext {
  private readonly cursor: Cursor = new Cursor();
  private lineStart: LineStart = LineStart.Block;

  constructor(
    private readonly flow: BlockFlow,
    private readonly breaker: LineBreaker,
  ) {}

  private get paragraph(): Paragraph {
    return this.breaker.paragraph;
  }

  layout(): void {
    const items = this.paragraph.items;
    this.breaker.slack = balancingSlack(this.flow, this.paragraph);
    while (this.cursor.index < items.length) {
      let next = this.cursor.index;
      while (next < items.length && items[next].kind !== ItemKind.Block && !makesLineReal(items[next])) next++;
      if (next < items.length && items[next].kind !== ItemKind.Block) this.layoutLine();
      else if (next > this.cursor.index) this.layoutPhantomLine(next);
      else this.layoutBlock(this.paragraph.items[next]);
    }
  }

  private roomAt(y: LayoutUnit): LineRoom {
    const block = this.flow.block;
    return new LineRoom(y, 0, this.flow.bandAt(y, 0), indentOf(block, this.lineStart, block.contentWidth));
  }

  /** Tries lower and lower, until the line has room beside the floats for its whole height. */
  private layoutLine(): void {
    const flow = this.flow;
    const room = this.roomAt(flow.beginLine());
    while (true) {
      const range = this.breaker.breakLine(this.cursor, room);
      if (range.overflows && room.band.isNarrowed && wraps(flow.block.style)) {
        room.y = room.band.widensAt;
        room.height = 0;
        room.band = flow.bandAt(room.y, 0);
        continue;
      }
      const line = buildLine(flow.block, this.paragraph, range, this.breaker.startOffset(room), false);
      alignVertically(line);
      const band = flow.bandAt(room.y, max(room.height, line.height));
      if (band.width >= room.band.width) {
        this.finishLine(line, range, room);
        return;
      }
      room.height = line.height;
      room.band = band;
    }
  }

  private finishLine(line: Line, range: LineRange, room: LineRoom): void {
    const flow = this.flow;
    const block = flow.block;
    const fragments = block.inlineContent!.fragments;
    const firstFragment = fragments.length;
    const isLast = range.reason !== SegmentEnd.Opportunity;
    placeLine(flow, line, alignHorizontally(line, block.style, room, isLast), room.y);

    const baseline = room.y + line.root.baseline;
    const edge = line.isRightToLeft ? room.band.left : room.band.right;
    const placed = new PlacedLine(block, firstFragment, fragments.length, edge, baseline, line.isRightToLeft);
    if (line.width - line.hangingWidth > room.available + FIT_TOLERANCE && truncatesOverflow(block))
      placed.addEllipsis();
    const bottom = room.y + line.height;
    flow.context.clamp.addLine(placed, flow.top + bottom);
    const floats = this.breaker.floatsBelow;
    for (let i = 0; i < floats.length; i++) flow.placeFloat(floats[i], bottom);
    flow.endLine(baseline, range.reason === SegmentEnd.ForcedBreak ? this.clearedBottom(range, bottom) : bottom);
    this.cursor.moveTo(range.end);
    this.breaker.leaveFirstLine(this.cursor);
    this.lineStart = isLast ? LineStart.ForcedBreak : LineStart.SoftWrap;
  }

  /** A `<br>` with `clear` starts the next line below the floats. */
  private clearedBottom(range: LineRange, bottom: LayoutUnit): LayoutUnit {
    let index = range.end.index - 1;
    while (this.paragraph.items[index].kind !== ItemKind.ForcedBreak) index--;
    const renderer = this.paragraph.items[index].renderer;
    const sides = renderer.kind === RenderKind.LineBreak ? clearedSidesOf(renderer) : 0;
    return sides ? max(bottom, this.flow.offsetClearOf(sides)) : bottom;
  }

  /** A line with nothing in its flow takes no room and lets margins collapse through it, but it places its boxes. */
  private layoutPhantomLine(endIndex: i32): void {
    const flow = this.flow;
    const items = this.paragraph.items;
    for (let i = this.cursor.index; i < endIndex; i++) {
      if (items[i].kind === ItemKind.Float && !this.breaker.hasPlaced(i)) flow.addFloat(items[i].box);
    }
    const range = new LineRange();
    range.start.moveTo(this.cursor);
    this.cursor.index = endIndex;
    range.end.moveTo(this.cursor);
    const room = this.roomAt(flow.nextOffset);
    const line = buildLine(flow.block, this.paragraph, range, 0, true);
    placeLine(flow, line, alignHorizontally(line, flow.block.style, room, true), room.y);
  }

  private layoutBlock(item: InlineItem): void {
    placeBlockLevelBox(this.flow, item.box);
    addBoxFragment(this.flow, item.box);
    this.cursor.index++;
    this.cursor.offset = item.end;
    this.breaker.leaveFirstLine(this.cursor);
    this.lineStart = LineStart.ForcedBreak;
  }
}
