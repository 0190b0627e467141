import { Axis } from "../../geometry/axis";
import { INDEFINITE, LayoutUnit } from "../../geometry/layout-unit";
import { borderAndPaddingSum, marginSum } from "../box-edges";
import { Constraints } from "../constraints";
import { borderBoxContributionOf, contentSizesOf } from "../intrinsic-sizes";
import { measureBox } from "../layout-box";
import { IntrinsicSizes, Measurement } from "../layout-cache";
import { minSize, minSizeOf, preferredSizeOf } from "../sizing";
import { GridAxis } from "./grid-axis";
import { GridItem } from "./grid-item";
import { Sizing } from "./track";

/** The item's room while the tracks of `axis` are being sized: only the other axis can be known. */
function sizingConstraints(item: GridItem, axis: Axis): Constraints {
  const grid = item.grid;
  if (axis === Axis.Inline) return item.constraintsIn(INDEFINITE, grid.rows.areaSize(item.row.span));
  return item.constraintsIn(grid.columns.areaSize(item.column.span), INDEFINITE);
}

/** What its percentage margins and padding refer to meanwhile. */
export function edgeBasisOf(item: GridItem, axis: Axis): LayoutUnit {
  return axis === Axis.Inline ? 0 : item.grid.columns.areaSize(item.column.span);
}

export function measureInColumns(item: GridItem): Measurement {
  const measured = measureBox(item.box, sizingConstraints(item, Axis.Block));
  item.measurement = measured;
  return measured;
}

export function findContributions(item: GridItem, axis: Axis): IntrinsicSizes {
  const basis = edgeBasisOf(item, axis);
  const margins = marginSum(item.box, axis, basis) + item.along(axis).extraMargin;
  if (item.along(axis).isSubgrid) {
    // Its items contribute for themselves.
    const edges = margins + borderAndPaddingSum(item.box, axis, basis);
    return new IntrinsicSizes(edges, edges);
  }
  if (axis === Axis.Block) {
    const height = measureInColumns(item).blockSize + margins;
    return new IntrinsicSizes(height, height);
  }
  const widths = borderBoxContributionOf(item.box, sizingConstraints(item, axis));
  return new IntrinsicSizes(widths.min + margins, widths.max + margins);
}

function contributionsOf(item: GridItem, axis: Axis): IntrinsicSizes {
  const along = item.along(axis);
  if (!along.contributions) along.contributions = findContributions(item, axis);
  return along.contributions!;
}

export function minContentContribution(item: GridItem, axis: Axis): LayoutUnit {
  return contributionsOf(item, axis).min + item.along(axis).shim;
}

export function maxContentContribution(item: GridItem, axis: Axis): LayoutUnit {
  return contributionsOf(item, axis).max + item.along(axis).shim;
}

/** https://drafts.csswg.org/css-grid-2/#minimum-contribution */
export function minimumContribution(item: GridItem, tracks: GridAxis): LayoutUnit {
  const axis = tracks.axis;
  const box = item.box;
  const preferred = preferredSizeOf(box.style, axis);
  const along = item.along(axis);
  if (along.isSubgrid || preferred.isFixed || preferred.isMinContent || preferred.isMaxContent)
    return minContentContribution(item, axis);

  const basis = edgeBasisOf(item, axis);
  const outside = marginSum(box, axis, basis) + along.extraMargin + along.shim;
  if (!hasAutomaticMinimum(item, axis)) return outside + specifiedMinimum(item, axis);
  const content = minContentContribution(item, axis);
  const limit = tracks.areaSize(along.span);
  return limit === INDEFINITE ? content : max(min(content, limit), outside + borderAndPaddingSum(box, axis, basis));
}

/** https://drafts.csswg.org/css-grid-2/#min-size-auto */
function hasAutomaticMinimum(item: GridItem, axis: Axis): bool {
  const along = item.along(axis);
  if (!minSizeOf(item.box.style, axis).isAuto || item.box.isScrollContainer) return false;
  return (along.minSizings & Sizing.Auto) !== 0 && !(along.spansFlexibleTrack && along.span.length > 1);
}

/** As in Chromium, a `min-height` that depends on the content counts as zero. */
function specifiedMinimum(item: GridItem, axis: Axis): LayoutUnit {
  const constraints = sizingConstraints(item, axis);
  if (axis === Axis.Inline && item.box.style.minWidth.isFitContent) return contentSizesOf(item.box, constraints).min;
  return minSize(item.box, axis, constraints);
}
