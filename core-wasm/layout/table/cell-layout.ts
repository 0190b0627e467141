import { INDEFINITE, LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { RenderKind, RenderObject } from "../../render-tree/render-object";
import { RenderTableCell } from "../../render-tree/render-table";
import { Align, Overflow, VerticalAlign } from "../../style/style";
import { alignedShift, shiftContent } from "../block/content-alignment";
import { resolveEdges } from "../box-edges";
import { Constraints } from "../constraints";
import { layoutBox, measureBox } from "../layout-box";

/** How many times a cell's height has been asked for since the page began, whether or not a cache had it. */
export let cellsMeasured = 0;

/** Finds the height of the cell's content at its final width. */
export function measureCellHeight(cell: RenderTableCell, width: LayoutUnit, tableWidth: LayoutUnit): void {
  cellsMeasured++;
  const constraints = new Constraints(tableWidth, INDEFINITE);
  constraints.inlineSize = width;
  constraints.ignoresBlockSize = true;
  cell.measured = measureBox(cell, constraints);
  resolveEdges(cell, tableWidth);
}

/** https://drafts.csswg.org/css-align-3/#distribution-block: `align-content: normal` follows `vertical-align`. */
function alignmentOf(cell: RenderTableCell): Align {
  if (cell.style.alignContent.keyword !== Align.Normal) return cell.style.alignContent.keyword;
  const keyword = cell.style.verticalAlign.keyword;
  if (keyword === VerticalAlign.Middle) return Align.Center;
  return keyword === VerticalAlign.Top ? Align.Start : keyword === VerticalAlign.Bottom ? Align.End : Align.Baseline;
}

/** A cell with nothing in its flow has no baseline to align. */
export function isBaselineAligned(cell: RenderTableCell): bool {
  return alignmentOf(cell) === Align.Baseline && cell.children.some((child: RenderObject): bool => !child.isAbsolute);
}

/** https://drafts.csswg.org/css2/#height-layout: that of the first line, or else the bottom of the content. */
export function baselineOfCell(cell: RenderTableCell): LayoutUnit {
  const measured = cell.measured!;
  if (measured.firstBaseline !== INDEFINITE) return measured.firstBaseline;
  return measured.blockSize - cell.padding.bottom - cell.border.bottom;
}

/** Stretches a cell to its rows and aligns its content. Only percentages inside it need a second layout. */
export function finishCell(
  cell: RenderTableCell,
  height: LayoutUnit,
  rowBaseline: LayoutUnit,
  tableHasHeight: bool,
): void {
  const measured = cell.measured!;
  let constraints = measured.constraints;
  const isDefinite = cell.style.height.isFixed || (tableHasHeight && height > measured.blockSize);
  if (isDefinite && holdsPercentageHeight(cell)) {
    constraints = new Constraints(constraints.containingInline, INDEFINITE);
    constraints.inlineSize = measured.inlineSize;
    constraints.blockSize = height;
  }
  layoutBox(cell, constraints);
  if (cell.height !== height) {
    cell.height = height;
    cell.needsPaint = true;
    cell.needsFinishing = true;
  }

  const free = max(0, height - cell.contentExtent);
  if (isBaselineAligned(cell)) shiftContent(cell, min(free, rowBaseline - baselineOfCell(cell)));
  else shiftContent(cell, alignedShift(alignmentOf(cell), free));
}

/**
 * https://drafts.csswg.org/css-tables-3/#row-layout: a scroller whose height is a percentage of a cell's takes no part
 * in deciding that height.
 */
export function waitsForCellHeight(box: RenderBox, constraints: Constraints): bool {
  if (!box.style.height.hasPercent || constraints.containingBlock !== INDEFINITE || !box.isScrollContainer)
    return false;
  const cell = box.parent!;
  if (cell.kind !== RenderKind.TableCell || box.overflowY === Overflow.Hidden) return false;
  return cell.style.height.isFixed || !cell.parent!.parent!.parent!.style.height.isAuto;
}

function holdsPercentageHeight(parent: RenderObject): bool {
  for (let i = 0; i < parent.children.length; i++) {
    const child = parent.children[i];
    const style = child.style;
    if (child.isBox && (style.height.hasPercent || style.minHeight.hasPercent || style.maxHeight.hasPercent))
      return true;
    if ((child.isAnonymous || !child.isBox) && holdsPercentageHeight(child)) return true;
  }
  return false;
}
