import { LayoutRect } from "../geometry/layout-rect";
import { Style } from "../style/style";
import { Node } from "./node";
import { RenderBlock } from "./render-block";
import { RenderKind } from "./render-object";

export function hasColumns(style: Style): bool {
  return style.columnCount > 0 || !style.columnWidth.isAuto;
}

/** A multi-column container. Its children are spanners, and anonymous blocks of the content between them. */
export class RenderColumns extends RenderBlock {
  /** The gaps between columns that both have content, in whose middle the rules go. */
  gaps: LayoutRect[] = [];

  constructor(node: Node | null, style: Style) {
    super(RenderKind.Columns, node, style);
  }
}
