import { Axis } from "../../geometry/axis";
import { INDEFINITE, LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { RenderTable, RenderTableCell } from "../../render-tree/render-table";
import { Display } from "../../style/style";
import { Constraints } from "../constraints";
import { resolveSize } from "../sizing";
import { baselineOfCell, isBaselineAligned, measureCellHeight } from "./cell-layout";
import { shareOut, sumOf } from "./share-out";
import { TableColumns } from "./table-columns";
import { TableGrid, TrackRun } from "./table-grid";

/** https://drafts.csswg.org/css-tables-3/#height-distribution */
export class RowHeights {
  readonly heights: LayoutUnit[];
  /** From the row's top; INDEFINITE when no cell is aligned to it. */
  readonly baselines: LayoutUnit[];
  /** Whether the row or a cell in it has a `height`. */
  private readonly isConstrained: bool[];
  private readonly percentages: f32[];
  /** What each row needs by itself, before cells that span rows and the table's height add to it. */
  private readonly ownHeights: LayoutUnit[];
  /** False for a row that was taken from the earlier layout. */
  readonly wasMeasured: bool[];
  private readonly startsSpan: bool[];
  private readonly grid: TableGrid;
  private readonly spacing: LayoutUnit;

  /** `earlier` is from a layout with the same columns, and is of no more use but for its `heights`. */
  constructor(table: RenderTable, columns: TableColumns, earlier: RowHeights | null) {
    const grid = table.grid;
    const count = grid.rows.length;
    this.grid = grid;
    this.spacing = table.spacing(Axis.Block);
    this.heights = earlier ? earlier.ownHeights : new Array<LayoutUnit>(count);
    this.baselines = earlier ? earlier.baselines : new Array<LayoutUnit>(count);
    this.isConstrained = earlier ? earlier.isConstrained : new Array<bool>(count);
    this.percentages = earlier ? earlier.percentages : new Array<f32>(count);
    this.startsSpan = earlier ? earlier.startsSpan : new Array<bool>(count);
    this.wasMeasured = new Array<bool>(count);
    this.ownHeights = new Array<LayoutUnit>(count);

    const spanning: RenderTableCell[] = [];
    for (let row = 0; row < count; row++) {
      // Any change within a row leaves it in need of finishing.
      if (!earlier || grid.rows[row].needsFinishing || this.startsSpan[row]) this.measureRow(row, columns, spanning);
      this.ownHeights[row] = this.heights[row];
    }
    for (let i = 0; i < spanning.length; i++) this.includeCell(spanning[i]);
    for (let i = 0; i < grid.sections.length; i++) {
      const section = grid.sections[i];
      if (section.box.style.height.isFixed)
        this.growTo(section.start, section.end, section.box.style.height.resolve(0));
    }
  }

  /** With the spacing between the rows. */
  extent(start: i32, end: i32): LayoutUnit {
    return sumOf(this.heights, start, end) + this.spacing * max(0, end - start - 1);
  }

  /** Grows the rows to fill a table that is higher than they are. The bodies take the room, if there are any. */
  fill(height: LayoutUnit): void {
    const sections = this.grid.sections;
    for (let i = 0; i < sections.length; i++) {
      const wanted = sections[i].box.style.height;
      const room = this.extentOf(sections[i]) + height - this.extent(0, this.heights.length);
      if (wanted.hasPercent) this.growTo(sections[i].start, sections[i].end, min(room, wanted.resolve(height)));
    }
    const excess = height - this.extent(0, this.heights.length);
    if (excess <= 0) return;

    const growing = sectionsToGrow(sections);
    const extents: LayoutUnit[] = [];
    for (let i = 0; i < growing.length; i++) extents.push(this.extentOf(growing[i]));
    if (
      !shareOut(
        excess,
        extents.map<f64>((extent: LayoutUnit): f64 => extent),
        extents,
      )
    ) {
      shareOut(excess, new Array<f64>(growing.length).fill(1), extents);
    }
    for (let i = 0; i < growing.length; i++) this.growTo(growing[i].start, growing[i].end, extents[i]);
  }

  private extentOf(section: TrackRun): LayoutUnit {
    return this.extent(section.start, section.end);
  }

  /** Cells that span rows go into `spanning`. */
  private measureRow(row: i32, columns: TableColumns, spanning: RenderTableCell[]): void {
    const box = this.grid.rows[row];
    this.wasMeasured[row] = true;
    this.heights[row] = 0;
    this.baselines[row] = INDEFINITE;
    this.includeHeightOf(box, row, box.style.height.resolve(0));
    for (let i = 0; i < box.children.length; i++) {
      const cell = changetype<RenderTableCell>(box.children[i]);
      const width = columns.extent(cell.column, cell.column + cell.columnCount);
      measureCellHeight(cell, width, columns.extent(0, this.grid.columnCount));
      if (isBaselineAligned(cell)) this.baselines[row] = max(this.baselines[row], baselineOfCell(cell));
    }
    for (let i = 0; i < box.children.length; i++) {
      const cell = changetype<RenderTableCell>(box.children[i]);
      if (cell.rowCount === 1) {
        this.includeCell(cell);
      } else {
        spanning.push(cell);
        this.startsSpan[row] = true;
      }
    }
  }

  private includeHeightOf(box: RenderBox, row: i32, size: LayoutUnit): void {
    const height = box.style.height;
    this.heights[row] = max(this.heights[row], size);
    if (height.isFixed || height.hasPercent) this.isConstrained[row] = true;
    if (height.hasPercent)
      this.percentages[row] = max(this.percentages[row], height.resolvePixels(100) - height.resolvePixels(0));
  }

  private includeCell(cell: RenderTableCell): void {
    const measured = cell.measured!;
    const shift = isBaselineAligned(cell) ? this.baselines[cell.row] - baselineOfCell(cell) : 0;
    const constraints = new Constraints(measured.constraints.containingInline, INDEFINITE);
    const height = max(measured.blockSize + shift, resolveSize(cell, Axis.Block, cell.style.height, constraints));
    if (cell.rowCount === 1) this.includeHeightOf(cell, cell.row, height);
    else this.growTo(cell.row, cell.row + cell.rowCount, height, true);
  }

  /** Percentage rows grow first; then those without a `height`, by their size; then any. */
  private growTo(start: i32, end: i32, extent: LayoutUnit, isForCell: bool = false): void {
    let excess = extent - this.extent(start, end);
    if (excess <= 0) return;
    const room = extent - this.spacing * (end - start - 1);
    for (let row = start; row < end && !isForCell; row++) {
      const growth = min(excess, max(0, <LayoutUnit>((<f64>room * this.percentages[row]) / 100) - this.heights[row]));
      this.heights[row] += growth;
      excess -= growth;
    }

    const freeBySize: f64[] = [];
    const free: f64[] = [];
    const bySize: f64[] = [];
    for (let row = start; row < end; row++) {
      freeBySize.push(this.isConstrained[row] ? 0 : this.heights[row]);
      free.push(this.isConstrained[row] ? 0 : 1);
      bySize.push(this.heights[row]);
    }
    if (shareOut(excess, freeBySize, this.heights, start)) return;
    if (isForCell && sumOf(this.heights, start, end) === 0) this.heights[end - 1] += excess;
    else if (!shareOut(excess, free, this.heights, start) && !shareOut(excess, bySize, this.heights, start)) {
      shareOut(excess, free.fill(1), this.heights, start);
    }
  }
}

function sectionsToGrow(sections: TrackRun[]): TrackRun[] {
  const filled = sections.filter((section: TrackRun): bool => section.end > section.start);
  const bodies = filled.filter((section: TrackRun): bool => section.box.style.display === Display.TableRowGroup);
  const candidates = bodies.length ? bodies : filled;
  const free = candidates.filter((section: TrackRun): bool => section.box.style.height.isAuto);
  return free.length ? free : candidates;
}
