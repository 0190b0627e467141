import { LayoutUnit, MAX_UNIT } from "../../geometry/layout-unit";
import { RenderBlock } from "../../render-tree/render-block";
import { RenderBox } from "../../render-tree/render-box";
import { Placement, RenderObject } from "../../render-tree/render-object";
import { BreakInside } from "../../style/style";

/** A stretch of the long column that stays together. */
class Piece {
  constructor(
    readonly top: LayoutUnit,
    readonly bottom: LayoutUnit,
  ) {}
}

/**
 * https://drafts.csswg.org/css-break-3/#possible-breaks, between blocks and between lines. A box is still one
 * rectangle afterwards, so one that shows its own extent, by a border or a background, is never broken.
 */
export class ColumnBreaks {
  private readonly pieces: Piece[] = [];
  /** Where in the long column each column starts. */
  private starts: LayoutUnit[] = [];
  /** After `fill`: the least by which a column was too short for its next piece. */
  private shortage: LayoutUnit = 0;
  private nextLine: i32 = 0;
  private stride: LayoutUnit = 0;

  constructor(
    private readonly row: RenderBlock,
    private readonly lineBottoms: LayoutUnit[],
    private readonly extent: LayoutUnit,
  ) {
    this.collect(row, 0, extent);
  }

  /** https://drafts.csswg.org/css-multicol-1/#cf: the least height at which the content fits in `count` columns. */
  balancedHeight(count: i32): LayoutUnit {
    let height = (this.extent + count - 1) / count;
    for (let i = 0; i < this.pieces.length; i++) height = max(height, this.pieces[i].bottom - this.pieces[i].top);
    for (this.fill(height); this.starts.length > count; this.fill(height)) height += this.shortage;
    return max(height, this.pieces.length ? this.pieces[0].bottom : 0);
  }

  /** Moves the content into columns that are `stride` apart, and returns how many it takes. */
  deal(height: LayoutUnit, stride: LayoutUnit): i32 {
    this.fill(height);
    this.stride = stride;
    this.moveContent(this.row, 0, 0);
    return this.starts.length;
  }

  private collect(block: RenderBlock, top: LayoutUnit, bottom: LayoutUnit): void {
    if (block.inlineContent) {
      this.collectLines(top, bottom);
      return;
    }
    for (let i = 0; i < block.children.length; i++) {
      const child = changetype<RenderBox>(block.children[i]);
      if (child.placement !== Placement.Block && !child.isFloating) continue;
      const childTop = top + child.y;
      if (isBreakable(child)) this.collect(changetype<RenderBlock>(child), childTop, childTop + child.height);
      else this.pieces.push(new Piece(childTop, childTop + child.height));
    }
  }

  /** A paragraph's first two lines stay together, and so do its last two, unless it is all that there is. */
  private collectLines(top: LayoutUnit, bottom: LayoutUnit): void {
    const lines = this.lineBottoms;
    while (this.nextLine < lines.length && lines[this.nextLine] <= top) this.nextLine++;
    const first = this.nextLine;
    while (this.nextLine < lines.length && lines[this.nextLine] <= bottom) this.nextLine++;
    const last = this.nextLine - 1;
    const keepsPairs = bottom - top < this.extent;
    for (let line = first; line <= last; line++) {
      if (keepsPairs && line < last && (line === first || line === last - 1)) continue;
      this.pieces.push(new Piece(top, lines[line]));
      top = lines[line];
    }
  }

  private fill(height: LayoutUnit): void {
    let start: LayoutUnit = 0;
    this.starts = [start];
    this.shortage = MAX_UNIT;
    for (let i = 1; i < this.pieces.length; i++) {
      const piece = this.pieces[i];
      const overflow = piece.bottom - start - height;
      if (overflow <= 0 || piece.top <= start) continue;
      this.shortage = min(this.shortage, overflow);
      start = piece.top;
      this.starts.push(start);
    }
  }

  private columnAt(offset: LayoutUnit): i32 {
    let column = this.starts.length - 1;
    while (column > 0 && this.starts[column] > offset) column--;
    return column;
  }

  /** The block's top is at `top` in the long column, and the block itself has moved to column `home`. */
  private moveContent(block: RenderBlock, top: LayoutUnit, home: i32): void {
    const content = block.inlineContent;
    for (let i = 0; content && i < content.fragments.length; i++) {
      const fragment = content.fragments[i];
      const column = this.columnAt(top + fragment.y + fragment.height / 2);
      fragment.x += (column - home) * this.stride;
      fragment.y -= this.starts[column] - this.starts[home];
    }
    this.moveBoxes(block, top, home);
  }

  private moveBoxes(parent: RenderObject, top: LayoutUnit, home: i32): void {
    for (let i = 0; i < parent.children.length; i++) {
      const child = parent.children[i];
      if (child.isBox) this.moveBox(changetype<RenderBox>(child), top, home);
      else this.moveBoxes(child, top, home);
    }
  }

  private moveBox(box: RenderBox, parentTop: LayoutUnit, home: i32): void {
    const position = box.staticPosition;
    const top = parentTop + (position ? position.y : box.y);
    // An absolute box has no height until the flow is finished.
    const column = this.columnAt(box.placement === Placement.Block || box.isAbsolute ? top : top + box.height / 2);
    box.moveBy((column - home) * this.stride, this.starts[home] - this.starts[column]);
    if (isBreakable(box)) this.moveContent(changetype<RenderBlock>(box), top, column);
  }
}

function isBreakable(box: RenderBox): bool {
  if (!box.isBlockContainer || changetype<RenderBlock>(box).isFormattingContextRoot) return false;
  const style = box.style;
  if (style.breakInside === BreakInside.Avoid || style.breakInside === BreakInside.AvoidColumn) return false;
  const hasBorder = (box.border.top | box.border.right | box.border.bottom | box.border.left) !== 0;
  return style.height.isAuto && !hasBorder && !(style.backgroundColor >>> 24) && !style.hasBackgroundImage;
}
