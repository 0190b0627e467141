import { fromPixels } from "../geometry/layout-unit";
import { renderView } from "../render-tree/render-view";
import { Constraints } from "./constraints";
import { finishLayout } from "./finish-layout";
import { layoutBox, layoutCount } from "./layout-box";

/** Stage 3: lays out what changed, in a viewport of this many device pixels. */
export function layout(width: i32, height: i32): void {
  const viewport = new Constraints(fromPixels(<f32>width), fromPixels(<f32>height));
  viewport.inlineSize = viewport.containingInline;
  viewport.blockSize = viewport.containingBlock;
  layoutBox(renderView(), viewport);
  finishLayout(renderView());
}

/** How many times a box has been laid out since the page began. */
export function countLayouts(): i32 {
  return layoutCount;
}
