import { Axis } from "../../geometry/axis";
import { fromPixels, LayoutUnit } from "../../geometry/layout-unit";
import { isInlineLevel } from "../../render-tree/create-renderer";
import { RenderBox } from "../../render-tree/render-box";
import { RenderInline } from "../../render-tree/render-inline";
import { RenderObject } from "../../render-tree/render-object";
import { Style } from "../../style/style";
import { fontMetrics } from "../../text/font-metrics";
import { BlockFlow } from "../block/block-flow";
import { blockStaticPosition } from "../block/static-positions";
import { atomicInlineBaseline } from "../layout-box";
import { StaticEdge, StaticPosition } from "../positioned/static-position";
import { reorder } from "./bidi-reordering";
import { styleOnLine } from "./first-line";
import { InlineFragment } from "./inline-fragment";
import { Line, LineBox, LinePiece } from "./line";
import { ItemKind } from "./paragraph";

/** Adds an aligned line's fragments to its block, and moves the boxes on it into place. */
export function placeLine(flow: BlockFlow, line: Line, left: LayoutUnit, top: LayoutUnit): void {
  reorder(line.pieces);
  for (let i = 0; i < line.pieces.length; i++) line.pieces[i].container.lastPiece = i;
  for (let i = line.boxes.length - 1; i > 0; i--) {
    const parent = line.boxes[i].parent!;
    parent.lastPiece = max(parent.lastPiece, line.boxes[i].lastPiece);
  }

  const placer = new LinePlacer(flow, line, left, top, line.root);
  if (line.hasFirstLineStyles) placer.addLineBackground();
  for (let i = 0; i < line.pieces.length; i++) {
    placer.enter(line.pieces[i].container, i);
    placer.place(line.pieces[i]);
  }
  placer.enter(line.root, line.pieces.length);
}

/** Goes along a line from left to right. Each stretch of pieces in one inline box makes a fragment of that box. */
class LinePlacer {
  constructor(
    private readonly flow: BlockFlow,
    private readonly line: Line,
    private x: LayoutUnit,
    private readonly top: LayoutUnit,
    /** The innermost box that has an open fragment. */
    private current: LineBox,
  ) {}

  /** It needs a text to be painted with. */
  addLineBackground(): void {
    const line = this.line;
    const color = line.root.style.backgroundColor;
    for (let i = 0; color !== 0 && i < line.pieces.length; i++) {
      if (!line.pieces[i].slice) continue;
      const fragment = this.addContentArea(line.pieces[i].item!.renderer, line.root, line.root.style);
      fragment.width = line.width;
      fragment.lineBackground = color;
      return;
    }
  }

  /** Closes and opens fragments until the piece at `index` can go in `target`. */
  enter(target: LineBox, index: i32): void {
    while (this.current !== target) {
      if (this.current.depth >= target.depth) {
        this.close(index);
      } else {
        this.enter(target.parent!, index);
        this.open(target);
      }
    }
  }

  place(piece: LinePiece): void {
    const item = piece.item;
    if (!item) return;
    if (item.kind === ItemKind.Absolute) {
      item.box.staticPosition = this.staticPositionOf(item.box, piece.followsContent);
    } else if (item.kind === ItemKind.Atomic) {
      this.placeAtomic(item.box, piece.ownBox!);
    } else {
      const fragment = this.addContentArea(
        item.renderer,
        piece.container,
        styleOnLine(item.renderer, this.line.hasFirstLineStyles),
      );
      fragment.width = piece.width;
      fragment.slice = piece.slice;
    }
    this.x += piece.width;
  }

  private open(box: LineBox): void {
    const inline = changetype<RenderInline>(box.renderer);
    const hasLeftEdge = !box.fragment && (inline.isRightToLeft ? box.hasEndEdge : box.hasStartEdge);
    if (hasLeftEdge) this.x += inline.margin.left;
    const fragment = this.addContentArea(inline, box, box.style);
    fragment.hasLeftEdge = hasLeftEdge;
    if (hasLeftEdge) this.x += inline.border.left + inline.padding.left;
    if (!this.line.isPhantom) {
      const above = inline.border.top + inline.padding.top;
      fragment.y -= above;
      fragment.baseline += above;
      fragment.height += inline.border.sum(Axis.Block) + inline.padding.sum(Axis.Block);
    }
    fragment.baselineShift = box.baseline - box.parent!.baseline;
    box.fragment = fragment;
    this.current = box;
  }

  private close(nextPiece: i32): void {
    const box = this.current;
    const inline = changetype<RenderInline>(box.renderer);
    const fragment = box.fragment!;
    fragment.hasRightEdge = box.lastPiece < nextPiece && (inline.isRightToLeft ? box.hasStartEdge : box.hasEndEdge);
    if (fragment.hasRightEdge) this.x += inline.padding.right + inline.border.right;
    fragment.width = max(0, this.x - fragment.x);
    if (fragment.hasRightEdge) this.x += inline.margin.right;
    this.current = box.parent!;
  }

  /** https://drafts.csswg.org/css2/#inline-non-replaced */
  private addContentArea(renderer: RenderObject, box: LineBox, style: Style): InlineFragment {
    const fragment = new InlineFragment(renderer);
    fragment.parent = this.current.fragment;
    fragment.isOnFirstLine = this.line.hasFirstLineStyles;
    if (!this.line.isPhantom) {
      const font = fontMetrics(style);
      fragment.baseline = fromPixels(font.ascent);
      fragment.height = fromPixels(font.ascent + font.descent);
    }
    fragment.x = this.x;
    fragment.y = this.top + box.baseline - fragment.baseline;
    this.flow.block.inlineContent!.fragments.push(fragment);
    return fragment;
  }

  private placeAtomic(atomic: RenderBox, box: LineBox): void {
    const baseline = atomicInlineBaseline(atomic);
    atomic.x = this.x + atomic.margin.left;
    atomic.y = this.top + box.baseline - baseline;
    addBoxFragment(this.flow, atomic).baseline = baseline;
  }

  /** https://drafts.csswg.org/css-position-3/#staticpos-rect */
  private staticPositionOf(box: RenderBox, followsContent: bool): StaticPosition {
    if (!isInlineLevel(box.style.originalDisplay)) {
      return blockStaticPosition(this.flow, this.top + (followsContent ? this.line.height : 0));
    }
    return new StaticPosition(this.x, this.top, this.line.isRightToLeft ? StaticEdge.After : StaticEdge.Before);
  }
}

/** Marks the place in painting order of an atomic inline, or of a block inside an inline. */
export function addBoxFragment(flow: BlockFlow, box: RenderBox): InlineFragment {
  const fragment = new InlineFragment(box);
  fragment.x = box.x;
  fragment.y = box.y;
  fragment.width = box.width;
  fragment.height = box.height;
  flow.block.inlineContent!.fragments.push(fragment);
  return fragment;
}
