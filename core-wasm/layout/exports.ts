import { fromPixels, toPixels } from "../geometry/layout-unit";
import { nodeById } from "../render-tree/nodes";
import { RenderBox } from "../render-tree/render-box";
import { renderView } from "../render-tree/render-view";
import { Constraints } from "./constraints";
import { finishLayout } from "./finish-layout";
import { layoutBox, layoutCount } from "./layout-box";
import { beginLayoutPass } from "./layout-cache";
import { cellsMeasured } from "./table/cell-layout";

/** Stage 3: lays out what changed, in a viewport of this many device pixels. */
export function layout(width: i32, height: i32): void {
  const viewport = new Constraints(fromPixels(<f32>width), fromPixels(<f32>height));
  viewport.inlineSize = viewport.containingInline;
  viewport.blockSize = viewport.containingBlock;
  beginLayoutPass();
  layoutBox(renderView(), viewport);
  finishLayout(renderView());
}

/** For container queries: a side of the node's content box in CSS pixels, or -1 if it has no box. `axis` is an Axis. */
export function contentSizeOfNode(id: i32, axis: i32): f32 {
  const renderer = nodeById(id).renderer;
  if (!renderer || !renderer.isBox) return -1;
  const box = changetype<RenderBox>(renderer);
  return toPixels(box.size(axis) - box.borderAndPadding(axis)) / renderView().scale;
}

/** How many times a box has been laid out since the page began. */
export function countLayouts(): i32 {
  return layoutCount;
}

export function countMeasuredCells(): i32 {
  return cellsMeasured;
}
