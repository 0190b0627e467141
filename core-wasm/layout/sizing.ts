import { Axis } from "../geometry/axis";
import { clampUnit, INDEFINITE, LayoutUnit, MAX_UNIT } from "../geometry/layout-unit";
import { RenderBox } from "../render-tree/render-box";
import { RenderKind } from "../render-tree/render-object";
import { BoxSizing, Length, Style } from "../style/style";
import { aspectRatioOf, transferLimits, transferSize } from "./aspect-ratio";
import { borderAndPaddingSum, marginSum } from "./box-edges";
import { Constraints } from "./constraints";
import { contentSizesOf } from "./intrinsic-sizes";
import { replacedSize } from "./replaced";
import { waitsForCellHeight } from "./table/cell-layout";

// Every size here is that of the border box. Nothing here changes a box.

export function preferredSizeOf(style: Style, axis: Axis): Length {
  return axis === Axis.Inline ? style.width : style.height;
}

export function minSizeOf(style: Style, axis: Axis): Length {
  return axis === Axis.Inline ? style.minWidth : style.minHeight;
}

export function maxSizeOf(style: Style, axis: Axis): Length {
  return axis === Axis.Inline ? style.maxWidth : style.maxHeight;
}

export function isContentBased(length: Length): bool {
  return length.isMinContent || length.isMaxContent || length.isFitContent;
}

/** The size that fills the room, or INDEFINITE. */
export function stretchedSize(box: RenderBox, axis: Axis, constraints: Constraints): LayoutUnit {
  const room = axis === Axis.Inline ? constraints.availableInline : constraints.containingBlock;
  if (room === INDEFINITE) return INDEFINITE;
  const basis = constraints.containingInline;
  return max(room - marginSum(box, axis, basis), borderAndPaddingSum(box, axis, basis));
}

/**
 * Resolves a sizing property. The result is INDEFINITE for `auto`, `none`, a percentage of an indefinite size, and
 * for a keyword such as `min-content` in the block axis when `contentBlockSize` is not known.
 */
export function resolveSize(
  box: RenderBox,
  axis: Axis,
  length: Length,
  constraints: Constraints,
  contentBlockSize: LayoutUnit = INDEFINITE,
): LayoutUnit {
  if (length.isAuto || length.isNone || length.isContent) return INDEFINITE;
  if (length.isStretch) return stretchedSize(box, axis, constraints);
  if (isContentBased(length)) {
    if (axis === Axis.Block) return contentBlockSize;
    const content = contentSizesOf(box, constraints);
    if (length.isMinContent) return content.min;
    if (length.isMaxContent) return content.max;
    const room = stretchedSize(box, axis, constraints);
    return room === INDEFINITE ? INDEFINITE : content.fitInto(room);
  }

  const basis = constraints.containingSize(axis);
  if (length.hasPercent && basis === INDEFINITE) return INDEFINITE;
  const size = max(0, length.resolve(max(0, basis)));
  const edges = borderAndPaddingSum(box, axis, constraints.containingInline);
  return box.style.boxSizing === BoxSizing.BorderBox ? max(size, edges) : clampUnit(<f64>size + edges);
}

/** `auto` counts as zero. */
export function minSize(
  box: RenderBox,
  axis: Axis,
  constraints: Constraints,
  content: LayoutUnit = INDEFINITE,
): LayoutUnit {
  const length = minSizeOf(box.style, axis);
  let size = resolveSize(box, axis, length, constraints, content);
  // In `calc(10px + 50%)` of an indefinite size, the percentage counts as zero.
  if (size === INDEFINITE && length.hasPercent)
    size = resolveSize(box, axis, length, new Constraints(max(0, constraints.containingInline), 0));
  return max(size, borderAndPaddingSum(box, axis, constraints.containingInline));
}

/** MAX_UNIT when there is none. */
export function maxSize(
  box: RenderBox,
  axis: Axis,
  constraints: Constraints,
  content: LayoutUnit = INDEFINITE,
): LayoutUnit {
  const size = resolveSize(box, axis, maxSizeOf(box.style, axis), constraints, content);
  return size === INDEFINITE ? MAX_UNIT : size;
}

export function clampSize(
  box: RenderBox,
  axis: Axis,
  size: LayoutUnit,
  constraints: Constraints,
  content: LayoutUnit = INDEFINITE,
): LayoutUnit {
  return max(minSize(box, axis, constraints, content), min(size, maxSize(box, axis, constraints, content)));
}

