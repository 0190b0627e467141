import { Axis } from "../geometry/axis";
import { Edges } from "../geometry/edges";
import { LayoutRect } from "../geometry/layout-rect";
import { fromPixels, LayoutUnit } from "../geometry/layout-unit";
import { Measurement } from "../layout/layout-cache";
import { BorderSegment } from "../layout/table/border-segments";
import { TableGrid } from "../layout/table/table-grid";
import { BorderCollapse, Style } from "../style/style";
import { Node } from "./node";
import { RenderBlock } from "./render-block";
import { RenderBox } from "./render-box";
import { RenderKind } from "./render-object";

/** One box stands for both the table wrapper box and the grid box. Its children are captions, columns and sections. */
export class RenderTable extends RenderBox {
  /** The heights of the captions above and below the grid box. */
  captionsAbove: LayoutUnit = 0;
  captionsBelow: LayoutUnit = 0;
  /** With collapsed borders: all that is to be painted of them, in order, after the backgrounds of the cells. */
  borderSegments: BorderSegment[] = [];
  /** Of the runs of segments that are painted together. Stage 4 fills it in. */
  borderHashes: u64[] = [];
  private currentGrid: TableGrid | null = null;

  constructor(node: Node | null, style: Style) {
    super(RenderKind.Table, node, style);
  }

  get collapsesBorders(): bool {
    return this.style.borderCollapse === BorderCollapse.Collapse;
  }

  get grid(): TableGrid {
    if (!this.currentGrid) this.currentGrid = new TableGrid(this);
    return this.currentGrid!;
  }

  /** The room around and between cells, in whole pixels. */
  spacing(axis: Axis): LayoutUnit {
    const spacing = this.style.borderSpacing;
    return this.collapsesBorders ? 0 : fromPixels(floor<f32>(axis === Axis.Inline ? spacing.x : spacing.y));
  }

  setBorderSegments(segments: BorderSegment[]): void {
    this.borderSegments = segments;
    this.borderHashes.length = 0;
  }

  findBorder(border: Edges): void {
    const borders = this.grid.borders;
    if (borders) borders.findTableBorder(border);
    else super.findBorder(border);
  }

  findPadding(padding: Edges, basis: LayoutUnit): void {
    if (this.collapsesBorders) padding.set(0, 0, 0, 0);
    else super.findPadding(padding, basis);
  }

  decoratedBox(): LayoutRect {
    return new LayoutRect(0, this.captionsAbove, this.width, this.height - this.captionsAbove - this.captionsBelow);
  }

  markContentChanged(): void {
    this.currentGrid = null;
    this.markNeedsLayout();
  }
}

/** A row, a column or a group of either. It has no edges, and its background shows only behind cells. */
export class RenderTableTrack extends RenderBox {
  markContentChanged(): void {
    const parent = this.parentBox;
    this.needsFinishing = true;
    if (parent) parent.markContentChanged();
  }
}

export class RenderTableCell extends RenderBlock {
  /** Its slots in the table's grid. */
  row: i32 = 0;
  column: i32 = 0;
  rowCount: i32 = 1;
  columnCount: i32 = 1;
  /** With collapsed borders: its half of each. It then paints no border of its own. */
  collapsedBorder: Edges | null = null;
  /** Its content at its final width, before it is stretched to its rows. */
  measured: Measurement | null = null;

  constructor(node: Node | null, style: Style) {
    super(RenderKind.TableCell, node, style);
  }

  findMargin(margin: Edges, _basis: LayoutUnit): void {
    margin.set(0, 0, 0, 0);
  }

  findBorder(border: Edges): void {
    const collapsed = this.collapsedBorder;
    if (collapsed) border.set(collapsed.top, collapsed.right, collapsed.bottom, collapsed.left);
    else super.findBorder(border);
  }

  markStyleChanged(): void {
    this.markContentChanged();
    const row = this.parentBox;
    if (row) row.markContentChanged();
  }
}
