import { Axis } from "../../geometry/axis";
import { INDEFINITE, LayoutUnit, MAX_UNIT } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { AutoRepeat } from "../../style/style";
import { alignInRoom } from "../alignment/self-alignment";
import { heightReachesWidth, layoutItem } from "../alignment/stretching";
import { aspectRatioOf, transferLimits } from "../aspect-ratio";
import { borderAndPaddingSum } from "../box-edges";
import { Constraints } from "../constraints";
import { IntrinsicSizes } from "../layout-cache";
import { StaticEdge } from "../positioned/static-position";
import {
  definiteContentBlockSize,
  isContentBased,
  maxSize,
  maxSizeOf,
  minSize,
  minSizeOf,
  usedBlockSize,
} from "../sizing";
import { setStaticPositions } from "./absolute-areas";
import { findContributions } from "./contributions";
import { GridRoom } from "./explicit-grid";
import { Grid } from "./grid";
import { GridAxis } from "./grid-axis";
import { alignBaselines, setGridBaselines } from "./grid-baselines";
import { GridItem } from "./grid-item";
import { RenderGrid } from "./render-grid";
import { handDownExtents } from "./subgrids";
import { intrinsicColumnSizes, sizeTracks, stretchAutoTracks } from "./track-sizing";

export { gridAreaOf } from "./absolute-areas";

/** https://drafts.csswg.org/css-grid-2/#layout-algorithm */
export function layoutGrid(box: RenderBox, constraints: Constraints): void {
  const grid = new Grid(box, new GridRoom(box.contentWidth), blockRoomOf(box, constraints));
  grid.placeItems();
  sizeTracks(grid, grid.columns);
  sizeTracks(grid, grid.rows);
  box.height = usedBlockSize(box, constraints, grid.rows.extent + box.borderAndPadding(Axis.Block));
  if (!grid.rows.isSubgrid && grid.rows.size !== box.contentHeight) fitRowsToHeight(grid);
  if (grid.items.some((item) => rowsChangedItsWidth(item))) {
    sizeTracks(grid, grid.columns);
    sizeTracks(grid, grid.rows);
  }

  layoutItems(grid);
  alignItems(grid.items, grid.columns);
  alignItems(grid.items, grid.rows);
  setGridBaselines(grid);
  const renderGrid = changetype<RenderGrid>(box);
  renderGrid.columns = grid.columns;
  renderGrid.rows = grid.rows;
  setStaticPositions(renderGrid);
}

/** https://drafts.csswg.org/css-grid-2/#intrinsic-sizes, for the content box. */
export function gridContentSizes(box: RenderBox, blockBasis: LayoutUnit, constraints: Constraints): IntrinsicSizes {
  const room = repeatsToRelativeLimit(box) ? constraints : new Constraints(INDEFINITE, INDEFINITE);
  const blockRoom = blockBasis === INDEFINITE ? limitsOf(box, Axis.Block, room) : new GridRoom(blockBasis);
  const grid = new Grid(box, limitsOf(box, Axis.Inline, room), blockRoom);
  grid.placeItems();
  const sizes = intrinsicColumnSizes(grid);
  if (grid.rows.isSubgrid || !grid.items.some((item) => mayWidenWithRows(item))) return sizes;
  grid.columns.positionTracks(0);
  sizeTracks(grid, grid.rows);
  return intrinsicColumnSizes(grid);
}

/** If so, its intrinsic sizes depend on its containing block, which says how many columns it repeats. */
export function repeatsToRelativeLimit(box: RenderBox): bool {
  const style = box.style;
  if (style.gridTemplateColumns.autoRepeat === AutoRepeat.None) return false;
  return (
    style.minWidth.hasPercent || style.maxWidth.hasPercent || (style.minHeight.hasPercent && aspectRatioOf(box) > 0)
  );
}

/** The rows fill an imposed height even where that is not definite. */
function blockRoomOf(box: RenderBox, constraints: Constraints): GridRoom {
  if (constraints.blockSize !== INDEFINITE)
    return new GridRoom(max(0, constraints.blockSize - box.borderAndPadding(Axis.Block)));
  const size = definiteContentBlockSize(box, constraints);
  return size !== INDEFINITE || constraints.ignoresBlockSize
    ? new GridRoom(size)
    : limitsOf(box, Axis.Block, constraints);
}

function limitsOf(box: RenderBox, axis: Axis, constraints: Constraints): GridRoom {
  const edges = borderAndPaddingSum(box, axis, constraints.containingInline);
  let lower = isContentBased(minSizeOf(box.style, axis)) ? edges : minSize(box, axis, constraints);
  if (axis === Axis.Inline && box.style.width.isAuto && aspectRatioOf(box) > 0)
    lower = max(lower, transferLimits(box, Axis.Block, 0, constraints));
  const upper = isContentBased(maxSizeOf(box.style, axis)) ? MAX_UNIT : maxSize(box, axis, constraints);
  return new GridRoom(INDEFINITE, lower - edges, upper === MAX_UNIT ? upper : upper - edges);
}

/** Percentages and flexible rows gave the grid its height, and now resolve against it. */
function fitRowsToHeight(grid: Grid): void {
  const rows = grid.rows;
  rows.size = grid.box.contentHeight;
  if (grid.box.style.rowGap.hasPercent || rows.tracks.some((track) => track.dependsOnGridSize)) {
    sizeTracks(grid, rows);
  } else {
    stretchAutoTracks(rows);
    rows.positionTracks(grid.box.contentTop);
  }
}

function mayWidenWithRows(item: GridItem): bool {
  return item.column.contributions !== null && item.mayTakeRowHeight && heightReachesWidth(item.box);
}

/** Step 3 of https://drafts.csswg.org/css-grid-2/#algo-grid-sizing */
function rowsChangedItsWidth(item: GridItem): bool {
  if (!mayWidenWithRows(item)) return false;
  const before = item.column.contributions!;
  const after = findContributions(item, Axis.Inline);
  return before.min !== after.min || before.max !== after.max;
}

function layoutItems(grid: Grid): void {
  handDownExtents(grid.items, grid.columns);
  handDownExtents(grid.items, grid.rows);
  for (let i = 0; i < grid.items.length; i++) {
    const item = grid.items[i];
    const constraints = item.constraintsIn(grid.columns.areaSize(item.column.span), grid.rows.areaSize(item.row.span));
    layoutItem(item.box, constraints, item.measurement);
  }
}

/** https://drafts.csswg.org/css-grid-2/#alignment */
function alignItems(items: GridItem[], tracks: GridAxis): void {
  const axis = tracks.axis;
  alignBaselines(items, tracks);
  for (let i = 0; i < items.length; i++) {
    const box = items[i].box;
    const along = items[i].along(axis);
    const shim = along.alignment.edge === StaticEdge.Before ? along.shim : -along.shim;
    const offset = alignInRoom(box, along.alignment, tracks.alignment, tracks.areaSize(along.span)) + shim;
    box.setOffset(axis, tracks.areaOffset(along.span) + offset + box.margin.before(axis));
  }
}
