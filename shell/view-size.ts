import { inDevicePixels, type Viewport } from "../document/page/viewport";
import type { ViewSize } from "./view";

const MAX_SIDE = 16384;
const MAX_PIXELS = 8192 * 8192;
const MIN_SCALE = 0.1;
const MAX_SCALE = 16;

/** Throws a RangeError that says what is wrong with the size. */
export function checkViewSize({ width, height, scale = 1 }: ViewSize): Viewport {
  if (![width, height].every((side) => Number.isFinite(side) && side > 0)) {
    throw new RangeError(`the width and height must be positive numbers, not ${width} and ${height}`);
  }
  if (typeof scale !== "number" || !(scale >= MIN_SCALE && scale <= MAX_SCALE)) {
    throw new RangeError(`the scale must be from ${MIN_SCALE} to ${MAX_SCALE}, not ${scale}`);
  }
  const device = inDevicePixels({ width, height, scale });
  if (Math.max(device.width, device.height) > MAX_SIDE || device.width * device.height > MAX_PIXELS) {
    throw new RangeError(
      `${device.width}x${device.height} is past the limit of ${MAX_SIDE} pixels a side and ${MAX_PIXELS} in all`,
    );
  }
  return { width, height, scale };
}
