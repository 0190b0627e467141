import { Axis } from "../geometry/axis";
import { INDEFINITE, LayoutUnit, MAX_UNIT } from "../geometry/layout-unit";
import { NodeKind } from "../render-tree/node-kind";
import { RenderBlock } from "../render-tree/render-block";
import { RenderBox } from "../render-tree/render-box";
import { RenderColumns } from "../render-tree/render-columns";
import { RenderKind } from "../render-tree/render-object";
import { aspectRatioOf, transferLimits, transferSize } from "./aspect-ratio";
import { blockContentSizes } from "./block/block-intrinsic-sizes";
import { borderAndPaddingSum, marginSum } from "./box-edges";
import { columnsContentSizes } from "./columns/columns-layout";
import { Constraints } from "./constraints";
import { flexContentSizes } from "./flex/flex-layout";
import { gridContentSizes, repeatsToRelativeLimit } from "./grid/grid-layout";
import { IntrinsicSizes } from "./layout-cache";
import { replacedContentSize, replacedSize } from "./replaced";
import { clampSize, containedContentSize, hasRatioMinimum, minSize, resolveSize, specifiedBlockSize } from "./sizing";
import { tableContentSizes } from "./table/table-layout";

/**
 * https://drafts.csswg.org/css-sizing-3/#intrinsic-sizes: the border box around the content, whatever `width` and
 * its limits say. Of the constraints, the block sizes matter most: they reach the inline axis through aspect ratios.
 */
export function contentSizesOf(box: RenderBox, constraints: Constraints): IntrinsicSizes {
  if (box.kind === RenderKind.Replaced) {
    const size = replacedContentSize(box, constraints);
    return new IntrinsicSizes(size, size);
  }
  const sizes = contentSizesIgnoringRatio(box, constraints);
  if (aspectRatioOf(box) <= 0) return sizes;

  const blockSize = specifiedBlockSize(box, constraints);
  if (blockSize === INDEFINITE) {
    const lower = transferLimits(box, Axis.Block, sizes.min, constraints);
    return new IntrinsicSizes(lower, transferLimits(box, Axis.Block, sizes.max, constraints));
  }
  let size = transferSize(box, Axis.Block, blockSize, constraints);
  if (!box.style.width.isFixed && hasRatioMinimum(box, Axis.Inline)) size = max(size, sizes.min);
  return new IntrinsicSizes(size, size);
}

/** The same for a box that is not replaced, as though it had no aspect ratio. */
export function contentSizesIgnoringRatio(box: RenderBox, constraints: Constraints): IntrinsicSizes {
  const edges = borderAndPaddingSum(box, Axis.Inline, constraints.containingInline);
  const contained = containedContentSize(box, Axis.Inline);
  if (contained !== INDEFINITE) return new IntrinsicSizes(contained + edges, contained + edges);

  const cache = box.cache;
  const basis = percentageBasisInside(box, constraints);
  let sizes = cache.contentSizes;
  const mayDiffer = cache.contentSizesBasis !== basis || (box.kind === RenderKind.Grid && repeatsToRelativeLimit(box));
  if (!sizes || (mayDiffer && cache.allowsTrial())) {
    sizes = findContentSizes(box, basis, constraints);
    cache.contentSizes = sizes;
    cache.contentSizesBasis = basis;
  }
  return new IntrinsicSizes(min(MAX_UNIT, sizes.min + edges), min(MAX_UNIT, max(sizes.min, sizes.max) + edges));
}

function percentageBasisInside(box: RenderBox, constraints: Constraints): LayoutUnit {
  if (box.isAnonymous && box.kind === RenderKind.Block && !box.isFlexOrGridItem) return constraints.containingBlock;
  const size = constraints.blockSizeIsDefinite ? specifiedBlockSize(box, constraints) : INDEFINITE;
  return size === INDEFINITE ? size : max(0, size - borderAndPaddingSum(box, Axis.Block, constraints.containingInline));
}

/** Each formatting context gives the sizes of its content box. */
function findContentSizes(box: RenderBox, blockBasis: LayoutUnit, constraints: Constraints): IntrinsicSizes {
  if (box.kind === RenderKind.Columns) return columnsContentSizes(changetype<RenderColumns>(box), blockBasis);
  if (box.isBlockContainer) return blockContentSizes(changetype<RenderBlock>(box), blockBasis);
  if (box.kind === RenderKind.Flex) return flexContentSizes(box, blockBasis);
  if (box.kind === RenderKind.Grid) return gridContentSizes(box, blockBasis, constraints);
  return tableContentSizes(box);
}

/** https://drafts.csswg.org/css-sizing-3/#contributions: the margin box, given the parent's definite block size. */
export function contributionOf(box: RenderBox, containingBlock: LayoutUnit): IntrinsicSizes {
  const sizes = borderBoxContributionOf(box, new Constraints(INDEFINITE, containingBlock));
  const margins = marginSum(box, Axis.Inline, INDEFINITE);
  return new IntrinsicSizes(sizes.min + margins, sizes.max + margins);
}

/** The same without margins. The constraints may impose a block size, as on a stretched item. */
export function borderBoxContributionOf(box: RenderBox, constraints: Constraints): IntrinsicSizes {
  let lower: LayoutUnit;
  let upper: LayoutUnit;
  if (box.kind === RenderKind.Replaced) {
    upper = replacedSize(box, Axis.Inline, constraints);
    lower = upper;
  } else {
    const specified = resolveSize(box, Axis.Inline, box.style.width, constraints);
    const sizes =
      specified === INDEFINITE ? contentSizesOf(box, constraints) : new IntrinsicSizes(specified, specified);
    lower = clampSize(box, Axis.Inline, sizes.min, constraints);
    upper = clampSize(box, Axis.Inline, sizes.max, constraints);
    if (box.style.maxWidth.isFitContent) upper = min(upper, max(lower, contentSizesOf(box, constraints).max));
    if (box.kind === RenderKind.Table) lower = max(lower, contentSizesOf(box, constraints).min);
  }
  if (isCompressible(box, constraints)) lower = minSize(box, Axis.Inline, constraints);
  return new IntrinsicSizes(lower, max(lower, upper));
}

/** https://drafts.csswg.org/css-sizing-3/#min-content-zero */
function isCompressible(box: RenderBox, constraints: Constraints): bool {
  if (constraints.containingInline !== INDEFINITE) return false;
  if (box.kind === RenderKind.Replaced) return box.style.width.hasPercent || box.style.maxWidth.hasPercent;
  return box.hasNodeKind(NodeKind.Control) && box.style.width.hasPercent;
}
