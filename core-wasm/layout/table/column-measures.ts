import { Axis } from "../../geometry/axis";
import { INDEFINITE, LayoutUnit, MAX_UNIT } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { RenderKind } from "../../render-tree/render-object";
import { RenderTableCell } from "../../render-tree/render-table";
import { BoxSizing, Length } from "../../style/style";
import { borderAndPaddingSum } from "../box-edges";
import { Constraints } from "../constraints";
import { contentSizesOf } from "../intrinsic-sizes";
import { resolveSize } from "../sizing";
import { distributeAutomatically } from "./column-widths";
import { TableGrid } from "./table-grid";

const UNCONSTRAINED = new Constraints(INDEFINITE, INDEFINITE);

/** https://drafts.csswg.org/css-tables-3/#computing-column-measures, of a column or a cell. */
export class ColumnMeasure {
  min: LayoutUnit = 0;
  max: LayoutUnit = 0;
  /** From 0 to 100; 0 for none. */
  percent: f32 = 0;
  /** In fixed layout, what a cell's padding and border add to its percentage. */
  percentEdges: LayoutUnit = 0;
  /** It has a `width` that is a length. */
  isConstrained: bool = false;
  /** A column in which no cell starts, and with no width of its own, takes no room and no spacing. */
  isUsed: bool = false;

  get hasWidth(): bool {
    return this.isConstrained || this.percent > 0;
  }
}

export function measureColumns(grid: TableGrid, isFixed: bool, spacing: LayoutUnit): ColumnMeasure[] {
  const columns: ColumnMeasure[] = [];
  for (let i = 0; i < grid.columnCount; i++) columns.push(new ColumnMeasure());
  for (let i = 0; i < grid.columns.length; i++) {
    const run = grid.columns[i];
    for (let column = run.start; column < run.end; column++) measureColumnBox(run.box, columns[column], isFixed);
  }

  const spanning: RenderTableCell[] = [];
  for (let i = 0; i < grid.cells.length; i++) {
    const cell = grid.cells[i];
    columns[cell.column].isUsed = true;
    if (isFixed && cell.row > 0) continue;
    if (cell.columnCount > 1) spanning.push(cell);
    else if (!isFixed) includeCell(columns[cell.column], keptMeasureOf(cell));
    else if (!columns[cell.column].hasWidth) columns[cell.column] = measureCell(cell, true);
  }
  if (isFixed) for (let i = 0; i < columns.length; i++) columns[i].isUsed = true;

  spanning.sort(
    (a: RenderTableCell, b: RenderTableCell): i32 =>
      a.columnCount !== b.columnCount ? a.columnCount - b.columnCount : a.column - b.column,
  );
  for (let i = 0; i < spanning.length; i++) spreadCell(spanning[i], columns, isFixed, spacing);

  if (!isFixed) limitPercentages(columns);
  return columns;
}

function percentageOf(length: Length): f32 {
  return length.hasPercent && length.resolvePixels(0) === 0 ? length.resolvePixels(100) : 0;
}

function measureColumnBox(box: RenderBox, measure: ColumnMeasure, isFixed: bool): void {
  const group = box.parent!;
  const width =
    box.style.width.isAuto && group.kind === RenderKind.TableColumn && !isFixed ? group.style.width : box.style.width;
  measure.min = box.style.minWidth.isFixed ? box.style.minWidth.resolve(0) : 0;
  measure.max = max(measure.min, width.isFixed ? width.resolve(0) : 0);
  measure.percent = percentageOf(width);
  measure.isConstrained = width.isFixed;
  measure.isUsed = measure.max > 0 || measure.percent > 0;
}

function keptMeasureOf(cell: RenderTableCell): ColumnMeasure {
  if (!cell.cache.columnMeasure) cell.cache.columnMeasure = measureCell(cell, false);
  return cell.cache.columnMeasure!;
}

