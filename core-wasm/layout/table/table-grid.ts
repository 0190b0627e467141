import { isCaption } from "../../render-tree/anonymous-tables";
import { RenderBox } from "../../render-tree/render-box";
import { RenderKind, RenderObject } from "../../render-tree/render-object";
import { RenderTable, RenderTableCell } from "../../render-tree/render-table";
import { Display } from "../../style/style";
import { CollapsedBorders } from "./collapsed-borders";
import { TableSolution } from "./table-solution";

/** Spans past this many columns are cut short. */
const MAX_COLUMNS = 8192;

/** A box that covers a run of rows or of columns. */
export class TrackRun {
  constructor(
    readonly box: RenderBox,
    readonly start: i32,
    readonly end: i32,
  ) {}
}

/** https://html.spec.whatwg.org/multipage/tables.html#forming-a-table: what lies in which rows and columns. */
export class TableGrid {
  readonly captions: RenderBox[] = [];
  /** The header first and the footer last. */
  readonly sections: TrackRun[] = [];
  readonly rows: RenderBox[] = [];
  readonly columns: TrackRun[] = [];
  readonly columnGroups: TrackRun[] = [];
  /** Row by row. */
  readonly cells: RenderTableCell[] = [];
  columnCount: i32 = 0;
  /** Null when borders are separate. */
  borders: CollapsedBorders | null = null;
  /** Of the latest layout. */
  solution: TableSolution | null = null;

  constructor(table: RenderTable) {
    const sections: RenderBox[] = [];
    for (let i = 0; i < table.children.length; i++) {
      const child = changetype<RenderBox>(table.children[i]);
      if (isCaption(child)) this.captions.push(child);
      else if (child.kind === RenderKind.TableColumn) this.addColumnOrGroup(child);
      else sections.push(child);
    }
    const header = takeFirst(sections, Display.TableHeaderGroup);
    const footer = takeFirst(sections, Display.TableFooterGroup);
    if (header) sections.unshift(header);
    if (footer) sections.push(footer);
    for (let i = 0; i < sections.length; i++) this.addSection(sections[i]);

    if (table.collapsesBorders) this.borders = new CollapsedBorders(table, this);
    for (let i = 0; i < this.cells.length; i++) this.setCollapsedBorder(this.cells[i]);
  }

  private addColumnOrGroup(box: RenderBox): void {
    const start = this.columnCount;
    for (let i = 0; i < box.children.length; i++) this.addColumnOrGroup(changetype<RenderBox>(box.children[i]));
    if (!box.children.length) {
      this.columnCount = min(MAX_COLUMNS, start + columnSpanOf(box));
      this.columns.push(new TrackRun(box, start, this.columnCount));
    } else {
      this.columnGroups.push(new TrackRun(box, start, this.columnCount));
    }
  }

  private addSection(section: RenderBox): void {
    const start = this.rows.length;
    const end = start + section.children.length;
    const takenUntilRow: i32[] = [];
    for (let i = 0; i < section.children.length; i++)
      this.addRow(changetype<RenderBox>(section.children[i]), end, takenUntilRow);
    this.sections.push(new TrackRun(section, start, end));
  }

  private addRow(row: RenderBox, sectionEnd: i32, takenUntilRow: i32[]): void {
    const index = this.rows.push(row) - 1;
    let column = 0;
    for (let i = 0; i < row.children.length; i++) {
      const cell = changetype<RenderTableCell>(row.children[i]);
      while (column < takenUntilRow.length && takenUntilRow[column] > index) column++;
      const node = cell.node;
      const rowSpan: i32 = node ? node.rowSpan : 1;
      cell.row = index;
      cell.rowCount = rowSpan ? min(rowSpan, sectionEnd - index) : sectionEnd - index;
      cell.column = min(column, MAX_COLUMNS - 1);
      cell.columnCount = min(columnSpanOf(cell), MAX_COLUMNS - cell.column);

      for (column = cell.column; column < cell.column + cell.columnCount; column++) {
        if (column === takenUntilRow.length) takenUntilRow.push(0);
        takenUntilRow[column] = max(takenUntilRow[column], index + cell.rowCount);
      }
      this.columnCount = max(this.columnCount, column);
      this.cells.push(cell);
    }
  }

  private setCollapsedBorder(cell: RenderTableCell): void {
    const borders = this.borders;
    const before = cell.collapsedBorder;
    const after = borders ? borders.borderOf(cell) : null;
    cell.collapsedBorder = after;
    if (before && after ? !before.equals(after) : before !== after) cell.cache.clear();
  }
}

function columnSpanOf(box: RenderObject): i32 {
  const node = box.node;
  return node ? node.columnSpan : 1;
}

function takeFirst(sections: RenderBox[], display: Display): RenderBox | null {
  for (let i = 0; i < sections.length; i++) if (sections[i].style.display === display) return sections.splice(i, 1)[0];
  return null;
}
