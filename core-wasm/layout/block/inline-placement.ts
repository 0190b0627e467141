import { Axis } from "../../geometry/axis";
import { LayoutUnit } from "../../geometry/layout-unit";
import { RenderBlock } from "../../render-tree/render-block";
import { RenderBox } from "../../render-tree/render-box";
import { TextAlign } from "../../style/style";
import { distributeToAutoMargins } from "../box-edges";

/** https://drafts.csswg.org/css2/#blockwidth: sets `x`, given the space that the margin box leaves `free`. */
export function placeInlineAxis(box: RenderBox, parent: RenderBlock, free: LayoutUnit): void {
  const isAbsorbed = free > 0 && distributeToAutoMargins(box, Axis.Inline, free);
  box.x = parent.contentLeft + box.margin.left + (isAbsorbed ? 0 : spaceOnTheLeft(parent, free));
}

/** `<center>` and the `align` attribute align blocks as well as lines. */
function spaceOnTheLeft(parent: RenderBlock, free: LayoutUnit): LayoutUnit {
  if (free > 0) {
    const align = parent.style.textAlign;
    if (align === TextAlign.WebkitCenter) return free / 2;
    if (align === TextAlign.WebkitRight) return free;
    if (align === TextAlign.WebkitLeft) return 0;
  }
  return parent.isRightToLeft ? free : 0;
}
