import { LayoutRect } from "../../geometry/layout-rect";
import { fragmentsOf } from "../../render-tree/bounds";
import { RenderBox } from "../../render-tree/render-box";
import { RenderInline } from "../../render-tree/render-inline";
import { RenderKind, RenderObject } from "../../render-tree/render-object";
import { gridAreaOf } from "../grid/grid-layout";

/** https://drafts.csswg.org/css-position-3/#def-cb, relative to the container, or to its block if it is inline. */
export function containingRectOf(box: RenderBox, container: RenderObject): LayoutRect {
  if (!container.isBox) return inlineContainingRect(changetype<RenderInline>(container));
  const containerBox = changetype<RenderBox>(container);
  return container.kind === RenderKind.Grid ? gridAreaOf(containerBox, box) : containerBox.paddingBox();
}

/** From the start of the first fragment's padding box to the end of the last one's. */
function inlineContainingRect(inline: RenderInline): LayoutRect {
  const fragments = fragmentsOf(inline);
  if (!fragments.length) return new LayoutRect();
  const first = fragments[0];
  const last = fragments[fragments.length - 1];
  const leftmost = inline.isRightToLeft ? last : first;
  const rightmost = inline.isRightToLeft ? first : last;
  const width = rightmost.x + rightmost.width - leftmost.x;
  const rect = new LayoutRect(leftmost.x, first.y, width, last.y + last.height - first.y).shrinkBy(inline.border);
  return inline.isRightToLeft ? rect.moveBy(min(0, width), 0) : rect;
}
