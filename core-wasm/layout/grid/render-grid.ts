import { Node } from "../../render-tree/node";
import { RenderBox } from "../../render-tree/render-box";
import { RenderKind } from "../../render-tree/render-object";
import { Style } from "../../style/style";

export class RenderGrid extends RenderBox {
  constructor(node: Node | null, style: Style) {
    super(RenderKind.Grid, node, style);
  }
}
