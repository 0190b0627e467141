import { Axis } from "../../geometry/axis";
import { LayoutUnit } from "../../geometry/layout-unit";
import { RenderBlock } from "../../render-tree/render-block";
import { RenderBox } from "../../render-tree/render-box";
import { Placement } from "../../render-tree/render-object";
import { borderAndPaddingSum } from "../box-edges";
import { BlockFlow } from "./block-flow";
import { CollapsedMargins } from "./collapsed-margins";
import { clearedSidesOf } from "./float-sides";

/**
 * https://drafts.csswg.org/css2/#flow-control. Moves the context so that the box's top margins, once added, bring it
 * just below the floats that it clears. Returns whether it has clearance.
 */
export function applyClearance(flow: BlockFlow, box: RenderBox): bool {
  const context = flow.context;
  const sides = clearedSidesOf(box);
  const margins = new CollapsedMargins();
  collectTopMargins(box, flow.childConstraints.containingInline, margins);

  // A float that waits for these very margins would move down with the box, however large they are.
  const clearsWaitingFloat = (context.waitingSides & sides) !== 0;
  const hypotheticalTop = context.offset + context.margins.sizeWith(margins);
  if (!clearsWaitingFloat && hypotheticalTop >= context.floats.bottom(sides)) return false;

  if (!flow.isSettled) context.settle();
  context.advanceTo(context.floats.bottom(sides) - margins.size);
  context.irregularities++;
  return true;
}

/** Looks ahead for the margins that collapse with the box's top one. Returns whether they collapse through it. */
function collectTopMargins(box: RenderBox, basis: LayoutUnit, margins: CollapsedMargins): bool {
  const style = box.style;
  margins.add(style.marginTop.resolve(basis));
  if (!box.isBlockContainer || style.borderTopWidth || style.paddingTop.resolve(basis)) return false;
  const block = changetype<RenderBlock>(box);
  if (block.isFormattingContextRoot || block.inlineContent) return false;

  for (let i = 0; i < block.children.length; i++) {
    const child = changetype<RenderBox>(block.children[i]);
    if (child.placement !== Placement.Block) continue;
    if (clearedSidesOf(child) || !collectTopMargins(child, basis, margins)) return false;
    margins.add(child.style.marginBottom.resolve(basis));
  }
  return !style.height.resolve(0) && !style.minHeight.resolve(0) && !borderAndPaddingSum(box, Axis.Block, basis);
}
