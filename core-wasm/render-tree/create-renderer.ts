import { RenderGrid } from "../layout/grid/render-grid";
import { Display, Float, ListStylePosition, Position, Style } from "../style/style";
import { Node } from "./node";
import { NodeKind } from "./node-kind";
import { RenderBlock } from "./render-block";
import { RenderBox } from "./render-box";
import { hasColumns, RenderColumns } from "./render-columns";
import { RenderInline } from "./render-inline";
import { Placement, RenderKind, RenderObject } from "./render-object";
import { RenderReplaced } from "./render-replaced";
import { RenderTable, RenderTableCell, RenderTableTrack } from "./render-table";
import { RenderText } from "./render-text";

/** The principal box of a node, without its children; null when it has none. */
export function createRenderer(node: Node, parentStyle: Style): RenderObject | null {
  if (node.kind === NodeKind.Text) return new RenderText(RenderKind.Text, node, parentStyle);
  const style = node.style;
  if (!style || style.display === Display.None) return null;
  if (node.kind === NodeKind.LineBreak) return new RenderText(RenderKind.LineBreak, node, style);
  if (node.kind === NodeKind.WordBreak) return new RenderText(RenderKind.WordBreak, node, style);

  const placement = placementOf(node, style);
  let renderer: RenderObject;
  if (node.isReplaced) renderer = new RenderReplaced(node, style);
  else if (isInlineBox(node, style, placement)) renderer = new RenderInline(node, style);
  else renderer = createBox(node, style);
  renderer.placement = placement;
  return renderer;
}

export function createBox(node: Node | null, style: Style): RenderBox {
  switch (style.display) {
    case Display.Flex:
    case Display.InlineFlex:
      return new RenderBox(RenderKind.Flex, node, style);
    case Display.Grid:
    case Display.InlineGrid:
      return new RenderGrid(node, style);
  }
  const tableBox = createTableBox(node, style);
  if (tableBox && (node === null || !isWidget(node))) return tableBox;
  if (hasColumns(style) && (node === null || !isWidget(node))) return new RenderColumns(node, style);
  return new RenderBlock(RenderKind.Block, node, style);
}

function createTableBox(node: Node | null, style: Style): RenderBox | null {
  switch (style.display) {
    case Display.Table:
    case Display.InlineTable:
      return new RenderTable(node, style);
    case Display.TableHeaderGroup:
    case Display.TableRowGroup:
    case Display.TableFooterGroup:
      return new RenderTableTrack(RenderKind.TableSection, node, style);
    case Display.TableRow:
      return new RenderTableTrack(RenderKind.TableRow, node, style);
    case Display.TableColumnGroup:
    case Display.TableColumn:
      return new RenderTableTrack(RenderKind.TableColumn, node, style);
    case Display.TableCell:
      return new RenderTableCell(node, style);
    default:
      return null;
  }
}

function isInlineBox(node: Node, style: Style, placement: Placement): bool {
  const isInline = style.display === Display.Inline || style.display === Display.InlineListItem;
  return placement === Placement.Inline && isInline && !isWidget(node);
}

function isWidget(node: Node): bool {
  return node.kind === NodeKind.Control || node.kind === NodeKind.Button || node.kind === NodeKind.Fieldset;
}

function placementOf(node: Node, style: Style): Placement {
  if (node.kind === NodeKind.Marker && hangsOutside(node)) return Placement.OutsideMarker;
  if (style.position === Position.Absolute || style.position === Position.Fixed) return Placement.Absolute;
  if (style.float !== Float.None) return Placement.Float;
  // A replaced element cannot be a part of a table, and is inline instead.
  const isTablePart = style.display >= Display.TableRowGroup && style.display <= Display.TableCaption;
  return isInlineLevel(style.display) || (isTablePart && node.isReplaced) ? Placement.Inline : Placement.Block;
}

export function isInlineLevel(display: Display): bool {
  switch (display) {
    case Display.Inline:
    case Display.InlineBlock:
    case Display.InlineListItem:
    case Display.InlineBlockListItem:
    case Display.InlineFlex:
    case Display.InlineGrid:
    case Display.InlineTable:
      return true;
    default:
      return false;
  }
}

function hangsOutside(marker: Node): bool {
  const item = marker.parent!.renderer;
  return item !== null && item.isBlockContainer && item.style.listStylePosition === ListStylePosition.Outside;
}
