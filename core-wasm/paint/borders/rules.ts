// Lines that have a border's style and belong to no one box.

import { Axis } from "../../geometry/axis";
import { Rect } from "../../geometry/rect";
import { RoundedRect, Side } from "../../geometry/rounded-rect";
import { columnRuleOf } from "../../render-layers/ink-overflow";
import { paintStateOf } from "../../render-layers/paint-state";
import { RenderColumns } from "../../render-tree/render-columns";
import { RenderTable } from "../../render-tree/render-table";
import { BorderStyle } from "../../style/style";
import { GraphicsContext } from "../graphics-context";
import { BorderPainter } from "./border-painter";
import { BorderSide } from "./border-side";

/** https://drafts.csswg.org/css2/#collapsing-borders */
export function paintCollapsedBorders(context: GraphicsContext, table: RenderTable, first: i32, end: i32): void {
  const state = paintStateOf(table);
  for (let i = first; i < end; i++) {
    const segment = table.borderSegments[i];
    paintRule(context, Rect.snapped(state.place(segment.rect.clone())), segment.axis, segment.style, segment.color);
  }
}

export function paintColumnRules(context: GraphicsContext, box: RenderColumns): void {
  const style = box.style;
  for (let i = 0; i < box.gaps.length; i++) {
    paintRule(context, columnRuleOf(box, box.gaps[i]), Axis.Block, style.columnRuleStyle, style.columnRuleColor);
  }
}

function paintRule(context: GraphicsContext, rect: Rect, along: Axis, style: BorderStyle, color: u32): void {
  if (style === BorderStyle.Solid) {
    context.setColor(color);
    context.fillRect(rect);
    return;
  }
  if (style === BorderStyle.Inset) style = BorderStyle.Ridge;
  else if (style === BorderStyle.Outset) style = BorderStyle.Groove;
  const shown = along === Axis.Inline ? Side.Top : Side.Left;
  const width = shown === Side.Top ? rect.height : rect.width;
  const sides: BorderSide[] = [];
  for (let side = Side.Top; side <= Side.Left; side++) {
    sides.push(new BorderSide(side, side === shown ? width : 0, style, color));
  }
  new BorderPainter(context, new RoundedRect(rect), sides).paint();
}
