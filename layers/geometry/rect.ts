export interface Size {
  readonly width: number;
  readonly height: number;
}

/** By its edges, which suits clipping. Empty unless right > left and bottom > top. */
export interface Rect {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Far enough to hold any page, and near enough that sums of edges stay 32-bit integers. */
const FAR = 2 ** 28;
/** Rounding error that must not spill a rectangle into the next pixel. */
const SLACK = 1 / 1024;

export function rect(left: number, top: number, right: number, bottom: number): Rect {
  return { left, top, right, bottom };
}

export const NOWHERE: Rect = rect(0, 0, 0, 0);
export const EVERYWHERE: Rect = rect(-FAR, -FAR, FAR, FAR);

export const widthOf = (area: Rect): number => area.right - area.left;
export const heightOf = (area: Rect): number => area.bottom - area.top;
export const isEmpty = (area: Rect): boolean => !(area.right > area.left && area.bottom > area.top);
export const areaOf = (area: Rect): number => (isEmpty(area) ? 0 : widthOf(area) * heightOf(area));

export function sameRect(a: Rect, b: Rect): boolean {
  return a.left === b.left && a.top === b.top && a.right === b.right && a.bottom === b.bottom;
}

export function overlaps(a: Rect, b: Rect): boolean {
  return Math.max(a.left, b.left) < Math.min(a.right, b.right) && Math.max(a.top, b.top) < Math.min(a.bottom, b.bottom);
}

export function contains(outer: Rect, inner: Rect): boolean {
  return (
    outer.left <= inner.left && outer.top <= inner.top && outer.right >= inner.right && outer.bottom >= inner.bottom
  );
}

export function containsPoint(area: Rect, x: number, y: number): boolean {
  return x >= area.left && x < area.right && y >= area.top && y < area.bottom;
}

export function intersection(a: Rect, b: Rect): Rect {
  if (!overlaps(a, b)) return NOWHERE;
  if (contains(b, a)) return a;
  return rect(
    Math.max(a.left, b.left),
    Math.max(a.top, b.top),
    Math.min(a.right, b.right),
    Math.min(a.bottom, b.bottom),
  );
}

export function union(a: Rect, b: Rect): Rect {
  if (isEmpty(a)) return b;
  if (isEmpty(b) || contains(a, b)) return a;
  return rect(
    Math.min(a.left, b.left),
    Math.min(a.top, b.top),
    Math.max(a.right, b.right),
    Math.max(a.bottom, b.bottom),
  );
}

export function inflated(area: Rect, x: number, y: number = x): Rect {
  return isEmpty(area) ? NOWHERE : rect(area.left - x, area.top - y, area.right + x, area.bottom + y);
}

export function translated(area: Rect, x: number, y: number): Rect {
  return x === 0 && y === 0 ? area : rect(area.left + x, area.top + y, area.right + x, area.bottom + y);
}

export function scaled(area: Rect, factor: number): Rect {
  return factor === 1 ? area : rect(area.left * factor, area.top * factor, area.right * factor, area.bottom * factor);
}

const near = (edge: number): number => Math.min(Math.max(edge, -FAR), FAR) | 0;
const floor = (edge: number): number => near(Math.floor(edge + SLACK));
const ceil = (edge: number): number => near(Math.ceil(edge - SLACK));

/** The pixels that it touches. */
export function roundedOut(area: Rect): Rect {
  return isEmpty(area) ? NOWHERE : rect(floor(area.left), floor(area.top), ceil(area.right), ceil(area.bottom));
}

/** The pixels that it covers wholly. */
export function roundedIn(area: Rect): Rect {
  const inner = rect(ceil(area.left), ceil(area.top), floor(area.right), floor(area.bottom));
  return isEmpty(inner) ? NOWHERE : inner;
}
