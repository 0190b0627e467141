import { INDEFINITE, LayoutUnit } from "../../geometry/layout-unit";
import { RenderBlock } from "../../render-tree/render-block";
import { RenderBox } from "../../render-tree/render-box";
import { Placement, RenderKind } from "../../render-tree/render-object";
import { Constraints } from "../constraints";
import { layoutLines } from "../inline/inline-layout";
import { definiteContentBlockSize, usedBlockSize } from "../sizing";
import { BlockFlow } from "./block-flow";
import { BlockFormattingContext } from "./block-formatting-context";
import { placeBlockLevelBox } from "./block-level-box";
import { alignContent } from "./content-alignment";
import { placeLegend } from "./fieldset";
import { Sides } from "./float-area";
import { placeOutsideMarker } from "./outside-marker";
import { quirkyPercentageBasis, stretchToViewport } from "./quirks";
import { staticPositionBetweenBlocks } from "./static-positions";

/** Lays out a block container that starts a block formatting context. */
export function layoutBlockRoot(block: RenderBlock, constraints: Constraints): void {
  const context = new BlockFormattingContext();
  const flow = new BlockFlow(block, context, 0, constraintsInside(block, constraints));
  flow.top = 0;
  context.offset = placeLegend(flow) + block.padding.top;
  const contentTop = context.offset;
  context.clamp.begin(block.style.webkitLineClamp);
  layoutContent(flow);

  const contentBottom = max(contentTop, max(context.nextOffset, context.floats.bottom(Sides.Both)));
  setBlockSize(block, constraints, context.clamp.finish(contentBottom));
}

/** Sizes a block whose content ends at `contentBottom`, and aligns the content in it. */
export function setBlockSize(block: RenderBlock, constraints: Constraints, contentBottom: LayoutUnit): void {
  const contentSize = contentBottom + block.padding.bottom + block.border.bottom;
  block.height = usedBlockSize(block, constraints, stretchToViewport(block, constraints, contentSize));
  block.contentExtent = contentSize;
  alignContent(block, block.height - contentSize);
}

export function constraintsInside(block: RenderBlock, constraints: Constraints): Constraints {
  const isWrapper = block.isAnonymous && block.kind === RenderKind.Block && !block.isFlexOrGridItem;
  const basis = isWrapper ? constraints.containingBlock : definiteContentBlockSize(block, constraints);
  return new Constraints(block.contentWidth, basis === INDEFINITE ? quirkyPercentageBasis(block, constraints) : basis);
}

export function layoutContent(flow: BlockFlow): void {
  const block = flow.block;
  block.contentShift = 0;
  if (block.inlineContent) {
    layoutLines(flow);
    return;
  }

  let marker: RenderBox | null = null;
  for (let i = 0; i < block.children.length; i++) {
    const child = changetype<RenderBox>(block.children[i]);
    if (child.placement === Placement.Block) placeBlockLevelBox(flow, child);
    else if (child.isFloating) flow.addFloat(child);
    else if (child.isAbsolute) child.staticPosition = staticPositionBetweenBlocks(flow, child);
    else if (child.placement === Placement.OutsideMarker) marker = child;
  }
  if (marker) placeOutsideMarker(flow, marker);
}
