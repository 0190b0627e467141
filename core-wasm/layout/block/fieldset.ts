import { Axis } from "../../geometry/axis";
import { LayoutUnit } from "../../geometry/layout-unit";
import { layoutBox } from "../layout-box";
import { BlockFlow } from "./block-flow";
import { placeInlineAxis } from "./inline-placement";

/**
 * https://html.spec.whatwg.org/multipage/rendering.html#the-fieldset-and-legend-elements
 * Centres the legend, if there is one, on the top border. Returns where the padding starts.
 */
export function placeLegend(flow: BlockFlow): LayoutUnit {
  const block = flow.block;
  const legend = block.legend;
  if (!legend) return block.border.top;
  layoutBox(legend, flow.fittingConstraints);
  placeInlineAxis(legend, block, block.contentWidth - legend.marginBoxSize(Axis.Inline));
  legend.y = max(0, (block.border.top - legend.height) / 2);
  return max(block.border.top, legend.y + legend.height + legend.margin.bottom);
}
