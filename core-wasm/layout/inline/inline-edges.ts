import { LayoutUnit } from "../../geometry/layout-unit";
import { RenderObject } from "../../render-tree/render-object";
import { BoxDecorationBreak, Length } from "../../style/style";
import { ItemKind } from "./paragraph";

// An inline box's edge is named by the item that stands for it: BoxStart or BoxEnd.

function isLeft(box: RenderObject, edge: ItemKind): bool {
  return (edge === ItemKind.BoxStart) !== box.isRightToLeft;
}

function takesRoom(length: Length): bool {
  return !length.isZero && !length.isAuto;
}

/** Whether it has margin, border or padding there, which keeps its line from being empty. */
export function hasRoomAtEdge(box: RenderObject, edge: ItemKind): bool {
  const style = box.style;
  return isLeft(box, edge)
    ? style.borderLeftWidth > 0 || takesRoom(style.paddingLeft) || takesRoom(style.marginLeft)
    : style.borderRightWidth > 0 || takesRoom(style.paddingRight) || takesRoom(style.marginRight);
}

/** Its margin, border and padding there. */
export function edgeWidth(box: RenderObject, edge: ItemKind, basis: LayoutUnit): LayoutUnit {
  const style = box.style;
  return isLeft(box, edge)
    ? style.marginLeft.resolve(basis) + style.borderLeftWidth + max(0, style.paddingLeft.resolve(basis))
    : style.marginRight.resolve(basis) + style.borderRightWidth + max(0, style.paddingRight.resolve(basis));
}

export function clonesEdges(box: RenderObject): bool {
  return box.style.boxDecorationBreak === BoxDecorationBreak.Clone;
}

/** What `box-decoration-break: clone` adds where a line starts or ends inside `container`. */
export function clonedEdgeWidth(container: RenderObject, edge: ItemKind, basis: LayoutUnit): LayoutUnit {
  let width = 0;
  for (let box = container; !box.isBox; box = box.parent!) {
    if (clonesEdges(box)) width += edgeWidth(box, edge, basis);
  }
  return width;
}
