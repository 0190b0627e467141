import { Axis } from "../../geometry/axis";
import { LayoutRect } from "../../geometry/layout-rect";
import { LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { Align } from "../../style/style";
import { StaticEdge, StaticPosition } from "./static-position";

/** https://drafts.csswg.org/css-position-3/#inset-modified-containing-block, along one axis. */
export class InsetSpan {
  /** The left or top end. */
  start: LayoutUnit = 0;
  /** Negative when the insets cross. */
  size: LayoutUnit = 0;
  /** Where in the span the margin box goes. */
  edge: StaticEdge = StaticEdge.Before;
  hasBothInsets: bool = false;
  isNormallyAligned: bool = true;
  isStretchAligned: bool = false;

  constructor(
    box: RenderBox,
    readonly axis: Axis,
    containingBlock: LayoutRect,
    isReversed: bool,
  ) {
    const before = axis === Axis.Inline ? box.style.left : box.style.top;
    const after = axis === Axis.Inline ? box.style.right : box.style.bottom;
    const extent = containingBlock.size(axis);
    this.start = containingBlock.start(axis) + before.resolve(extent);
    this.size = extent - before.resolve(extent) - after.resolve(extent);
    this.hasBothInsets = !before.isAuto && !after.isAuto;

    if (this.hasBothInsets) this.align(box, isReversed);
    else if (before.isAuto && after.isAuto) this.startAt(box.staticPosition);
    else if (before.isAuto) this.edge = StaticEdge.After;
  }

  private align(box: RenderBox, isReversed: bool): void {
    const alignment = this.axis === Axis.Inline ? box.style.justifySelf : box.style.alignSelf;
    const keyword = alignment.keyword;
    this.isNormallyAligned = keyword === Align.Auto || keyword === Align.Normal;
    this.isStretchAligned = keyword === Align.Stretch;
    const isSelfReversed = this.axis === Axis.Inline && box.isRightToLeft;
    let isAfter = isReversed !== (keyword === Align.End || keyword === Align.FlexEnd);
    if (keyword === Align.SelfStart || keyword === Align.SelfEnd)
      isAfter = isSelfReversed !== (keyword === Align.SelfEnd);
    else if (keyword === Align.Left || keyword === Align.Right) isAfter = keyword === Align.Right;
    this.edge = keyword === Align.Center ? StaticEdge.Center : isAfter ? StaticEdge.After : StaticEdge.Before;
    if (this.size >= 0) return;
    // Insets that cross leave an empty span, at the one that is aligned to.
    if (this.edge !== StaticEdge.Before) this.start += this.edge === StaticEdge.After ? this.size : this.size / 2;
    this.size = 0;
  }

  /** Both insets are `auto`: the span reaches from the static position to the containing block's edge. */
  private startAt(position: StaticPosition | null): void {
    if (!position) return;
    const offset = position.offset(this.axis);
    const roomBefore = offset - this.start;
    const roomAfter = this.size - roomBefore;
    this.edge = position.edge(this.axis);
    if (this.edge === StaticEdge.Before) {
      this.start = offset;
      this.size = roomAfter;
    } else if (this.edge === StaticEdge.After) {
      this.size = roomBefore;
    } else {
      const half = min(roomBefore, roomAfter);
      this.start = offset - half;
      this.size = 2 * half;
    }
  }
}
