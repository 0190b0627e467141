import type { Picture } from "./picture";

const BLOCK = 8;
const CELL = 4;
/** In levels of a channel, and as a share of the block's contrast: an edge may move by about a pixel. */
const FLAT_TOLERANCE = 5;
const EDGE_TOLERANCE = 0.3;

/**
 * How alike two pictures of one size look, from 0 to 100: the share of blocks whose mean colours agree, cell by cell.
 * It forgives anti-aliasing, but no missing or moved shape. Blocks that are flat and equal in both do not count.
 */
export function likeness(a: Picture, b: Picture): number {
  if (a.width !== b.width || a.height !== b.height) return 0;
  let [counted, agreeing] = [0, 0];
  for (let top = 0; top + BLOCK <= a.height; top += BLOCK) {
    for (let left = 0; left + BLOCK <= a.width; left += BLOCK) {
      const [one, other] = [measure(a, left, top), measure(b, left, top)];
      const contrast = Math.max(one.contrast, other.contrast);
      const tolerance = FLAT_TOLERANCE + EDGE_TOLERANCE * contrast;
      const agrees = one.means.every((mean, index) => Math.abs(mean - other.means[index]) <= tolerance);
      if (agrees && contrast <= FLAT_TOLERANCE) continue;
      counted++;
      if (agrees) agreeing++;
    }
  }
  return counted === 0 ? 100 : (100 * agreeing) / counted;
}

function measure({ width, data }: Picture, left: number, top: number): { means: number[]; contrast: number } {
  const means: number[] = Array(3 * (BLOCK / CELL) ** 2).fill(0);
  let contrast = 0;
  for (let channel = 0; channel < 3; channel++) {
    let [lowest, highest] = [255, 0];
    for (let y = 0; y < BLOCK; y++) {
      for (let x = 0; x < BLOCK; x++) {
        const value = data[((top + y) * width + left + x) * 4 + channel];
        means[(Math.floor(y / CELL) * (BLOCK / CELL) + Math.floor(x / CELL)) * 3 + channel] += value / CELL ** 2;
        lowest = Math.min(lowest, value);
        highest = Math.max(highest, value);
      }
    }
    contrast = Math.max(contrast, highest - lowest);
  }
  return { means, contrast };
}
