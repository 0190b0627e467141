import type { Orientation } from "../exif-orientation";
import type { Pixels } from "../pixels";

export function orient(stored: Pixels, { swapsAxes, mirrorsX, mirrorsY }: Orientation): Pixels {
  if (!swapsAxes && !mirrorsX && !mirrorsY) return stored;
  const [width, height] = swapsAxes ? [stored.height, stored.width] : [stored.width, stored.height];
  const [stepX, stepY] = swapsAxes ? [stored.width, 1] : [1, stored.width];
  const source = new Int32Array(stored.data.buffer, stored.data.byteOffset, width * height);
  const upright = new Int32Array(width * height);
  for (let y = 0, to = 0; y < height; y++) {
    const row = (mirrorsY ? height - 1 - y : y) * stepY;
    for (let x = 0; x < width; x++) upright[to++] = source[row + (mirrorsX ? width - 1 - x : x) * stepX];
  }
  return { width, height, data: new Uint8Array(upright.buffer) };
}
