import { Axis, crossAxisOf } from "../../geometry/axis";
import { GridAutoFlow } from "../../style/style";
import { Grid } from "./grid";
import { GridItem } from "./grid-item";
import { Occupancy } from "./occupancy";
import { MAX_TRACKS, Span } from "./span";

/**
 * https://drafts.csswg.org/css-grid-2/#auto-placement-algo. As there, rows and columns swap their meaning under
 * `grid-auto-flow: column`. Every span already counts from the first line of the implicit grid.
 */
export class AutoPlacement {
  private readonly items: GridItem[];
  private readonly rowAxis: Axis;
  private readonly isDense: bool;
  private readonly occupancy: Occupancy = new Occupancy();
  private columnCount: i32;
  private cursorRow: i32 = 0;
  private cursorColumn: i32 = 0;
  /** Every row before this one is full. */
  private firstOpenRow: i32 = 0;

  constructor(grid: Grid) {
    const flow = grid.box.style.gridAutoFlow;
    const rowAxis = flow === GridAutoFlow.Row || flow === GridAutoFlow.RowDense ? Axis.Block : Axis.Inline;
    const columns = grid.along(crossAxisOf(rowAxis));
    this.items = grid.items;
    this.rowAxis = rowAxis;
    this.isDense = flow === GridAutoFlow.RowDense || flow === GridAutoFlow.ColumnDense;
    this.columnCount = columns.leadingCount + columns.explicit.trackCount;
  }

  run(): void {
    const items = this.items;
    if (items.every((item) => item.column.span.isDefinite && item.row.span.isDefinite)) return;
    for (let i = 0; i < items.length; i++) {
      if (this.rowsOf(items[i]).isDefinite && this.columnsOf(items[i]).isDefinite) this.take(items[i]);
    }
    this.placeItemsLockedToRows();
    for (let i = 0; i < items.length; i++) this.columnCount = max(this.columnCount, this.columnsOf(items[i]).end);
    for (let i = 0; i < items.length; i++) {
      if (!this.rowsOf(items[i]).isDefinite) this.placeAtCursor(items[i]);
    }
  }

  private placeItemsLockedToRows(): void {
    const cursors = new Map<i32, i32>();
    for (let i = 0; i < this.items.length; i++) {
      const rows = this.rowsOf(this.items[i]);
      const columns = this.columnsOf(this.items[i]);
      if (!rows.isDefinite || columns.isDefinite) continue;
      const from = !this.isDense && cursors.has(rows.start) ? cursors.get(rows.start) : 0;
      columns.moveTo(this.occupancy.firstFreeColumn(rows.start, rows.end, from, columns.length));
      this.take(this.items[i]);
      cursors.set(rows.start, columns.end);
    }
  }

  private placeAtCursor(item: GridItem): void {
    const rows = this.rowsOf(item);
    const columns = this.columnsOf(item);
    if (this.isDense) this.rewindCursor();
    if (columns.isDefinite) {
      const row = columns.start < this.cursorColumn ? this.cursorRow + 1 : this.cursorRow;
      this.cursorRow = this.occupancy.firstFreeRow(columns, row, rows.length);
    } else {
      this.advanceToFreeArea(rows.length, columns.length);
      columns.moveTo(this.cursorColumn);
    }
    rows.moveTo(this.cursorRow);
    this.take(item);
    this.cursorRow = rows.start;
    this.cursorColumn = columns.end;
  }

  private rewindCursor(): void {
    while (this.occupancy.firstFreeColumn(this.firstOpenRow, this.firstOpenRow + 1, 0, 1) >= this.columnCount) {
      this.firstOpenRow++;
    }
    this.cursorRow = this.firstOpenRow;
    this.cursorColumn = 0;
  }

  private advanceToFreeArea(height: i32, width: i32): void {
    for (; ; this.cursorRow++) {
      const row = this.cursorRow;
      this.cursorColumn = this.occupancy.firstFreeColumn(row, row + height, this.cursorColumn, width, this.columnCount);
      if (this.cursorColumn + width <= this.columnCount) return;
      this.cursorColumn = 0;
    }
  }

  private take(item: GridItem): void {
    this.occupancy.take(this.rowsOf(item).clamp(0, MAX_TRACKS), this.columnsOf(item).clamp(0, MAX_TRACKS));
  }

  private rowsOf(item: GridItem): Span {
    return item.along(this.rowAxis).span;
  }

  private columnsOf(item: GridItem): Span {
    return item.along(crossAxisOf(this.rowAxis)).span;
  }
}
