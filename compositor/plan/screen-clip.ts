import { type Homography, inverseOf, keepsAxes, mapRect, sameNumbers, stepsAt } from "../../layers/geometry/homography";
import {
  contains,
  EVERYWHERE,
  intersection,
  NOWHERE,
  type Rect,
  rect,
  roundedIn,
  roundedOut,
  sameRect,
} from "../../layers/geometry/rect";
import { MAX_SHAPES, type Shape } from "./frame-plan";

/** Clips, as they fall on the screen. */
export interface ScreenClip {
  /** Whole pixels. */
  readonly scissor: Rect;
  /** Innermost first. */
  readonly shapes: readonly Shape[];
}

export const UNCLIPPED: ScreenClip = { scissor: EVERYWHERE, shapes: [] };
const SQUARE: readonly number[] = [0, 0, 0, 0, 0, 0, 0, 0];

export function clipOnScreen(area: Rect, radii: readonly number[] | null, toScreen: Homography): ScreenClip {
  const { left, top, right, bottom } = mapRect(toScreen, area);
  if (keepsAxes(toScreen) && !radii?.some((radius) => radius > 0)) {
    const nearest = rect(Math.round(left), Math.round(top), Math.round(right), Math.round(bottom));
    return { scissor: roundedOut(nearest), shapes: UNCLIPPED.shapes };
  }
  const toShape = inverseOf(toScreen);
  if (!toShape) return { scissor: NOWHERE, shapes: UNCLIPPED.shapes };
  return {
    scissor: roundedOut(rect(left, top, right, bottom)),
    shapes: [shapeOf(area, radii ?? SQUARE, toScreen, toShape)],
  };
}

function shapeOf(area: Rect, radii: readonly number[], toScreen: Homography, toShape: Homography): Shape {
  const { left, top, right, bottom } = area;
  const [ax, ay, bx, by] = stepsAt(toScreen, (left + right) / 2, (top + bottom) / 2);
  const unitArea = Math.abs(ax * by - ay * bx);
  const inside = (part: Rect): Rect => (keepsAxes(toScreen) ? roundedIn(mapRect(toScreen, part)) : NOWHERE);
  const larger = (a: number, b: number): number => Math.max(radii[a], radii[b], 0);
  return {
    toShape,
    rect: area,
    radii,
    scaleX: unitArea / Math.hypot(bx, by) || 1,
    scaleY: unitArea / Math.hypot(ax, ay) || 1,
    across: inside(rect(left, top + larger(1, 3), right, bottom - larger(5, 7))),
    down: inside(rect(left + larger(0, 6), top, right - larger(2, 4), bottom)),
  };
}

export function bothClips(inner: ScreenClip, outer: ScreenClip): ScreenClip {
  if (inner === UNCLIPPED || outer === UNCLIPPED) return inner === UNCLIPPED ? outer : inner;
  const shapes = outer.shapes.length > 0 ? inner.shapes.concat(outer.shapes) : inner.shapes;
  return { scissor: intersection(inner.scissor, outer.scissor), shapes };
}

/** The shapes whose edges cross `bounds`. Past the limit, the outer ones clip only by their scissors. */
export function shapesAcross({ shapes }: ScreenClip, bounds: Rect): readonly Shape[] {
  if (shapes.length === 0) return shapes;
  return shapes.filter(({ across, down }) => !contains(across, bounds) && !contains(down, bounds)).slice(0, MAX_SHAPES);
}

export function sameClip(a: ScreenClip, b: ScreenClip): boolean {
  if (a === b) return true;
  if (!sameRect(a.scissor, b.scissor) || a.shapes.length !== b.shapes.length) return false;
  return a.shapes.every(({ rect: area, radii, toShape }, index) => {
    const other = b.shapes[index];
    return sameRect(area, other.rect) && sameNumbers(radii, other.radii) && sameNumbers(toShape, other.toShape);
  });
}
