import { Axis } from "../../geometry/axis";
import { INDEFINITE, LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { RenderKind, RenderObject } from "../../render-tree/render-object";
import { renderView } from "../../render-tree/render-view";
import { Length, Style } from "../../style/style";
import { aspectRatioOf } from "../aspect-ratio";
import { marginAfterOf, marginBeforeOf, marginSum } from "../box-edges";
import { Constraints } from "../constraints";
import { isColumnFlex, isMultiLineFlex } from "../flex/flex-style";
import { layoutBox, measureBox } from "../layout-box";
import { Measurement } from "../layout-cache";
import { clampSize, isContentBased } from "../sizing";

export function autoMarginCount(style: Style, axis: Axis): i32 {
  return <i32>marginBeforeOf(style, axis).isAuto + <i32>marginAfterOf(style, axis).isAuto;
}

/** https://drafts.csswg.org/css-align-3/#valdef-align-self-stretch: fills `room` as far as the box's limits allow. */
export function fillingSize(box: RenderBox, axis: Axis, room: LayoutUnit, constraints: Constraints): LayoutUnit {
  const needsContent = axis === Axis.Block && hasContentBasedHeightLimit(box.style);
  const content = needsContent ? measureContent(box, constraints).blockSize : INDEFINITE;
  return clampSize(box, axis, room - marginSum(box, axis, constraints.containingInline), constraints, content);
}

export function hasContentBasedHeightLimit(style: Style): bool {
  return isContentBased(style.minHeight) || isContentBased(style.maxHeight);
}

/** Measures the box as though it had no `height` and no limits on it. */
export function measureContent(box: RenderBox, constraints: Constraints): Measurement {
  const content = new Constraints(constraints.containingInline, constraints.containingBlock);
  content.availableInline = constraints.availableInline;
  content.fitsContent = constraints.fitsContent;
  content.inlineSize = constraints.inlineSize;
  content.ignoresBlockSize = true;
  return measureBox(box, content);
}

/** Lays an item out for good. Most items keep the height that they were measured at, and so keep that layout too. */
export function layoutItem(box: RenderBox, constraints: Constraints, measured: Measurement | null): void {
  if (constraints.blockSize === INDEFINITE || dependsOnOwnHeight(box)) {
    layoutBox(box, constraints);
  } else if (measured !== null && isAsImposed(measured, constraints) && !dependsOnContainingHeight(box.style)) {
    layoutBox(box, measured.constraints);
  } else {
    // Its children are told no height, as in a trial, and so they keep their layouts.
    constraints.blockSizeIsDefinite = false;
    layoutBox(box, constraints);
  }
}

function isAsImposed(measured: Measurement, constraints: Constraints): bool {
  return (
    measured.blockSize === constraints.blockSize &&
    measured.constraints.containingInline === constraints.containingInline &&
    measured.constraints.inlineSize === constraints.inlineSize
  );
}

/** If not, its constraints leave that height out, and its cached layout outlives a change of the height. */
export function dependsOnContainingHeight(style: Style): bool {
  const sizes = isRelative(style.height) || isRelative(style.minHeight) || isRelative(style.maxHeight);
  return sizes || style.top.hasPercent || style.bottom.hasPercent;
}

function isRelative(length: Length): bool {
  return length.hasPercent || length.isStretch;
}

/** Whether imposing the very height that the box has anyway, which makes it definite, could change anything in it. */
function dependsOnOwnHeight(box: RenderBox): bool {
  if (aspectRatioOf(box) > 0) return true;
  if (box.kind === RenderKind.Flex) return itemsDependOnHeight(box);
  return !box.isBlockContainer || renderView().isQuirksMode || flowDependsOnHeight(box);
}

function flowDependsOnHeight(parent: RenderObject): bool {
  for (let i = 0; i < parent.children.length; i++) {
    const child = parent.children[i];
    if (!child.hasOwnStyle || child.isAbsolute) continue;
    if (dependsOnContainingHeight(child.style)) return true;
    if ((!child.isBox || child.isAnonymous) && flowDependsOnHeight(child)) return true;
  }
  return false;
}

function itemsDependOnHeight(flex: RenderBox): bool {
  const isColumn = isColumnFlex(flex.style);
  if (flex.style.rowGap.hasPercent || (isColumn && isMultiLineFlex(flex.style))) return true;
  for (let i = 0; i < flex.children.length; i++) {
    const item = changetype<RenderBox>(flex.children[i]);
    if (item.isAbsolute) continue;
    if (dependsOnContainingHeight(item.style) || heightReachesWidth(item)) return true;
    if (isColumn && (isRelative(item.style.flexBasis) || dependsOnOwnHeight(item))) return true;
  }
  return false;
}

/** Whether a definite height can change the box's intrinsic widths, through an aspect ratio in it or of its own. */
export function heightReachesWidth(box: RenderObject): bool {
  if (box.isBox && aspectRatioOf(changetype<RenderBox>(box)) > 0) return true;
  for (let i = 0; i < box.children.length; i++) {
    const child = box.children[i];
    if (!child.hasOwnStyle || child.isAbsolute) continue;
    const getsHeight =
      !child.isBox || child.isAnonymous || box.kind === RenderKind.Flex || isRelative(child.style.height);
    if (getsHeight && heightReachesWidth(child)) return true;
  }
  return false;
}
