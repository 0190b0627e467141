import { LayoutUnit, MAX_UNIT } from "../../geometry/layout-unit";
import { RenderBlock } from "../../render-tree/render-block";
import { RenderBox } from "../../render-tree/render-box";
import { Placement } from "../../render-tree/render-object";
import { inlineContentSizes } from "../inline/inline-layout";
import { contributionOf } from "../intrinsic-sizes";
import { IntrinsicSizes } from "../layout-cache";
import { Sides } from "./float-area";
import { clearedSidesOf, floatSideOf } from "./float-sides";

/** The widest child, where floats stand side by side, and beside a box that avoids them, until something clears them. */
export function blockContentSizes(block: RenderBlock, blockBasis: LayoutUnit): IntrinsicSizes {
  if (block.inlineContent) return inlineContentSizes(block, blockBasis);

  let lower: LayoutUnit = 0;
  let upper: LayoutUnit = 0;
  let leftFloats: LayoutUnit = 0;
  let rightFloats: LayoutUnit = 0;
  for (let i = 0; i < block.children.length; i++) {
    const child = changetype<RenderBox>(block.children[i]);
    if (child.isAbsolute || child.placement === Placement.OutsideMarker) continue;
    const sizes = contributionOf(child, blockBasis);
    const cleared = clearedSidesOf(child);
    if (cleared & Sides.Left) leftFloats = 0;
    if (cleared & Sides.Right) rightFloats = 0;

    lower = max(lower, sizes.min);
    if (child.isFloating) {
      if (floatSideOf(child) === Sides.Left) leftFloats = min(MAX_UNIT, leftFloats + max(0, sizes.max));
      else rightFloats = min(MAX_UNIT, rightFloats + max(0, sizes.max));
      upper = max(upper, leftFloats + rightFloats);
    } else {
      upper = max(upper, sizes.max + (avoidsFloats(child) ? widthPastMargins(child, leftFloats, rightFloats) : 0));
      leftFloats = 0;
      rightFloats = 0;
    }
  }
  return new IntrinsicSizes(lower, upper);
}

function avoidsFloats(box: RenderBox): bool {
  return !box.isBlockContainer || changetype<RenderBlock>(box).isFormattingContextRoot;
}

function widthPastMargins(box: RenderBox, leftFloats: LayoutUnit, rightFloats: LayoutUnit): LayoutUnit {
  const left = leftFloats - max(0, box.style.marginLeft.resolve(0));
  const right = rightFloats - max(0, box.style.marginRight.resolve(0));
  return max(0, left) + max(0, right);
}
