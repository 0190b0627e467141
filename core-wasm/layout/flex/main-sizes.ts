import { Axis } from "../../geometry/axis";
import { INDEFINITE, LayoutUnit, MAX_UNIT } from "../../geometry/layout-unit";
import { RenderKind } from "../../render-tree/render-object";
import { Length } from "../../style/style";
import { measureContent } from "../alignment/stretching";
import { aspectRatioOf, transferLimits, transferSize } from "../aspect-ratio";
import { Constraints } from "../constraints";
import { contentSizesIgnoringRatio, contentSizesOf } from "../intrinsic-sizes";
import { IntrinsicSizes } from "../layout-cache";
import {
  isContentBased,
  maxSize,
  maxSizeOf,
  minSize,
  minSizeOf,
  preferredSizeOf,
  resolveSize,
  specifiedBlockSize,
} from "../sizing";
import { FlexItem } from "./flex-item";
import { flexBasisOf } from "./flex-style";

/** https://drafts.csswg.org/css-flexbox-1/#algo-main-item */
export function determineHypotheticalMainSize(item: FlexItem): void {
  const lineSize = item.container.definiteLineSize;
  if (item.alignment.stretches && lineSize !== INDEFINITE) item.stretchTo(lineSize, item.initialConstraints());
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
  if (size !== INDEFINITE) item.baseSize = size;
  else item.baseSize = axis === Axis.Inline ? contentWidths(item, constraints).max : contentHeight(item, constraints);
  const isFromRatio = axis === Axis.Block && aspectRatioOf(box) > 0;
  item.hasDefiniteBasis = isFromRatio || (size !== INDEFINITE && !isContentBased(basis));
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
  const size = resolveSize(item.box, axis, preferredSizeOf(item.box.style, axis), constraints);
  return size === INDEFINITE ? MAX_UNIT : size;
}

/** https://drafts.csswg.org/css-flexbox-1/#content-size-suggestion */
export function contentSizeSuggestion(item: FlexItem): LayoutUnit {
  const box = item.box;
  const constraints = item.initialConstraints();
  const mayOutgrowRatio = box.kind !== RenderKind.Replaced && aspectRatioOf(box) > 0;
  if (item.container.isColumn) {
    const height = contentHeight(item, constraints);
    return mayOutgrowRatio ? max(height, item.measurement!.blockSize) : height;
  }
  const width = contentWidths(item, constraints).min;
  return mayOutgrowRatio ? max(width, contentSizesIgnoringRatio(box, constraints).min) : width;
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
