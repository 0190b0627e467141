import { Axis } from "../../geometry/axis";
import { LayoutRect } from "../../geometry/layout-rect";
import { LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { RenderKind } from "../../render-tree/render-object";
import { aspectRatioOf } from "../aspect-ratio";
import { distributeToAutoMargins, marginAfterOf, marginBeforeOf } from "../box-edges";
import { Constraints } from "../constraints";
import { layoutBox } from "../layout-box";
import { clampSize, preferredSizeOf, stretchedSize } from "../sizing";
import { InsetSpan } from "./inset-span";
import { StaticEdge } from "./static-position";

/**
 * https://drafts.csswg.org/css-position-3/#abspos-layout. The containing block is given relative to the box's
 * `parentBox`, as its static position is.
 */
export function layoutAbsoluteBox(box: RenderBox, containingBlock: LayoutRect, isRightToLeft: bool): void {
  const inline = new InsetSpan(box, Axis.Inline, containingBlock, isRightToLeft);
  const block = new InsetSpan(box, Axis.Block, containingBlock, false);

  const constraints = new Constraints(containingBlock.width, containingBlock.height);
  constraints.availableInline = max(0, inline.size);
  constraints.fitsContent = !stretches(box, inline);
  const takesHeightFromRatio = aspectRatioOf(box) > 0 && (!constraints.fitsContent || !box.style.width.isAuto);
  if (box.style.height.isStretch || (stretches(box, block) && !takesHeightFromRatio)) {
    const stretched = stretchedSize(box, Axis.Block, new Constraints(containingBlock.width, max(0, block.size)));
    constraints.blockSize = clampSize(box, Axis.Block, stretched, constraints);
  }
  layoutBox(box, constraints);

  placeInSpan(box, inline);
  placeInSpan(box, block);
}

/** https://drafts.csswg.org/css-position-3/#abspos-auto-size */
function stretches(box: RenderBox, span: InsetSpan): bool {
  if (!span.hasBothInsets || !preferredSizeOf(box.style, span.axis).isAuto) return false;
  return (
    span.isStretchAligned ||
    (span.isNormallyAligned && box.kind !== RenderKind.Replaced && box.kind !== RenderKind.Table)
  );
}

/** https://drafts.csswg.org/css-position-3/#abspos-margins, then #abspos-alignment. */
function placeInSpan(box: RenderBox, span: InsetSpan): void {
  const axis = span.axis;
  let free: LayoutUnit = span.size - box.marginBoxSize(axis);
  if (span.hasBothInsets) {
    const centresOverflow = free < 0 && marginBeforeOf(box.style, axis).isAuto && marginAfterOf(box.style, axis).isAuto;
    if (!(centresOverflow && axis === Axis.Inline) && distributeToAutoMargins(box, axis, free)) free = 0;
  }
  const before = span.edge === StaticEdge.Before ? 0 : span.edge === StaticEdge.Center ? free / 2 : free;
  box.setOffset(axis, span.start + before + box.margin.before(axis));
}
