import { type Rect, rect } from "../geometry/rect";
import type { ScrollPosition } from "./scroll-positions";

/** In CSS pixels. */
const THICKNESS = 6;
const INSET = 2;
const SHORTEST = 24;

/** The thumbs of a scroller's overlay bars, in the space of its port. */
export function thumbsOf({ scroller, x, y }: ScrollPosition, scale: number): Rect[] {
  const { port, minimumX, minimumY, maximumX, maximumY } = scroller;
  const [inset, thickness] = [Math.round(INSET * scale), Math.round(THICKNESS * scale)];
  const along = (start: number, end: number, scrolled: number, range: number): [number, number] => {
    const track = end - start - 2 * inset;
    const length = Math.min(Math.max((track * (end - start)) / (end - start + range), SHORTEST * scale), track);
    const from = Math.round(start + inset + ((track - length) * scrolled) / range);
    return [from, from + Math.round(length)];
  };

  const thumbs: Rect[] = [];
  if (scroller.userScrollsX && maximumX > minimumX) {
    const [left, right] = along(port.left, port.right, x - minimumX, maximumX - minimumX);
    thumbs.push(rect(left, port.bottom - inset - thickness, right, port.bottom - inset));
  }
  if (scroller.userScrollsY && maximumY > minimumY) {
    const [top, bottom] = along(port.top, port.bottom, y - minimumY, maximumY - minimumY);
    thumbs.push(rect(port.right - inset - thickness, top, port.right - inset, bottom));
  }
  return thumbs;
}
