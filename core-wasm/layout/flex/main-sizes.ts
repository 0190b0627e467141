import { Axis } from "../../geometry/axis";
import { INDEFINITE, LayoutUnit, MAX_UNIT } from "../../geometry/layout-unit";
import { NodeKind } from "../../render-tree/node-kind";
import { RenderKind } from "../../render-tree/render-object";
import { RenderTable } from "../../render-tree/render-table";
import { Length } from "../../style/style";
import { measureContent } from "../alignment/stretching";
import { aspectRatioOf, transferLimits, transferSize } from "../aspect-ratio";
import { marginSum } from "../box-edges";
import { Constraints } from "../constraints";
import { contentSizesIgnoringRatio, contentSizesOf } from "../intrinsic-sizes";
import { measureBox } from "../layout-box";
import { IntrinsicSizes } from "../layout-cache";
import {
  clampSize,
  isContentBased,
  maxSize,
  maxSizeOf,
  minSize,
  minSizeOf,
  preferredSizeOf,
  resolveSize,
  specifiedBlockSize,
  usedInlineSize,
} from "../sizing";
import { FlexItem } from "./flex-item";
import { flexBasisOf } from "./flex-style";

/** https://drafts.csswg.org/css-flexbox-1/#algo-main-item */
export function determineHypotheticalMainSize(item: FlexItem): void {
  const lineSize = item.container.definiteLineSize;
  if (item.alignment.stretches && lineSize !== INDEFINITE) {
    // Limits that depend on the content's height wait until the item has its width.
    const cross = item.container.cross.axis;
    item.stretchedSize = clampSize(item.box, cross, lineSize - item.crossMargins, item.initialConstraints());
  }
  const constraints = item.initialConstraints();
  determineBaseSize(item, constraints);
  determineLimits(item, constraints);
  item.hypotheticalSize = item.clampMainSize(item.baseSize);
}

function determineBaseSize(item: FlexItem, constraints: Constraints): void {
  const box = item.box;
  const axis = item.container.main.axis;
  const basis = flexBasisOf(box.style, axis);
  const size = resolveSize(box, axis, basis, constraints, contentHeightFor(item, basis, constraints));
  if (size !== INDEFINITE) item.baseSize = size + (isContentBased(basis) ? 0 : captionsAround(item, constraints));
  else item.baseSize = axis === Axis.Inline ? contentWidths(item, constraints).max : contentHeight(item, constraints);
  const isFromRatio = axis === Axis.Block && aspectRatioOf(box) > 0;
  item.hasDefiniteBasis = isFromRatio || (size !== INDEFINITE && !isContentBased(basis));
}

/** A table's own sizes leave out its captions, while those of a flex item take them in. */
function captionsAround(item: FlexItem, constraints: Constraints): LayoutUnit {
  const box = item.box;
  if (box.kind !== RenderKind.Table || !item.container.isColumn) return 0;
  const captions = changetype<RenderTable>(box).grid.captions;
  const room = new Constraints(usedInlineSize(box, constraints), INDEFINITE);
  let height: LayoutUnit = 0;
  for (let i = 0; i < captions.length; i++) {
    height += measureBox(captions[i], room).blockSize + marginSum(captions[i], Axis.Block, room.containingInline);
  }
  return height;
}

function determineLimits(item: FlexItem, constraints: Constraints): void {
  const box = item.box;
  const axis = item.container.main.axis;
  const minimum = minSizeOf(box.style, axis);
  item.minSize = minSize(box, axis, constraints, contentHeightFor(item, minimum, constraints));
  item.maxSize = maxSize(box, axis, constraints, contentHeightFor(item, maxSizeOf(box.style, axis), constraints));
  if (box.kind === RenderKind.Table) {
    item.minSize = max(item.minSize, contentSizeSuggestion(item));
  } else if (minimum.isAuto && !box.isScrollContainer) {
    item.automaticMinimumBound = min(item.maxSize, specifiedSizeSuggestion(item, constraints));
  }
}

/** https://drafts.csswg.org/css-flexbox-1/#specified-size-suggestion, or MAX_UNIT for none. */
function specifiedSizeSuggestion(item: FlexItem, constraints: Constraints): LayoutUnit {
  const axis = item.container.main.axis;
  const preferred = preferredSizeOf(item.box.style, axis);
  // https://drafts.csswg.org/css-sizing-3/#min-content-zero
  const isCompressible = axis === Axis.Inline && preferred.hasPercent && item.box.hasNodeKind(NodeKind.Control);
  const size = resolveSize(item.box, axis, preferred, isCompressible ? new Constraints(0, INDEFINITE) : constraints);
  return size === INDEFINITE ? MAX_UNIT : size;
}

/** https://drafts.csswg.org/css-flexbox-1/#content-size-suggestion */
export function contentSizeSuggestion(item: FlexItem): LayoutUnit {
  const box = item.box;
  const constraints = item.initialConstraints();
  const isColumn = item.container.isColumn;
  const size = isColumn ? contentHeight(item, constraints) : contentWidths(item, constraints).min;
  if (box.kind === RenderKind.Replaced || aspectRatioOf(box) <= 0) return size;
  const withoutRatio = isColumn ? item.measurement!.blockSize : contentSizesIgnoringRatio(box, constraints).min;
  return transferLimits(box, item.container.cross.axis, max(size, withoutRatio), constraints);
}

function contentWidths(item: FlexItem, constraints: Constraints): IntrinsicSizes {
  const box = item.box;
  const sizes = contentSizesOf(box, constraints);
  if (box.kind !== RenderKind.Replaced || aspectRatioOf(box) <= 0) return sizes;
  if (specifiedBlockSize(box, constraints) !== INDEFINITE) return sizes;
  const limited = transferLimits(box, Axis.Block, sizes.max, constraints);
  return new IntrinsicSizes(limited, limited);
}

function contentHeight(item: FlexItem, constraints: Constraints): LayoutUnit {
  const box = item.box;
  const measured = measureContent(box, constraints);
  item.measurement = measured;
  if (box.kind === RenderKind.Replaced || aspectRatioOf(box) <= 0) return measured.blockSize;
  return transferSize(box, Axis.Inline, measured.inlineSize, constraints);
}

/** The content's height where a main size such as `min-content` needs it, else INDEFINITE. */
function contentHeightFor(item: FlexItem, length: Length, constraints: Constraints): LayoutUnit {
  return item.container.isColumn && isContentBased(length) ? contentHeight(item, constraints) : INDEFINITE;
}
