// A bounding box may have no area and still count, as that of a horizontal line does.

import type { Rect as ListRect } from "../../../core-wasm/host/generated/display-list-writer";
import { heightOf, type Rect, rect, widthOf } from "../../../layers/geometry/rect";

export function sized(x: number, y: number, width: number, height: number): Rect {
  return rect(x, y, x + width, y + height);
}

export function enclosing(a: Rect, b: Rect): Rect {
  return rect(
    Math.min(a.left, b.left),
    Math.min(a.top, b.top),
    Math.max(a.right, b.right),
    Math.max(a.bottom, b.bottom),
  );
}

export function outset({ left, top, right, bottom }: Rect, by: number): Rect {
  return rect(left - by, top - by, right + by, bottom + by);
}

export function toListRect(box: Rect): ListRect {
  return [box.left, box.top, widthOf(box), heightOf(box)];
}