/** https://drafts.csswg.org/css-tables-3/#outer-min-content */
function measureCell(cell: RenderTableCell, isFixed: bool): ColumnMeasure {
  const measure = new ColumnMeasure();
  const style = cell.style;
  const width = fixedSize(cell, style.width, INDEFINITE);
  const lower = fixedSize(cell, style.minWidth, borderAndPaddingSum(cell, Axis.Inline, INDEFINITE));
  const upper = fixedSize(cell, style.maxWidth, MAX_UNIT);
  measure.isUsed = true;
  measure.isConstrained = width !== INDEFINITE;
  measure.percent = percentageOf(style.width);
  if (style.maxWidth.hasPercent) measure.percent = min(measure.percent, percentageOf(style.maxWidth));
  if (isFixed) {
    measure.max = measure.isConstrained ? max(lower, min(width, upper)) : 0;
    if (style.boxSizing === BoxSizing.ContentBox)
      measure.percentEdges = borderAndPaddingSum(cell, Axis.Inline, INDEFINITE);
    return measure;
  }
  const content = contentSizesOf(cell, UNCONSTRAINED);
  measure.min = max(lower, min(content.min, upper));
  measure.max = max(measure.min, min(measure.isConstrained ? width : content.max, upper));
  return measure;
}

/** A cell ignores keywords such as `min-content`. */
function fixedSize(cell: RenderTableCell, length: Length, otherwise: LayoutUnit): LayoutUnit {
  return length.isFixed ? resolveSize(cell, Axis.Inline, length, UNCONSTRAINED) : otherwise;
}

/** A width that is a length overrides the max-content widths of the column's other cells. */
function includeCell(column: ColumnMeasure, cell: ColumnMeasure): void {
  column.min = max(column.min, cell.min);
  if (cell.isConstrained && !column.isConstrained) column.max = cell.max;
  else if (cell.isConstrained || !column.isConstrained) column.max = max(column.max, cell.max);
  column.max = max(column.max, column.min);
  column.percent = max(column.percent, cell.percent);
  column.isConstrained = column.isConstrained || cell.isConstrained;
}

/** Gives the columns that a cell spans what it needs beyond what they have. */
function spreadCell(cell: RenderTableCell, columns: ColumnMeasure[], isFixed: bool, spacing: LayoutUnit): void {
  const measure = measureCell(cell, isFixed);
  const spanned = columns
    .slice(cell.column, cell.column + cell.columnCount)
    .filter((column: ColumnMeasure): bool => column.isUsed);
  const gaps = spacing * (spanned.length - 1);
  const lower = max(0, measure.min - gaps);
  const upper = max(0, measure.max - gaps);
  if (isFixed) {
    spreadEvenly(measure, upper, spanned);
    return;
  }
  spreadPercentage(measure.percent, spanned);
  const minimums = distributeAutomatically(spanned, lower, true);
  for (let i = 0; i < spanned.length; i++) spanned[i].min = max(spanned[i].min, minimums[i]);
  for (let i = 0; i < spanned.length; i++) spanned[i].max = max(spanned[i].max, spanned[i].min);
  const maximums = distributeAutomatically(spanned, upper, measure.isConstrained);
  for (let i = 0; i < spanned.length; i++) spanned[i].max = max(spanned[i].max, maximums[i]);
}

function spreadEvenly(cell: ColumnMeasure, width: LayoutUnit, spanned: ColumnMeasure[]): void {
  for (let i = 0; i < spanned.length; i++) {
    if (spanned[i].hasWidth) continue;
    spanned[i].max = width / spanned.length;
    spanned[i].percent = cell.percent / <f32>spanned.length;
    spanned[i].isConstrained = cell.isConstrained;
  }
}

/** What the cell's percentage has over the columns' goes to those without one, by their max-content widths. */
function spreadPercentage(percent: f32, spanned: ColumnMeasure[]): void {
  const others = spanned.filter((column: ColumnMeasure): bool => column.percent === 0);
  let total: f32 = 0;
  for (let i = 0; i < spanned.length; i++) {
    percent -= spanned[i].percent;
    if (spanned[i].percent === 0) total += <f32>spanned[i].max;
  }
  for (let i = 0; i < others.length && percent > 0; i++) {
    others[i].percent = total > 0 ? (percent * <f32>others[i].max) / total : percent / <f32>others.length;
  }
}

function limitPercentages(columns: ColumnMeasure[]): void {
  let left: f32 = 100;
  for (let i = 0; i < columns.length; i++) {
    columns[i].percent = min(columns[i].percent, left);
    left -= columns[i].percent;
  }
}
