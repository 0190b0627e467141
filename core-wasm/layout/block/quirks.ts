import { Axis } from "../../geometry/axis";
import { INDEFINITE, LayoutUnit } from "../../geometry/layout-unit";
import { NodeKind } from "../../render-tree/node-kind";
import { RenderBlock } from "../../render-tree/render-block";
import { Placement, RenderKind } from "../../render-tree/render-object";
import { renderView } from "../../render-tree/render-view";
import { Constraints } from "../constraints";

function fillsViewport(block: RenderBlock): bool {
  return block.isRootElement || (block.hasNodeKind(NodeKind.Body) && block.placement === Placement.Block);
}

/** https://quirks.spec.whatwg.org/#the-percentage-height-calculation-quirk: percentages skip blocks of `auto` height. */
export function quirkyPercentageBasis(block: RenderBlock, constraints: Constraints): LayoutUnit {
  const basis = constraints.containingBlock;
  if (!renderView().isQuirksMode || basis === INDEFINITE || block.kind !== RenderKind.Block) return INDEFINITE;
  if (block.isAbsolute || block.isFlexOrGridItem || !block.style.height.isAuto) return INDEFINITE;
  return fillsViewport(block)
    ? max(0, basis - block.margin.sum(Axis.Block) - block.borderAndPadding(Axis.Block))
    : basis;
}

/** https://quirks.spec.whatwg.org/#the-html-element-fills-the-viewport-quirk, and the body's that follows it. */
export function stretchToViewport(block: RenderBlock, constraints: Constraints, contentSize: LayoutUnit): LayoutUnit {
  if (!renderView().isQuirksMode || constraints.containingBlock === INDEFINITE || !fillsViewport(block))
    return contentSize;
  return block.style.height.isAuto
    ? max(contentSize, constraints.containingBlock - block.margin.sum(Axis.Block))
    : contentSize;
}
