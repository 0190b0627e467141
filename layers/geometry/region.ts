import { areaOf, contains, isEmpty, overlaps, type Rect, union } from "./rect";

const MAX_RECTS = 16;
/** Drawing this many pixels for nothing costs about as much as one more rectangle. */
const CHEAP_WASTE = 1024;

const waste = (a: Rect, b: Rect): number => areaOf(union(a, b)) - areaOf(a) - areaOf(b);

/** A few rectangles that never overlap, and that cover at least all that was added. */
export class Region {
  readonly rects: Rect[] = [];

  get isEmpty(): boolean {
    return this.rects.length === 0;
  }

  overlaps(area: Rect): boolean {
    for (const own of this.rects) if (overlaps(own, area)) return true;
    return false;
  }

  contains(area: Rect): boolean {
    for (const own of this.rects) if (contains(own, area)) return true;
    return isEmpty(area);
  }

  add(area: Rect): void {
    if (this.contains(area)) return;
    let merged = area;
    for (let index = this.partnerOf(merged); index >= 0; index = this.partnerOf(merged)) {
      merged = union(merged, this.rects[index]);
      this.rects.splice(index, 1);
    }
    this.rects.push(merged);
  }

  /** The rectangle that `area` must or had better merge with, or -1. */
  private partnerOf(area: Rect): number {
    let best = -1;
    let leastWaste = this.rects.length < MAX_RECTS ? CHEAP_WASTE : Infinity;
    for (let index = 0; index < this.rects.length; index++) {
      if (overlaps(this.rects[index], area)) return index;
      const wasted = waste(this.rects[index], area);
      if (wasted >= leastWaste) continue;
      best = index;
      leastWaste = wasted;
    }
    return best;
  }
}
