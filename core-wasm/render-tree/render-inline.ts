import { Edges } from "../geometry/edges";
import { Style } from "../style/style";
import { Node } from "./node";
import { RenderKind, RenderObject } from "./render-object";

/** An inline box. Its geometry is in the fragments of its block's lines. It may hold blocks. */
export class RenderInline extends RenderObject {
  readonly margin: Edges = new Edges();
  readonly border: Edges = new Edges();
  readonly padding: Edges = new Edges();

  constructor(node: Node, style: Style) {
    super(RenderKind.Inline, node, style);
  }
}
