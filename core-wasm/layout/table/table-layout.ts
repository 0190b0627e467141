import { Axis } from "../../geometry/axis";
import { INDEFINITE, LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { RenderKind } from "../../render-tree/render-object";
import { RenderTable, RenderTableCell } from "../../render-tree/render-table";
import { CaptionSide, Visibility } from "../../style/style";
import { borderAndPaddingSum, distributeToAutoMargins } from "../box-edges";
import { Constraints } from "../constraints";
import { contributionOf } from "../intrinsic-sizes";
import { layoutBox } from "../layout-box";
import { IntrinsicSizes } from "../layout-cache";
import { definiteBlockSize, usedBlockSize } from "../sizing";
import { findBorderSegments } from "./border-segments";
import { finishCell } from "./cell-layout";
import { RowHeights } from "./row-heights";
import { sameUnits } from "./share-out";
import { TableColumns } from "./table-columns";
import { TableGrid, TrackRun } from "./table-grid";
import { TableSolution } from "./table-solution";

export function tableContentSizes(box: RenderBox): IntrinsicSizes {
  const table = changetype<RenderTable>(box);
  const sizes = new TableColumns(table).intrinsicSizes();
  const edges = borderAndPaddingSum(table, Axis.Inline, INDEFINITE);
  let lower = sizes.min;
  const captions = table.grid.captions;
  for (let i = 0; i < captions.length; i++) lower = max(lower, contributionOf(captions[i], INDEFINITE).min - edges);
  return new IntrinsicSizes(lower, max(lower, sizes.max));
}

/** https://drafts.csswg.org/css-tables-3/#table-layout-algorithm */
export function layoutTable(box: RenderBox, constraints: Constraints): void {
  const table = changetype<RenderTable>(box);
  const columns = new TableColumns(table);
  columns.distribute();
  const hasHeight = !table.style.height.isAuto || definiteBlockSize(table, constraints) !== INDEFINITE;
  const last = table.grid.solution;
  const earlier = last !== null && last.hasHeight === hasHeight && last.columns.equals(columns) ? last : null;
  const rows = new RowHeights(table, columns, earlier ? earlier.rows : null);

  table.captionsAbove = layoutCaptions(table, CaptionSide.Top, 0);
  table.captionsBelow = layoutCaptions(table, CaptionSide.Bottom, 0);
  const gridHeight = sizeGridBox(table, rows, constraints);
  layoutCaptions(table, CaptionSide.Bottom, table.captionsAbove + gridHeight);
  table.height = table.captionsAbove + gridHeight + table.captionsBelow;

  const rowLines = placeRows(table, columns, rows);
  const solution = new TableSolution(columns, rows, rowLines, hasHeight);
  for (let row = 0; row < table.grid.rows.length; row++) {
    if (!earlier || !earlier.holdsFor(row, solution)) placeCells(table.grid, row, solution);
  }
  placeColumns(table, table.grid.columnGroups, columns, rowLines);
  placeColumns(table, table.grid.columns, columns, rowLines);
  setBaselines(table, rows, rowLines);
  const borders = table.grid.borders;
  if (!earlier || !sameUnits(earlier.rowLines, rowLines))
    table.setBorderSegments(borders ? findBorderSegments(borders, rowLines, columns.lines()) : []);
  table.grid.solution = solution;
}

/** Stacks the captions of one side from `top`, and returns their height. */
function layoutCaptions(table: RenderTable, side: CaptionSide, top: LayoutUnit): LayoutUnit {
  const captions = table.grid.captions;
  let y = top;
  for (let i = 0; i < captions.length; i++) {
    const caption = captions[i];
    if (caption.style.captionSide !== side) continue;
    layoutBox(caption, new Constraints(table.width, INDEFINITE));
    let free = table.width - caption.marginBoxSize(Axis.Inline);
    if (free > 0 && distributeToAutoMargins(caption, Axis.Inline, free)) free = 0;
    caption.x = caption.margin.left + (table.isRightToLeft ? free : 0);
    caption.y = y + caption.margin.top;
    y += caption.marginBoxSize(Axis.Block);
  }
  return y - top;
}

/** A table's `height` is a minimum, and the rows share what they do not need. Returns the grid box's height. */
function sizeGridBox(table: RenderTable, rows: RowHeights, constraints: Constraints): LayoutUnit {
  const rowCount = table.grid.rows.length;
  const edges = table.borderAndPadding(Axis.Block) + (rowCount ? 2 * table.spacing(Axis.Block) : 0);
  const needed = rows.extent(0, rowCount) + edges;
  const captions = constraints.blockSize === INDEFINITE ? 0 : table.captionsAbove + table.captionsBelow;
  const height = max(needed, usedBlockSize(table, constraints, needed) - captions);
  rows.fill(height - edges);

  let collapsed: LayoutUnit = 0;
  for (let row = 0; row < rowCount; row++) {
    if (isCollapsed(table.grid.rows[row])) collapsed += rows.heights[row] + table.spacing(Axis.Block);
  }
  return height - collapsed;
}

function isCollapsed(row: RenderBox): bool {
  return row.style.visibility === Visibility.Collapse;
}

/** Places sections and rows. Returns the top of each row in the table's box, then the bottom of the last. */
function placeRows(table: RenderTable, columns: TableColumns, rows: RowHeights): LayoutUnit[] {
  const grid = table.grid;
  const spacing = table.spacing(Axis.Block);
  const left = columns.left(0, grid.columnCount);
  const width = grid.columnCount ? columns.extent(0, grid.columnCount) : table.contentWidth;
  const lines: LayoutUnit[] = [];
  let y = table.captionsAbove + table.contentTop + (grid.rows.length ? spacing : 0);
  for (let i = 0; i < grid.sections.length; i++) {
    const section = grid.sections[i];
    const top = y;
    for (let row = section.start; row < section.end; row++) {
      const isShown = !isCollapsed(grid.rows[row]);
      lines.push(y);
      placeTrack(grid.rows[row], 0, y - top, width, isShown ? rows.heights[row] : 0);
      if (isShown) y += rows.heights[row] + spacing;
    }
    placeTrack(section.box, left, top, width, max(0, y - spacing - top));
  }
  lines.push(grid.rows.length ? y - spacing : y);
  return lines;
}

function placeTrack(track: RenderBox, x: LayoutUnit, y: LayoutUnit, width: LayoutUnit, height: LayoutUnit): void {
  const isResized = width !== track.width || height !== track.height;
  if (isResized) track.needsPaint = true;
  // Any other row is finished again only if one of its cells is.
  if (isResized || track.kind !== RenderKind.TableRow) track.needsFinishing = true;
  track.x = x;
  track.y = y;
  track.width = width;
  track.height = height;
}

function placeCells(grid: TableGrid, row: i32, solution: TableSolution): void {
  const columns = solution.columns;
  const cells = grid.rows[row].children;
  const rowLeft = columns.left(0, grid.columnCount);
  for (let i = 0; i < cells.length; i++) {
    const cell = changetype<RenderTableCell>(cells[i]);
    const lastRow = grid.rows[cell.row + cell.rowCount - 1];
    const height = lastRow.y + lastRow.height - grid.rows[cell.row].y;
    finishCell(cell, height, solution.rows.baselines[row], solution.hasHeight);
    const x = columns.left(cell.column, cell.column + cell.columnCount) - rowLeft;
    if (x !== cell.x || cell.needsFinishing) cell.parentBox!.needsFinishing = true;
    cell.x = x;
    cell.y = 0;
  }
}

function placeColumns(table: RenderTable, runs: TrackRun[], columns: TableColumns, rowLines: LayoutUnit[]): void {
  const height = rowLines[rowLines.length - 1] - rowLines[0];
  for (let i = 0; i < runs.length; i++) {
    const run = runs[i];
    const parent = run.box.parentBox!;
    const x = columns.left(run.start, run.end) - (parent === table ? 0 : parent.x);
    placeTrack(run.box, x, parent === table ? rowLines[0] : 0, columns.extent(run.start, run.end), height);
  }
}

function setBaselines(table: RenderTable, rows: RowHeights, rowLines: LayoutUnit[]): void {
  const last = table.grid.rows.length - 1;
  if (last < 0) return;
  table.firstBaseline = rowLines[0] + baselineOfRow(table.grid.rows[0], rows.baselines[0]);
  table.lastBaseline = rowLines[last] + baselineOfRow(table.grid.rows[last], rows.baselines[last]);
}

/** With no cell aligned to it, a row's baseline is the bottom of its lowest cell's content box. */
function baselineOfRow(row: RenderBox, baseline: LayoutUnit): LayoutUnit {
  if (baseline !== INDEFINITE) return baseline;
  let lowest: LayoutUnit = 0;
  for (let i = 0; i < row.children.length; i++) {
    const cell = changetype<RenderBox>(row.children[i]);
    lowest = max(lowest, row.height - cell.padding.bottom - cell.border.bottom);
  }
  return lowest;
}