/** The block size that the parent or `height` gives, within its limits; else INDEFINITE. */
export function specifiedBlockSize(box: RenderBox, constraints: Constraints): LayoutUnit {
  if (constraints.blockSize !== INDEFINITE) return constraints.blockSize;
  if (constraints.ignoresBlockSize) return INDEFINITE;
  const size = resolveSize(box, Axis.Block, box.style.height, constraints);
  return size === INDEFINITE ? INDEFINITE : clampSize(box, Axis.Block, size, constraints);
}

/** https://drafts.csswg.org/css-sizing-4/#aspect-ratio-minimum */
export function hasRatioMinimum(box: RenderBox, axis: Axis): bool {
  return minSizeOf(box.style, axis).isAuto && !box.isScrollContainer;
}

/** https://drafts.csswg.org/css2/#Computing_widths_and_margins */
export function usedInlineSize(box: RenderBox, constraints: Constraints): LayoutUnit {
  let size = constraints.inlineSize;
  if (size === INDEFINITE) {
    if (box.kind === RenderKind.Replaced) return replacedSize(box, Axis.Inline, constraints);
    size = resolveSize(box, Axis.Inline, box.style.width, constraints);
    if (size === INDEFINITE) size = autoInlineSize(box, constraints);
    size = clampSize(box, Axis.Inline, size, constraints);
  }
  return box.kind === RenderKind.Table ? max(size, contentSizesOf(box, constraints).min) : size;
}

function autoInlineSize(box: RenderBox, constraints: Constraints): LayoutUnit {
  const hasRatio = aspectRatioOf(box) > 0;
  const fromRatio = hasRatio && specifiedBlockSize(box, constraints) !== INDEFINITE;
  const room = stretchedSize(box, Axis.Inline, constraints);
  if (fromRatio || constraints.fitsContent || box.alwaysFitsContent)
    return contentSizesOf(box, constraints).fitInto(room);
  return hasRatio ? transferLimits(box, Axis.Block, room, constraints) : room;
}

/** The block size that percentages inside the box resolve against, once its width is set; else INDEFINITE. */
export function definiteBlockSize(box: RenderBox, constraints: Constraints): LayoutUnit {
  if (constraints.blockSize !== INDEFINITE && !constraints.blockSizeIsDefinite) return INDEFINITE;
  const size = specifiedBlockSize(box, constraints);
  if (size !== INDEFINITE || constraints.ignoresBlockSize || aspectRatioOf(box) <= 0) return size;
  return clampSize(box, Axis.Block, transferSize(box, Axis.Inline, box.width, constraints), constraints);
}

/** The same for the content box: what the children's constraints take as `containingBlock`. */
export function definiteContentBlockSize(box: RenderBox, constraints: Constraints): LayoutUnit {
  const size = definiteBlockSize(box, constraints);
  return size === INDEFINITE ? size : max(0, size - box.borderAndPadding(Axis.Block));
}

/** https://drafts.csswg.org/css2/#Computing_heights_and_margins. `contentSize` includes the border and padding. */
export function usedBlockSize(box: RenderBox, constraints: Constraints, contentSize: LayoutUnit): LayoutUnit {
  if (constraints.blockSize !== INDEFINITE) return constraints.blockSize;
  const contained = waitsForCellHeight(box, constraints) ? 0 : containedContentSize(box, Axis.Block);
  const content = contained === INDEFINITE ? min(contentSize, MAX_UNIT) : contained + box.borderAndPadding(Axis.Block);
  if (constraints.ignoresBlockSize) return content;

  const height = box.style.height;
  let size = isContentBased(height) ? INDEFINITE : resolveSize(box, Axis.Block, height, constraints);
  let automatic = content;
  if (aspectRatioOf(box) > 0) {
    automatic = transferSize(box, Axis.Inline, box.width, constraints);
    if (size === INDEFINITE)
      size = height.isAuto && hasRatioMinimum(box, Axis.Block) ? max(automatic, content) : automatic;
  }
  return clampSize(box, Axis.Block, size === INDEFINITE ? content : size, constraints, automatic);
}

/** https://drafts.csswg.org/css-contain-2/#size-containment: what stands in for the content, or INDEFINITE. */
export function containedContentSize(box: RenderBox, axis: Axis): LayoutUnit {
  if (!box.containsSize(axis)) return INDEFINITE;
  return (axis === Axis.Inline ? box.style.containIntrinsicWidth : box.style.containIntrinsicHeight).resolve(0);
}
