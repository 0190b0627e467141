import { LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { Constraints } from "../constraints";
import { IntrinsicSizes } from "../layout-cache";

export function layoutFlex(_box: RenderBox, _constraints: Constraints): void {
  throw new Error("flex layout is not implemented");
}

export function flexContentSizes(_box: RenderBox, _blockBasis: LayoutUnit): IntrinsicSizes {
  throw new Error("flex layout is not implemented");
}
