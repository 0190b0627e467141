import { Node } from "../../render-tree/node";
import { RenderBox } from "../../render-tree/render-box";
import { RenderKind } from "../../render-tree/render-object";
import { Style } from "../../style/style";
import { GridAxis } from "./grid-axis";

/** A grid container. It keeps the tracks of its last layout, which absolute boxes are placed in. */
export class RenderGrid extends RenderBox {
  columns: GridAxis | null = null;
  rows: GridAxis | null = null;

  constructor(node: Node | null, style: Style) {
    super(RenderKind.Grid, node, style);
  }
}
