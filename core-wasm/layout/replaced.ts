import { Axis, crossAxisOf } from "../geometry/axis";
import { fromPixels, INDEFINITE, LayoutUnit, MAX_UNIT } from "../geometry/layout-unit";
import { RenderBox } from "../render-tree/render-box";
import { RenderReplaced } from "../render-tree/render-replaced";
import { renderView } from "../render-tree/render-view";
import { aspectRatioOf, transferSize } from "./aspect-ratio";
import { borderAndPaddingSum } from "./box-edges";
import { Constraints } from "./constraints";
import {
  clampSize,
  containedContentSize,
  isContentBased,
  maxSize,
  minSize,
  preferredSizeOf,
  resolveSize,
  specifiedBlockSize,
  stretchedSize,
} from "./sizing";

const DEFAULT_OBJECT_WIDTH: f32 = 300;
const DEFAULT_OBJECT_HEIGHT: f32 = 150;

/** https://drafts.csswg.org/css2/#inline-replaced-width and #inline-replaced-height, for the border box. */
export function replacedSize(box: RenderBox, axis: Axis, constraints: Constraints): LayoutUnit {
  const specified = specifiedSize(box, axis, constraints);
  if (specified !== INDEFINITE) return specified;

  const other = crossAxisOf(axis);
  const otherSpecified = specifiedSize(box, other, constraints);
  const hasRatio = aspectRatioOf(box) > 0;
  let size: LayoutUnit;
  if (!hasRatio) size = naturalSize(box, axis, constraints);
  else if (otherSpecified !== INDEFINITE) size = transferSize(box, other, otherSpecified, constraints);
  else size = sizeWithinLimits(box, axis, constraints);
  if (axis === Axis.Block && constraints.ignoresBlockSize) return size;
  return clampSize(box, axis, size, constraints, size);
}

/** The inline size that the content asks for, whatever `width` and its limits say. */
export function replacedContentSize(box: RenderBox, constraints: Constraints): LayoutUnit {
  const blockSize = specifiedBlockSize(box, constraints);
  if (blockSize === INDEFINITE || aspectRatioOf(box) <= 0) return naturalSize(box, Axis.Inline, constraints);
  return transferSize(box, Axis.Block, blockSize, constraints);
}

function specifiedSize(box: RenderBox, axis: Axis, constraints: Constraints): LayoutUnit {
  if (axis === Axis.Block) return specifiedBlockSize(box, constraints);
  if (constraints.inlineSize !== INDEFINITE) return constraints.inlineSize;
  const length = preferredSizeOf(box.style, axis);
  const size = isContentBased(length) ? INDEFINITE : resolveSize(box, axis, length, constraints);
  return size === INDEFINITE ? size : clampSize(box, axis, size, constraints);
}

/** A natural dimension of the content box, or INDEFINITE. */
function naturalDimension(box: RenderBox, axis: Axis): LayoutUnit {
  const contained = containedContentSize(box, axis);
  if (contained !== INDEFINITE) return contained;
  const natural = changetype<RenderReplaced>(box).naturalSize;
  const pixels = axis === Axis.Inline ? natural.width : natural.height;
  return pixels < 0 ? INDEFINITE : fromPixels(pixels);
}

function naturalSize(box: RenderBox, axis: Axis, constraints: Constraints): LayoutUnit {
  const hasRatio = aspectRatioOf(box) > 0;
  if (
    hasRatio &&
    axis === Axis.Block &&
    (box.style.aspectRatio.ratio > 0 || naturalDimension(box, axis) === INDEFINITE)
  ) {
    return transferSize(box, Axis.Inline, naturalSize(box, Axis.Inline, constraints), constraints);
  }

  const basis = constraints.containingInline;
  const edges = borderAndPaddingSum(box, axis, basis);
  const dimension = naturalDimension(box, axis);
  if (dimension !== INDEFINITE) return dimension + edges;
  if (hasRatio) {
    const height = naturalDimension(box, Axis.Block);
    if (height !== INDEFINITE)
      return transferSize(box, Axis.Block, height + borderAndPaddingSum(box, Axis.Block, basis), constraints);
    // With a ratio and nothing else, it fills its room. A percentage of no known width counts as the default.
    if (basis !== INDEFINITE || box.style.width.isAuto) return max(edges, stretchedSize(box, axis, constraints));
  }
  return edges + fromPixels((axis === Axis.Inline ? DEFAULT_OBJECT_WIDTH : DEFAULT_OBJECT_HEIGHT) * renderView().scale);
}

/** https://drafts.csswg.org/css2/#min-max-widths: its table of violations keeps the ratio as far as the limits allow. */
function sizeWithinLimits(box: RenderBox, axis: Axis, constraints: Constraints): LayoutUnit {
  const natural = naturalSize(box, axis, constraints);
  if (axis === Axis.Inline && constraints.ignoresBlockSize) return natural;
  const other = crossAxisOf(axis);
  const otherNatural = naturalSize(box, other, constraints);
  const lower = minSize(box, other, constraints, otherNatural);
  const upper = max(lower, maxSize(box, other, constraints, otherNatural));
  const limited = upper === MAX_UNIT ? natural : min(natural, transferSize(box, other, upper, constraints));
  return max(limited, transferSize(box, other, lower, constraints));
}
