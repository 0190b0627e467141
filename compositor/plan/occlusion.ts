import { areaOf, contains, NOWHERE, overlaps, type Rect, rect, union } from "../../layers/geometry/rect";

const MAX_OCCLUDERS = 24;
/** In pixels. Anything smaller saves less than it costs to test against. */
const SMALLEST = 4096;

/** The larger opaque rectangles that lie in front of what is planned next. */
export class Occlusion {
  private occluders: Rect[] = [];

  add(area: Rect): void {
    const { occluders } = this;
    const partner = occluders.findIndex((other) => formOneRect(area, other));
    if (partner >= 0) {
      this.add(union(area, occluders.splice(partner, 1)[0]));
    } else if (areaOf(area) >= SMALLEST) {
      occluders.push(area);
      if (occluders.length > MAX_OCCLUDERS) occluders.sort((a, b) => areaOf(b) - areaOf(a)).pop();
    }
  }

  clear(): void {
    this.occluders = [];
  }

  /** `area` without whichever of its sides are hidden. */
  trim(area: Rect): Rect {
    let rest = area;
    for (const occluder of this.occluders) {
      if (!overlaps(occluder, rest)) continue;
      if (contains(occluder, rest)) return NOWHERE;
      rest = without(rest, occluder);
    }
    return rest;
  }
}

function formOneRect(a: Rect, b: Rect): boolean {
  const stacked = a.left === b.left && a.right === b.right && a.top <= b.bottom && b.top <= a.bottom;
  const abreast = a.top === b.top && a.bottom === b.bottom && a.left <= b.right && b.left <= a.right;
  return stacked || abreast || contains(a, b) || contains(b, a);
}

function without(area: Rect, hole: Rect): Rect {
  const { left, top, right, bottom } = area;
  const coversLeft = hole.left <= left;
  const coversTop = hole.top <= top;
  const coversRight = hole.right >= right;
  const coversBottom = hole.bottom >= bottom;
  if (coversLeft && coversRight)
    return rect(left, coversTop ? hole.bottom : top, right, coversBottom ? hole.top : bottom);
  if (coversTop && coversBottom)
    return rect(coversLeft ? hole.right : left, top, coversRight ? hole.left : right, bottom);
  return area;
}
