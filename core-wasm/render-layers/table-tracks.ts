import { LayoutRect } from "../geometry/layout-rect";
import { TrackRun } from "../layout/table/table-grid";
import { RenderBox } from "../render-tree/render-box";
import { RenderKind } from "../render-tree/render-object";
import { RenderTable } from "../render-tree/render-table";
import { isHiddenAsEmpty } from "./box-items";
import { paintStateOf } from "./paint-state";

/** https://drafts.csswg.org/css2/#table-layers: the cells that start in a row, a column or a group of either. */
export function cellsOver(track: RenderBox): LayoutRect[] {
  const rects: LayoutRect[] = [];
  if (track.kind === RenderKind.TableColumn) addCellsOfColumns(rects, track);
  else addCellsWithin(rects, track, paintStateOf(track).place(new LayoutRect()));
  return rects;
}

function addCellsWithin(rects: LayoutRect[], track: RenderBox, origin: LayoutRect): void {
  for (let i = 0; i < track.children.length; i++) {
    const child = changetype<RenderBox>(track.children[i]);
    const rect = new LayoutRect(origin.x + child.x, origin.y + child.y, child.width, child.height);
    if (child.kind === RenderKind.TableRow) addCellsWithin(rects, child, rect);
    else if (child.kind === RenderKind.TableCell && !isHiddenAsEmpty(child)) rects.push(rect);
  }
}

function addCellsOfColumns(rects: LayoutRect[], columns: RenderBox): void {
  let ancestor = columns;
  while (ancestor.kind !== RenderKind.Table) ancestor = ancestor.parentBox!;
  const grid = changetype<RenderTable>(ancestor).grid;
  const run = runOf(columns, columns.children.length ? grid.columnGroups : grid.columns);
  for (let i = 0; run !== null && i < grid.cells.length; i++) {
    const cell = grid.cells[i];
    if (cell.column < run.start || cell.column >= run.end || isHiddenAsEmpty(cell)) continue;
    const row = cell.parentBox!;
    const section = row.parentBox!;
    const rect = new LayoutRect(section.x + row.x + cell.x, section.y + row.y + cell.y, cell.width, cell.height);
    rects.push(paintStateOf(ancestor).place(rect));
  }
}

function runOf(box: RenderBox, runs: TrackRun[]): TrackRun | null {
  for (let i = 0; i < runs.length; i++) if (runs[i].box === box) return runs[i];
  return null;
}
