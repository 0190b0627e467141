import { Axis } from "../../geometry/axis";
import { INDEFINITE, LayoutUnit } from "../../geometry/layout-unit";
import { RenderBlock } from "../../render-tree/render-block";
import { aspectRatioOf } from "../aspect-ratio";
import { Constraints } from "../constraints";
import { beginLayout, endLayout } from "../layout-box";
import { specifiedBlockSize } from "../sizing";
import { BlockFlow } from "./block-flow";
import { constraintsInside, layoutContent, setBlockSize } from "./block-layout";
import { CollapsedMargins } from "./collapsed-margins";
import { Sides } from "./float-area";
import { FlowSummary } from "./flow-summary";
import { placeInlineAxis } from "./inline-placement";

/** Lays out a block that shares its parent's formatting context. Its edges are already resolved. */
export function layoutNestedBlock(parent: BlockFlow, block: RenderBlock, hasClearance: bool): void {
  if (replayLayout(parent, block)) return;

  const context = parent.context;
  const constraints = parent.childConstraints;
  const parentWasSettled = parent.isSettled;
  const irregularities = context.irregularities;
  beginLayout(block, constraints);
  alignInParent(parent, block);

  const flow = new BlockFlow(block, context, parent.left + block.x, constraintsInside(block, constraints));
  context.enter(flow);
  flow.addTopMargin(block.margin.top);
  if (block.contentTop) context.advanceTo(context.settle() + block.contentTop);
  layoutContent(flow);

  const collapsesThrough = endFlow(flow, constraints);
  if (collapsesThrough && parentWasSettled) context.settleWaiting();
  block.y = flow.isSettled ? flow.top - parent.top : 0;
  if (collapsesThrough) flow.leadingMargins.add(block.margin.bottom);
  if (!parentWasSettled) parent.leadingMargins.merge(flow.leadingMargins);
  context.addMargin(block.margin.bottom);
  if (collapsesThrough && hasClearance) context.marginsFollowClearance = true;

  const isRegular = !collapsesThrough && context.reusesLayouts && irregularities === context.irregularities;
  const isClearOfFloats = isRegular && context.floats.bottom(Sides.Both) <= flow.top;
  block.cache.flowSummary = isClearOfFloats ? summarize(flow) : null;
  endLayout(block, constraints);
}

function alignInParent(parent: BlockFlow, block: RenderBlock): void {
  placeInlineAxis(block, parent.block, parent.block.contentWidth - block.marginBoxSize(Axis.Inline));
}

/** Sets the block's height and moves the context to its end. Returns whether its margins collapse through it. */
function endFlow(flow: BlockFlow, constraints: Constraints): bool {
  const block = flow.block;
  const context = flow.context;
  const hasBottomEdge = block.border.bottom + block.padding.bottom > 0;
  if (!flow.isSettled) {
    setBlockSize(block, constraints, 0);
    if (block.height === 0) return true;
    context.settle();
  }

  const holdsMargins = hasBottomEdge || context.marginsFollowClearance;
  const contentBottom = max(block.contentTop, (holdsMargins ? context.nextOffset : context.offset) - flow.top);
  setBlockSize(block, constraints, contentBottom);
  // A height or a limit on it parts the last child's margin from the block's, and that margin is then lost.
  if (holdsMargins || block.height !== contentBottom || hasOwnHeight(block, constraints))
    context.advanceTo(flow.top + block.height);
  else context.offset = flow.top + block.height;
  return false;
}

function hasOwnHeight(block: RenderBlock, constraints: Constraints): bool {
  return specifiedBlockSize(block, constraints) !== INDEFINITE || aspectRatioOf(block) > 0;
}

function summarize(flow: BlockFlow): FlowSummary {
  const trailing = new CollapsedMargins();
  trailing.merge(flow.context.margins);
  return new FlowSummary(flow.leadingMargins, trailing);
}

/** An unchanged block that no float reaches only moves. */
function replayLayout(parent: BlockFlow, block: RenderBlock): bool {
  const summary = block.cache.flowSummary;
  const context = parent.context;
  if (!summary || context.waitingSides || !context.reusesLayouts) return false;
  if (!block.cache.isLaidOutWith(parent.childConstraints)) return false;
  const top: LayoutUnit = context.offset + context.margins.sizeWith(summary.leading);
  if (context.floats.bottom(Sides.Both) > top) return false;

  parent.addTopMargin(summary.leading.size);
  block.y = parent.beginLine();
  alignInParent(parent, block);
  context.advanceTo(top + block.height);
  context.addMargin(summary.trailing.size);
  return true;
}
