import { fromPixels, LayoutUnit, toPixels } from "../../geometry/layout-unit";
import { RenderObject } from "../../render-tree/render-object";
import { fontMetrics } from "../../text/font-metrics";

/** https://drafts.csswg.org/css-text-3/#tab-size-property. `position` is from the start of the block's content box. */
export function tabWidth(tab: RenderObject, position: LayoutUnit): LayoutUnit {
  const blockStyle = tab.parentBox!.style;
  const space = fontMetrics(blockStyle).spaceAdvance;
  const size = tab.style.tabSize;
  const interval = size.isNumber
    ? size.value * (space + blockStyle.letterSpacing + blockStyle.wordSpacing)
    : size.value;
  if (interval <= 0) return 0;
  const x = toPixels(position);
  const distance = (floor(x / interval) + 1) * interval - x;
  return fromPixels(distance < space / 2 ? distance + interval : distance);
}
