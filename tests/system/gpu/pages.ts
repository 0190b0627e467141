import { expect } from "vitest";
import { EFFECT_PAGES as NAMES } from "../../compositor/effect-pages";
import { likeness } from "../../support/likeness";
import type { Picture } from "../../support/picture";

export const GPU_COMPOSITORS = ["webgl", "webgpu"] as const;

/** From the project's root. Between them they use every effect, and they are laid out for 640×480. */
export const EFFECT_PAGES = NAMES.map((name) => `tests/compositor/pages/${name}`);

export const CAROUSEL = "demo/pages/carousel.html";

/** A GPU rounds differently, and its blur is a Gaussian where software's is three boxes. */
const TOLERANCE = 10;
/** A pixel whose centre lies on a hard edge may fall on either side. */
const STRAY_SHARE = 0.0005;

export function expectAlike(drawn: Picture, wanted: Picture, name: string): void {
  expect(wanted.ink, `pixels with ink in ${name}`).toBeGreaterThan(1000);
  expect.soft(likeness(drawn, wanted), `likeness of ${name}`).toBeGreaterThanOrEqual(99);
  const share = drawn.differences(wanted, TOLERANCE) / (wanted.width * wanted.height);
  expect.soft(share, `share of pixels that differ in ${name}`).toBeLessThan(STRAY_SHARE);
}
