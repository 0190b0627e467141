import {
  type Homography,
  homographyOf,
  inverseOf,
  isAffine,
  longerStep,
  mapRect,
  stepsAt,
} from "../geometry/homography";
import { areaOf, intersection, type Rect } from "../geometry/rect";
import type { Layer } from "../layer";
import type { Space } from "../spaces";

const SMALLEST = 1 / 4096;
const LARGEST = 256;
/** In perspective there is no right scale, and a sharper one would alias at the far end. */
const LARGEST_IN_PERSPECTIVE = 4;
/** An easing or a perspective may enlarge a layer this far past its keyframes before it is rasterized again. */
const OVERSHOOT = 1.5;
/** A squashed or steep layer shows far more of itself than there are pixels on the screen. */
const MAX_SCREENS_IN_VIEW = 4;

/** Raster pixels for each pixel of a layer. It stays the same from frame to frame of an animation. */
export function chooseRasterScale({ record, list }: Layer, space: Space, viewport: Rect): number {
  const toScreen = homographyOf(space.toScreen, record.x, record.y);
  const shown = shownScale(toScreen, list.bounds);
  let scale = space.isMoving
    ? scaleForAnimation(space.peakScale, shown, areaOf(list.bounds) / areaOf(viewport))
    : shown;
  if (Math.abs(scale - 1) < 1e-4 || Number.isNaN(scale)) scale = 1;
  scale = Math.min(Math.max(scale, SMALLEST), LARGEST);

  const limit = MAX_SCREENS_IN_VIEW * areaOf(viewport);
  if (areaOf(list.bounds) * scale * scale <= limit) return scale;
  const toLayer = inverseOf(toScreen);
  const inView = toLayer ? areaOf(intersection(mapRect(toLayer, viewport), list.bounds)) : 0;
  while (inView * scale * scale > limit) scale /= 2;
  return scale;
}

function shownScale(toScreen: Homography, bounds: Rect): number {
  if (isAffine(toScreen)) return longerStep(toScreen[0], toScreen[1], toScreen[3], toScreen[4]);
  const [ax, ay, bx, by] = stepsAt(toScreen, (bounds.left + bounds.right) / 2, (bounds.top + bounds.bottom) / 2);
  const rung = 2 ** (Math.round(2 * Math.log2(longerStep(ax, ay, bx, by))) / 2);
  return Math.min(Math.max(rung, 1), LARGEST_IN_PERSPECTIVE);
}

/** The animation's largest scale, in one step for a small layer and by doublings for one larger than the screen. */
function scaleForAnimation(peak: number, shown: number, screens: number): number {
  let scale = Math.min(Math.max(peak, SMALLEST), LARGEST);
  while (scale * OVERSHOOT < Math.min(shown, LARGEST)) scale *= 2;
  while (scale / 2 >= Math.max(shown, 1) && screens * scale * scale > 1) scale /= 2;
  return scale;
}
