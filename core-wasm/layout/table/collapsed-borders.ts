import { Edges } from "../../geometry/edges";
import { LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { RenderTableCell } from "../../render-tree/render-table";
import { BorderStyle, Display } from "../../style/style";
import { TableGrid, TrackRun } from "./table-grid";

/** One side of a table, a track or a cell, as it competes for a grid line. */
export class CollapsedBorder {
  constructor(
    readonly width: LayoutUnit,
    readonly style: BorderStyle,
    readonly color: u32,
    /** Boxes compete in order of precedence; this is the place of the border's box in that order. */
    readonly order: i32,
  ) {}

  /** https://drafts.csswg.org/css2/#border-conflict-resolution */
  beats(other: CollapsedBorder): bool {
    if (this.style === BorderStyle.None || other.style === BorderStyle.Hidden) return false;
    if (this.style === BorderStyle.Hidden || other.style === BorderStyle.None) return true;
    if (this.width !== other.width) return this.width > other.width;
    if (this.style === other.style) return this.order < other.order;
    return STYLES_BY_STRENGTH.indexOf(this.style) > STYLES_BY_STRENGTH.indexOf(other.style);
  }
}

const STYLES_BY_STRENGTH: StaticArray<BorderStyle> = [
  BorderStyle.Inset,
  BorderStyle.Groove,
  BorderStyle.Outset,
  BorderStyle.Ridge,
  BorderStyle.Dotted,
  BorderStyle.Dashed,
  BorderStyle.Solid,
  BorderStyle.Double,
];

const NO_BORDER = new CollapsedBorder(0, BorderStyle.None, 0, 0);
const INSIDE_CELL = new CollapsedBorder(0, BorderStyle.Hidden, 0, 0);

/** https://drafts.csswg.org/css-tables-3/#collapsed-borders: the winning border on each edge of each slot. */
export class CollapsedBorders {
  private readonly rowCount: i32;
  private readonly columnCount: i32;
  private readonly isRightToLeft: bool;
  /** By row line, then by column; likewise by row, then by column line. Both have one line more than tracks. */
  private readonly aboveSlots: StaticArray<CollapsedBorder>;
  private readonly beforeSlots: StaticArray<CollapsedBorder>;
  private order: i32 = 0;

  constructor(table: RenderBox, grid: TableGrid) {
    const rows = grid.rows.length;
    const columns = grid.columnCount;
    this.rowCount = rows;
    this.columnCount = columns;
    this.isRightToLeft = table.isRightToLeft;
    this.aboveSlots = new StaticArray<CollapsedBorder>((rows + 1) * (columns + 1)).fill(NO_BORDER);
    this.beforeSlots = new StaticArray<CollapsedBorder>((rows + 1) * (columns + 1)).fill(NO_BORDER);

    for (let i = 0; i < grid.cells.length; i++) this.addCell(grid.cells[i]);
    for (let i = 0; i < rows; i++) this.add(grid.rows[i], i, i + 1, 0, columns);
    for (let i = 0; i < grid.sections.length; i++) {
      const section = grid.sections[i];
      if (section.end > section.start) this.add(section.box, section.start, section.end, 0, columns);
    }
    for (let i = 0; i < grid.columns.length; i++) this.addColumns(grid.columns[i]);
    for (let i = 0; i < grid.columnGroups.length; i++) {
      this.add(grid.columnGroups[i].box, 0, rows, grid.columnGroups[i].start, grid.columnGroups[i].end);
    }
    this.add(table, 0, rows, 0, columns);
  }

  /** The border above a slot; `row` may be the row count. Outside the grid there is none. */
  above(row: i32, column: i32): CollapsedBorder {
    return column >= 0 && column < this.columnCount ? this.aboveSlots[this.indexOf(row, column)] : NO_BORDER;
  }

  /** The border on a slot's start side; `column` may be the column count. Outside the grid there is none. */
  before(row: i32, column: i32): CollapsedBorder {
    return row >= 0 && row < this.rowCount ? this.beforeSlots[this.indexOf(row, column)] : NO_BORDER;
  }

  findTableBorder(border: Edges): void {
    this.findHalves(border, 0, this.rowCount, 0, this.columnCount);
  }

  borderOf(cell: RenderTableCell): Edges {
    const border = new Edges();
    this.findHalves(border, cell.row, cell.row + cell.rowCount, cell.column, cell.column + cell.columnCount);
    return border;
  }

  /** Half of the widest border along each side of an area. */
  private findHalves(border: Edges, top: i32, bottom: i32, start: i32, end: i32): void {
    const left = this.isRightToLeft ? end : start;
    const right = this.isRightToLeft ? start : end;
    border.set(0, 0, 0, 0);
    if (top === bottom || start === end) return;
    for (let column = start; column < end; column++) {
      border.top = max(border.top, this.above(top, column).width / 2);
      border.bottom = max(border.bottom, this.above(bottom, column).width / 2);
    }
    for (let row = top; row < bottom; row++) {
      border.left = max(border.left, this.before(row, left).width / 2);
      border.right = max(border.right, this.before(row, right).width / 2);
    }
  }

  private addCell(cell: RenderTableCell): void {
    const bottom = cell.row + cell.rowCount;
    const end = cell.column + cell.columnCount;
    for (let row = cell.row; row < bottom; row++) {
      for (let column = cell.column; column < end; column++) {
        if (row > cell.row) this.aboveSlots[this.indexOf(row, column)] = INSIDE_CELL;
        if (column > cell.column) this.beforeSlots[this.indexOf(row, column)] = INSIDE_CELL;
      }
    }
    this.add(cell, cell.row, bottom, cell.column, end);
  }

  /** A column that spans several stands for as many columns; a group is one box around them. */
  private addColumns(run: TrackRun): void {
    const step = run.box.style.display === Display.TableColumn ? 1 : run.end - run.start;
    for (let column = run.start; column < run.end; column += step)
      this.add(run.box, 0, this.rowCount, column, column + step);
  }

  private add(box: RenderBox, top: i32, bottom: i32, start: i32, end: i32): void {
    const style = box.style;
    const order = this.order++;
    const topBorder = new CollapsedBorder(style.borderTopWidth, style.borderTopStyle, style.borderTopColor, order);
    const bottomBorder = new CollapsedBorder(
      style.borderBottomWidth,
      style.borderBottomStyle,
      style.borderBottomColor,
      order,
    );
    for (let column = start; column < end; column++) {
      compete(this.aboveSlots, this.indexOf(top, column), topBorder);
      compete(this.aboveSlots, this.indexOf(bottom, column), bottomBorder);
    }
    const leftBorder = new CollapsedBorder(style.borderLeftWidth, style.borderLeftStyle, style.borderLeftColor, order);
    const rightBorder = new CollapsedBorder(
      style.borderRightWidth,
      style.borderRightStyle,
      style.borderRightColor,
      order,
    );
    for (let row = top; row < bottom; row++) {
      compete(this.beforeSlots, this.indexOf(row, this.isRightToLeft ? end : start), leftBorder);
      compete(this.beforeSlots, this.indexOf(row, this.isRightToLeft ? start : end), rightBorder);
    }
  }

  private indexOf(row: i32, column: i32): i32 {
    return row * (this.columnCount + 1) + column;
  }
}

function compete(borders: StaticArray<CollapsedBorder>, index: i32, challenger: CollapsedBorder): void {
  if (challenger.beats(borders[index])) borders[index] = challenger;
}
