import { INDEFINITE, LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { RenderObject } from "../../render-tree/render-object";
import { Length, Position } from "../../style/style";
import { definiteContentBlockSize } from "../sizing";

/** https://drafts.csswg.org/css-position-3/#relpos-insets */
export function resolveRelativeOffset(object: RenderObject, parent: RenderBox): void {
  object.relativeX = 0;
  object.relativeY = 0;
  const style = object.style;
  if (style.position !== Position.Relative) return;

  // A box was told its containing block, which may be a grid area. An inline's is its block's content box.
  const constraints = object.isBox && !object.isTablePart ? changetype<RenderBox>(object).cache.laidOutWith : null;
  const width = constraints ? constraints.containingInline : parent.contentWidth;
  const height = constraints ? constraints.containingBlock : definiteHeightOf(parent);
  object.relativeX = parent.isRightToLeft
    ? -offsetFrom(style.right, style.left, width)
    : offsetFrom(style.left, style.right, width);
  object.relativeY = offsetFrom(style.top, style.bottom, height);
}

function definiteHeightOf(parent: RenderBox): LayoutUnit {
  const constraints = parent.cache.laidOutWith;
  // A row or a group of rows has no constraints, and what counts is the height that it asked for.
  if (!constraints) return parent.style.height.isFixed ? parent.style.height.resolve(0) : INDEFINITE;
  return parent.isAnonymous ? constraints.containingBlock : definiteContentBlockSize(parent, constraints);
}

function offsetFrom(start: Length, end: Length, basis: LayoutUnit): LayoutUnit {
  if (isResolvable(start, basis)) return start.resolve(max(0, basis));
  return isResolvable(end, basis) ? -end.resolve(max(0, basis)) : 0;
}

function isResolvable(inset: Length, basis: LayoutUnit): bool {
  return !inset.isAuto && !(inset.hasPercent && basis === INDEFINITE);
}
