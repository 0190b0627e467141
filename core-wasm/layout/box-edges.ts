import { Axis } from "../geometry/axis";
import { Edges } from "../geometry/edges";
import { LayoutUnit } from "../geometry/layout-unit";
import { RenderBox } from "../render-tree/render-box";
import { Length, Style } from "../style/style";

// Percentages refer to the containing block's inline size, `basis`. They count as zero when that is INDEFINITE.

export function marginBeforeOf(style: Style, axis: Axis): Length {
  return axis === Axis.Inline ? style.marginLeft : style.marginTop;
}

export function marginAfterOf(style: Style, axis: Axis): Length {
  return axis === Axis.Inline ? style.marginRight : style.marginBottom;
}

/** `auto` gives zero. */
export function resolveMargin(edges: Edges, style: Style, basis: LayoutUnit): void {
  resolveLengths(edges, style.marginTop, style.marginRight, style.marginBottom, style.marginLeft, max(0, basis));
}

export function resolveBorder(edges: Edges, style: Style): void {
  edges.set(style.borderTopWidth, style.borderRightWidth, style.borderBottomWidth, style.borderLeftWidth);
}

export function resolvePadding(edges: Edges, style: Style, basis: LayoutUnit): void {
  resolveLengths(edges, style.paddingTop, style.paddingRight, style.paddingBottom, style.paddingLeft, max(0, basis));
  edges.set(max(0, edges.top), max(0, edges.right), max(0, edges.bottom), max(0, edges.left));
}

function resolveLengths(
  edges: Edges,
  top: Length,
  right: Length,
  bottom: Length,
  left: Length,
  basis: LayoutUnit,
): void {
  edges.set(top.resolve(basis), right.resolve(basis), bottom.resolve(basis), left.resolve(basis));
}

/** Sets the box's margin, border and padding. `layoutBox` does this first. */
export function resolveEdges(box: RenderBox, basis: LayoutUnit): void {
  box.findMargin(box.margin, basis);
  box.findBorder(box.border);
  box.findPadding(box.padding, basis);
}

const scratch = new Edges();

/** Leaves the box as it is, since its layout may be cached under another basis. */
export function marginSum(box: RenderBox, axis: Axis, basis: LayoutUnit): LayoutUnit {
  box.findMargin(scratch, basis);
  return scratch.sum(axis);
}

/** Leaves the box as it is, since its layout may be cached under another basis. */
export function borderAndPaddingSum(box: RenderBox, axis: Axis, basis: LayoutUnit): LayoutUnit {
  box.findBorder(scratch);
  const border = scratch.sum(axis);
  box.findPadding(scratch, basis);
  return border + scratch.sum(axis);
}

/** Gives `free` space to the box's `auto` margins in one axis, and tells whether it has any. */
export function distributeToAutoMargins(box: RenderBox, axis: Axis, free: LayoutUnit): bool {
  const before = marginBeforeOf(box.style, axis).isAuto;
  const after = marginAfterOf(box.style, axis).isAuto;
  if (!before && !after) return false;
  const share = before ? (after ? free / 2 : free) : 0;
  box.margin.setAlong(axis, box.margin.before(axis) + share, box.margin.after(axis) + free - share);
  return true;
}
