import { Axis } from "../../geometry/axis";
import { LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { resolveEdges } from "../box-edges";
import { Constraints } from "../constraints";
import { layoutBox, measureBox } from "../layout-box";
import { usedInlineSize } from "../sizing";
import { BlockFlow } from "./block-flow";
import { Band } from "./float-area";
import { placeInlineAxis } from "./inline-placement";

/** https://drafts.csswg.org/css2/#bfc-next-to-float: the border box goes at the first height where it meets no float. */
export function placeBesideFloats(flow: BlockFlow, box: RenderBox): void {
  let y = endTopMargins(flow, box);
  let height: LayoutUnit = 0;
  while (true) {
    const band = flow.bandAt(y, height);
    const constraints = constraintsIn(band, flow, box);
    const size = measureBox(box, constraints);
    if (band.isNarrowed && size.inlineSize > roomIn(band, flow, box)) {
      y = band.widensAt;
      height = 0;
    } else if (size.blockSize > height && !isSameRoom(flow.bandAt(y, size.blockSize), band)) {
      height = size.blockSize;
    } else {
      layoutBox(box, constraints);
      placeInlineAxis(box, flow.block, constraints.availableInline - box.marginBoxSize(Axis.Inline));
      box.x += leftIntrusion(band, flow, box.style.marginLeft.resolve(constraints.containingInline));
      box.y = y;
      return;
    }
  }
}

/** Floats that wait for the box's margin move down with it, unless they push it away: then the margin is clearance. */
function endTopMargins(flow: BlockFlow, box: RenderBox): LayoutUnit {
  const waitingWidth = flow.context.waitingWidth;
  if (waitingWidth > 0) {
    const constraints = narrowedBy(waitingWidth, flow);
    if (usedInlineSize(box, constraints) > constraints.availableInline) return flow.beginLine();
  }
  flow.addTopMargin(box.margin.top);
  return flow.beginLine();
}

function isSameRoom(a: Band, b: Band): bool {
  return a.left === b.left && a.right === b.right;
}

// A float may stand in the box's margin: only what reaches past the margin takes room from it.

function leftIntrusion(band: Band, flow: BlockFlow, margin: LayoutUnit): LayoutUnit {
  const covered = band.left - flow.block.contentLeft;
  return covered > 0 ? max(0, covered - margin) : 0;
}

function rightIntrusion(band: Band, flow: BlockFlow, margin: LayoutUnit): LayoutUnit {
  const covered = flow.block.contentLeft + flow.block.contentWidth - band.right;
  return covered > 0 ? max(0, covered - margin) : 0;
}

function constraintsIn(band: Band, flow: BlockFlow, box: RenderBox): Constraints {
  resolveEdges(box, flow.childConstraints.containingInline);
  return narrowedBy(leftIntrusion(band, flow, box.margin.left) + rightIntrusion(band, flow, box.margin.right), flow);
}

function narrowedBy(width: LayoutUnit, flow: BlockFlow): Constraints {
  const constraints = new Constraints(flow.childConstraints.containingInline, flow.childConstraints.containingBlock);
  constraints.availableInline -= width;
  return constraints;
}

/** The room for the border box. Its end margin may overflow, and a negative margin widens a side without floats. */
function roomIn(band: Band, flow: BlockFlow, box: RenderBox): LayoutUnit {
  const block = flow.block;
  const contentRight = block.contentLeft + block.contentWidth;
  const left = block.contentLeft + box.margin.left + leftIntrusion(band, flow, box.margin.left);
  const right = contentRight - box.margin.right - rightIntrusion(band, flow, box.margin.right);
  return block.isRightToLeft ? right - min(left, band.left) : max(right, band.right) - left;
}
