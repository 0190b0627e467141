import { LayoutRect } from "../../geometry/layout-rect";
import { LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { Constraints } from "../constraints";
import { IntrinsicSizes } from "../layout-cache";

export function layoutGrid(_box: RenderBox, _constraints: Constraints): void {
  throw new Error("grid layout is not implemented");
}

export function gridContentSizes(_box: RenderBox, _blockBasis: LayoutUnit): IntrinsicSizes {
  throw new Error("grid layout is not implemented");
}

export function gridAreaOf(grid: RenderBox, _box: RenderBox): LayoutRect {
  return grid.paddingBox();
}
