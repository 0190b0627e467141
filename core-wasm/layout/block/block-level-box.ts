import { Axis } from "../../geometry/axis";
import { INDEFINITE, LayoutUnit } from "../../geometry/layout-unit";
import { NodeKind } from "../../render-tree/node-kind";
import { RenderBlock } from "../../render-tree/render-block";
import { RenderBox } from "../../render-tree/render-box";
import { RenderKind } from "../../render-tree/render-object";
import { resolveEdges } from "../box-edges";
import { layoutBox } from "../layout-box";
import { placeBesideFloats } from "./beside-floats";
import { BlockFlow } from "./block-flow";
import { applyClearance } from "./clearance";
import { clearedSidesOf } from "./float-sides";
import { placeInlineAxis } from "./inline-placement";
import { layoutNestedBlock } from "./nested-block";

/** Lays out and places the next block-level box of a flow, which may also be one inside an inline. */
export function placeBlockLevelBox(flow: BlockFlow, box: RenderBox): void {
  resolveEdges(box, flow.childConstraints.containingInline);
  const hasClearance = clearedSidesOf(box) ? applyClearance(flow, box) : false;
  if (box.isBlockContainer && !changetype<RenderBlock>(box).isFormattingContextRoot) {
    layoutNestedBlock(flow, changetype<RenderBlock>(box), hasClearance);
  } else {
    placeIndependentBox(flow, box);
  }
  flow.noteBaselines(baselineInParent(box, box.firstBaseline), baselineInParent(box, lastBaselineOf(box)));
}

/** A box with a formatting context of its own: no margin collapses through its edges and no float enters it. */
function placeIndependentBox(flow: BlockFlow, box: RenderBox): void {
  const context = flow.context;
  if (context.floats.count || context.waitingSides) {
    placeBesideFloats(flow, box);
  } else {
    flow.addTopMargin(box.margin.top);
    box.y = flow.beginLine();
    layoutBox(box, flow.childConstraints);
    placeInlineAxis(box, flow.block, flow.block.contentWidth - box.marginBoxSize(Axis.Inline));
  }
  context.advanceTo(flow.top + box.y + box.height);
  context.addMargin(box.margin.bottom);
}

/** An inline block takes no baseline from a table in it, and takes the bottom of a scroller. */
function lastBaselineOf(box: RenderBox): LayoutUnit {
  if (box.kind === RenderKind.Table) return INDEFINITE;
  if (!box.isBlockContainer) return box.firstBaseline;
  // The text of a field scrolls within it.
  const isOfControl = box.isFormControl || box.parentBox!.hasNodeKind(NodeKind.Control);
  return box.isScrollContainer && !isOfControl ? box.height + box.margin.bottom : box.lastBaseline;
}

function baselineInParent(box: RenderBox, baseline: LayoutUnit): LayoutUnit {
  return baseline === INDEFINITE ? baseline : box.y + baseline;
}
