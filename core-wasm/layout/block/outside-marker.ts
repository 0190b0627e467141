import { INDEFINITE } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { layoutBox } from "../layout-box";
import { BlockFlow } from "./block-flow";

/** https://drafts.csswg.org/css-lists-3/#list-style-position-outside: beside the item, on its first baseline. */
export function placeOutsideMarker(flow: BlockFlow, marker: RenderBox): void {
  const item = flow.block;
  layoutBox(marker, flow.fittingConstraints);
  const baseline = marker.firstBaseline === INDEFINITE ? marker.height : marker.firstBaseline;
  if (item.firstBaseline !== INDEFINITE) {
    marker.y = item.firstBaseline - baseline;
  } else {
    // With no line to stand on, the marker makes one at the top.
    marker.y = item.contentTop;
    if (flow.nextOffset < marker.y + marker.height) {
      flow.beginLine();
      flow.endLine(marker.y + baseline, marker.y + marker.height);
    }
  }

  const band = flow.bandAt(marker.y, marker.height);
  if (item.isRightToLeft) marker.x = band.right + item.padding.right + item.border.right + marker.margin.left;
  else marker.x = band.left - item.contentLeft - marker.width - marker.margin.right;
}
