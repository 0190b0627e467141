import { heightOf, type Rect, widthOf } from "../../../layers/geometry/rect";

/** Rows without gaps, and the place where they lie. A pixel is 0xAABBGGRR. */
export interface PixelBlock {
  readonly area: Rect;
  readonly pixels: Uint32Array;
}

export function blankBlock(area: Rect): PixelBlock {
  return { area, pixels: new Uint32Array(widthOf(area) * heightOf(area)) };
}

export function wordsOf(bytes: Uint8Array | Uint8ClampedArray): Uint32Array {
  const aligned = bytes.byteOffset % 4 === 0 ? bytes : bytes.slice();
  return new Uint32Array(aligned.buffer, aligned.byteOffset, aligned.length >> 2);
}

/** `area` lies within both blocks. `convert` then changes the copied pixels in place. */
export function copyArea(from: PixelBlock, to: PixelBlock, area: Rect, convert?: (row: Uint32Array) => void): void {
  const rowOf = ({ area: own, pixels }: PixelBlock, y: number): Uint32Array => {
    const start = (y - own.top) * widthOf(own) + area.left - own.left;
    return pixels.subarray(start, start + widthOf(area));
  };
  for (let y = area.top; y < area.bottom; y++) {
    const row = rowOf(to, y);
    row.set(rowOf(from, y));
    convert?.(row);
  }
}

/** Rounds to the nearest, so that `unpremultiply` and then this give the same pixels back. */
export function premultiply(pixels: Uint32Array): void {
  for (let i = 0; i < pixels.length; i++) {
    const alpha = pixels[i] >>> 24;
    if (alpha !== 255) pixels[i] = withColorScaled(pixels[i], alpha / 255);
  }
}

export function unpremultiply(pixels: Uint32Array): void {
  for (let i = 0; i < pixels.length; i++) {
    const alpha = pixels[i] >>> 24;
    if (alpha !== 255 && alpha !== 0) pixels[i] = withColorScaled(pixels[i], 255 / alpha);
  }
}

export function makeOpaque(pixels: Uint32Array): void {
  for (let i = 0; i < pixels.length; i++) pixels[i] |= 0xff000000;
}

function withColorScaled(pixel: number, factor: number): number {
  const red = Math.min((pixel & 255) * factor + 0.5, 255);
  const green = Math.min(((pixel >> 8) & 255) * factor + 0.5, 255);
  const blue = Math.min(((pixel >> 16) & 255) * factor + 0.5, 255);
  return (pixel & 0xff000000) | (blue << 16) | (green << 8) | red;
}
