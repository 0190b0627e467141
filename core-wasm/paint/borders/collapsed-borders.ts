import { Axis } from "../../geometry/axis";
import { Rect } from "../../geometry/rect";
import { RoundedRect, Side } from "../../geometry/rounded-rect";
import { BorderSegment } from "../../layout/table/border-segments";
import { paintStateOf } from "../../render-layers/paint-state";
import { RenderTable } from "../../render-tree/render-table";
import { BorderStyle } from "../../style/style";
import { GraphicsContext } from "../graphics-context";
import { BorderPainter } from "./border-painter";
import { BorderSide } from "./border-side";

/** https://drafts.csswg.org/css2/#collapsing-borders */
export function paintCollapsedBorders(context: GraphicsContext, table: RenderTable): void {
  const state = paintStateOf(table);
  for (let i = 0; i < table.borderSegments.length; i++) {
    const segment = table.borderSegments[i];
    const rect = Rect.snapped(state.place(segment.rect.clone()));
    if (segment.style === BorderStyle.Solid) {
      context.setColor(segment.color);
      context.fillRect(rect);
    } else {
      paintAsOneSide(context, segment, rect);
    }
  }
}

function paintAsOneSide(context: GraphicsContext, segment: BorderSegment, rect: Rect): void {
  const shown = segment.axis === Axis.Inline ? Side.Top : Side.Left;
  const width = shown === Side.Top ? rect.height : rect.width;
  let style = segment.style;
  if (style === BorderStyle.Inset) style = BorderStyle.Ridge;
  else if (style === BorderStyle.Outset) style = BorderStyle.Groove;
  const sides: BorderSide[] = [];
  for (let side = Side.Top; side <= Side.Left; side++) {
    sides.push(new BorderSide(side, side === shown ? width : 0, style, segment.color));
  }
  new BorderPainter(context, new RoundedRect(rect), sides).paint();
}
