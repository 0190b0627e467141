import { Axis } from "../../geometry/axis";
import { clampUnit, LayoutUnit, MAX_UNIT } from "../../geometry/layout-unit";
import { RenderKind, RenderObject } from "../../render-tree/render-object";
import { RenderTable } from "../../render-tree/render-table";
import { TableLayout, Visibility } from "../../style/style";
import { IntrinsicSizes } from "../layout-cache";
import { ColumnMeasure, measureColumns } from "./column-measures";
import { distributeAutomatically, distributeFixed } from "./column-widths";
import { sameUnits } from "./share-out";

/** A table in the inline axis: what its columns ask for, and where they go. */
export class TableColumns {
  private readonly isFixed: bool;
  private readonly spacing: LayoutUnit;
  private readonly measures: ColumnMeasure[];
  /** Where each column starts and ends, from the start side of the table's content box. */
  private readonly starts: LayoutUnit[] = [];
  private readonly ends: LayoutUnit[] = [];
  /** The content box that they were distributed in. */
  private contentLeft: LayoutUnit = 0;
  private contentWidth: LayoutUnit = 0;

  constructor(private readonly table: RenderTable) {
    const style = table.style;
    const isFixed = style.tableLayout === TableLayout.Fixed && !style.width.isAuto && !style.width.isMaxContent;
    const spacing = table.spacing(Axis.Inline);
    this.isFixed = isFixed;
    this.spacing = spacing;
    this.measures = measureColumns(table.grid, isFixed, spacing);
  }

  /** https://drafts.csswg.org/css-tables-3/#computing-the-table-width, of the content box. */
  intrinsicSizes(): IntrinsicSizes {
    let lower: f64 = 0;
    let upper: f64 = 0;
    for (let i = 0; i < this.measures.length; i++) {
      const column = this.measures[i];
      lower += this.isFixed && column.isConstrained ? column.max : column.min;
      upper += column.max;
    }
    if (this.growsForPercentages) upper = max(upper, this.widthForPercentages());
    return new IntrinsicSizes(clampUnit(lower + this.totalSpacing), clampUnit(upper + this.totalSpacing));
  }

  distribute(): void {
    this.contentLeft = this.table.contentLeft;
    this.contentWidth = this.table.contentWidth;
    const width = max(0, this.contentWidth - this.totalSpacing);
    const widths = this.isFixed
      ? distributeFixed(this.measures, width)
      : distributeAutomatically(this.measures, width, true);
    const isCollapsed = this.collapsedColumns();
    let offset: LayoutUnit = 0;
    for (let i = 0; i < widths.length; i++) {
      const takesRoom = this.measures[i].isUsed && !isCollapsed[i];
      this.starts.push(takesRoom ? offset + this.spacing : offset);
      offset = this.starts[i] + (takesRoom ? widths[i] : 0);
      this.ends.push(offset);
    }
  }

  /** Whether both put every column in the same place. */
  equals(other: TableColumns): bool {
    const hasSameBox = this.contentLeft === other.contentLeft && this.contentWidth === other.contentWidth;
    return hasSameBox && sameUnits(this.starts, other.starts) && sameUnits(this.ends, other.ends);
  }

  /** The width of the columns from `start` up to `end`. */
  extent(start: i32, end: i32): LayoutUnit {
    return end > start ? max(0, this.ends[end - 1] - this.starts[start]) : 0;
  }

  /** The left edge of those columns, in the table's box. */
  left(start: i32, end: i32): LayoutUnit {
    if (end <= start) return this.contentLeft;
    return this.contentLeft + (this.table.isRightToLeft ? this.contentWidth - this.ends[end - 1] : this.starts[start]);
  }

  /** The positions of the lines around the columns, in the table's box, when there is no spacing. */
  lines(): LayoutUnit[] {
    const table = this.table;
    const origin = this.contentLeft + (table.isRightToLeft ? this.contentWidth : 0);
    const lines = [origin];
    for (let i = 0; i < this.ends.length; i++)
      lines.push(table.isRightToLeft ? origin - this.ends[i] : origin + this.ends[i]);
    return lines;
  }

  private get totalSpacing(): LayoutUnit {
    const used = this.measures.filter((column: ColumnMeasure): bool => column.isUsed).length;
    return used ? clampUnit(<f64>this.spacing * (used + 1)) : 0;
  }

  /** Where something sizes itself by the table's max-content width, percentages could make that without bound. */
  private get growsForPercentages(): bool {
    for (let box: RenderObject | null = this.table; box; box = box!.parent) {
      if (box.kind === RenderKind.TableCell || box.isFlexOrGridItem || box.style.width.isMaxContent) return false;
    }
    return true;
  }

  /** The width at which each percentage column, and the others together, get their max-content widths. */
  private widthForPercentages(): f64 {
    let width: f64 = 0;
    let otherWidths: f64 = 0;
    let percentLeft: f64 = 100;
    for (let i = 0; i < this.measures.length; i++) {
      const column = this.measures[i];
      percentLeft -= column.percent;
      if (column.percent > 0) width = max(width, (<f64>column.max * 100) / column.percent);
      else otherWidths += column.max;
    }
    if (otherWidths > 0)
      width = max(width, percentLeft > 0.001 ? (otherWidths * 100) / percentLeft : <f64>(MAX_UNIT >> 2));
    return width;
  }

  private collapsedColumns(): bool[] {
    const isCollapsed = new Array<bool>(this.measures.length);
    const runs = this.table.grid.columns;
    for (let i = 0; i < runs.length; i++) {
      isCollapsed.fill(runs[i].box.style.visibility === Visibility.Collapse, runs[i].start, runs[i].end);
    }
    return isCollapsed;
  }
}
