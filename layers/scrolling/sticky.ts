import type { Point } from "../geometry/homography";
import type { Rect } from "../geometry/rect";

const AXES = [
  ["left", "right"],
  ["top", "bottom"],
] as const;

/**
 * Whole pixels that keep `box` in `view`, as far as `container` lets it go. The start edge wins where both bind.
 * https://drafts.csswg.org/css-position-3/#stickypos-insets
 */
export function stickyShift(view: Rect, box: Rect, container: Rect): Point {
  const [x, y] = AXES.map(([start, end]) => {
    const wanted = Math.max(Math.min(view[end] - box[end], 0), view[start] - box[start]);
    const earliest = Math.min(container[start] - box[start], 0);
    const latest = Math.max(container[end] - box[end], 0);
    return Math.round(Math.min(Math.max(wanted, earliest), latest));
  });
  return [x, y];
}
