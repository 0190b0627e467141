import { expect, test } from "vitest";
import { Sampling } from "../../../core-wasm/display-list/vocabulary";
import { TileContent } from "../../../core-wasm/raster/protocol";
import { BLUE, channels, draw, heap, image, noise, RED, raster, resources } from "./drawing";
import { CLEAR, clamp, mixed, type Pixel } from "./reference";

const WHOLE = [0, 0, 1, 1] as const;
const [WIDTH, HEIGHT] = [37, 29];
const opaqueNoise = (x: number, y: number) => (noise(x, y) | 0xff000000) >>> 0;
const speckles = image(WIDTH, HEIGHT, opaqueNoise);
const edged = (x: number, y: number) => channels(opaqueNoise(clamp(x, 0, WIDTH - 1), clamp(y, 0, HEIGHT - 1)));
const wrapped = (x: number, y: number) => edged((x + 9 * WIDTH) % WIDTH, (y + 9 * HEIGHT) % HEIGHT);

function bilinear(pixel: (x: number, y: number) => Pixel, x: number, y: number): Pixel {
  const [left, top] = [Math.floor(x - 0.5), Math.floor(y - 0.5)];
  const row = (row: number) => mixed(pixel(left, row), pixel(left + 1, row), x - 0.5 - left);
  return mixed(row(top), row(top + 1), y - 0.5 - top);
}

function averaged(pixel: (x: number, y: number) => Pixel, scaleX: number, scaleY: number) {
  const share = (source: number, target: number, scale: number) =>
    (Math.min(source + 1, (target + 1) * scale) - Math.max(source, target * scale)) / scale;
  return (x: number, y: number) => {
    let sum = CLEAR;
    for (let v = Math.floor(y * scaleY); v < (y + 1) * scaleY; v++) {
      for (let u = Math.floor(x * scaleX); u < (x + 1) * scaleX; u++) {
        sum = pixel(u, v).map((channel, i) => sum[i] + channel * share(u, x, scaleX) * share(v, y, scaleY));
      }
    }
    return sum;
  };
}

function stretched(width: number, height: number, sampling = Sampling.Smooth, id = speckles) {
  return draw(width, height, (list) => list.drawImage(id, WHOLE, [0, 0, width, height], sampling));
}

test("an unscaled image is exact, also a part of it and its mirror image", () => {
  expect(stretched(WIDTH, HEIGHT).errorFrom(edged)).toBe(0);
  const part = draw(10, 9, (list) => {
    list.transform([-1, 0, 0, 1, 10, 0]);
    list.drawImage(speckles, [5 / WIDTH, 7 / HEIGHT, 10 / WIDTH, 9 / HEIGHT], [0, 0, 10, 9], Sampling.Smooth);
  });
  expect(part.errorFrom((x, y) => edged(14 - x, y + 7))).toBe(0);
});

test.each([
  [41, 30],
  [101, 93],
])("an image enlarged to %i by %i is interpolated", (width, height) => {
  const expected = (x: number, y: number) =>
    bilinear(edged, ((x + 0.5) * WIDTH) / width, ((y + 0.5) * HEIGHT) / height);
  expect(stretched(width, height).errorFrom(expected)).toBeLessThan(2);
});

test.each([
  [30, 25],
  [13, 9],
  [3, 2],
])("an image shrunk to %i by %i is averaged", (width, height) => {
  expect(stretched(width, height).errorFrom(averaged(edged, WIDTH / width, HEIGHT / height))).toBeLessThan(3);
});

test("nearest sampling repeats whole pixels", () => {
  const drawing = stretched(WIDTH * 3, HEIGHT * 2, Sampling.Nearest);
  expect(drawing.errorFrom((x, y) => edged(Math.floor(x / 3), y >> 1))).toBe(0);
});

test("an enlarged sprite takes no colour from its neighbours", () => {
  const sheet = image(4, 2, (x) => (x < 2 ? RED : BLUE));
  const drawing = draw(20, 20, (list) => list.drawImage(sheet, [0, 0, 0.5, 1], [0, 0, 20, 20], Sampling.Smooth));
  expect(drawing.errorFrom(() => channels(RED))).toBe(0);
});

test("a turned image is interpolated", () => {
  const drawing = draw(30, 30, (list) => {
    list.transform([2.4, 1.8, -1.8, 2.4, 0, -40]);
    list.drawImage(speckles, WHOLE, [0, 0, WIDTH, HEIGHT], Sampling.Smooth);
  });
  const expected = (x: number, y: number) => bilinear(edged, (2.4 * x + 1.8 * y) / 9, (2.4 * y - 1.8 * x) / 9);
  expect(drawing.errorFrom((x, y) => expected(x + 0.5, y + 40.5))).toBeLessThan(3);
});

test("a pattern repeats exactly, with its gaps, along the axes that it names", () => {
  const drawing = draw(120, 50, (list) => {
    list.setImagePattern(speckles, WHOLE, [50, 6, WIDTH, HEIGHT], 3, 0, true, false, Sampling.Smooth);
    list.fillRect([0, 0, 120, 50]);
  });
  const expected = (x: number, y: number) => (x < WIDTH && y >= 0 && y < HEIGHT ? edged(x, y) : CLEAR);
  expect(drawing.errorFrom((x, y) => expected((x + 30) % 40, y - 6))).toBe(0);
});

test("an enlarged pattern is interpolated across its seams", () => {
  const drawing = draw(130, 100, (list) => {
    list.setImagePattern(speckles, WHOLE, [9, 0, WIDTH * 1.5, HEIGHT * 2], 0, 0, true, true, Sampling.Smooth);
    list.fillRect([0, 0, 130, 100]);
  });
  expect(drawing.errorFrom((x, y) => bilinear(wrapped, (x - 8.5) / 1.5, (y + 0.5) / 2))).toBeLessThan(3);
});

test("a shrunk pattern is averaged", () => {
  const drawing = draw(140, 20, (list) => {
    list.setImagePattern(speckles, WHOLE, [0, 0, WIDTH / 3, HEIGHT / 3], 0, 0, true, true, Sampling.Smooth);
    list.fillRect([0, 0, 140, 20]);
  });
  expect(drawing.errorFrom(averaged(wrapped, 3, 3))).toBeLessThan(4);
});

test.each([20, 300])("tiles of %i pixels repeat their drawing across their area", (size) => {
  const drawing = draw(700, 8, (list) => {
    list.beginTiles([0, 0, 690, 8], [5, 0, size, size], 2, 0);
    list.fillRect([15, 0, 999, 8]);
    list.restore();
  });
  const isInked = (x: number) => x < 690 && (x + size - 3) % (size + 2) >= 10 && (x + size - 3) % (size + 2) < size;
  expect(drawing.errorFrom((x) => [0, 0, 0, isInked(x) ? 255 : 0])).toBe(0);
});

test("a large image that is stored smaller is averaged, across the bands that it goes through", () => {
  const pixels = Uint32Array.from({ length: 700 * 500 }, (_, i) => opaqueNoise(i % 700, Math.floor(i / 700)));
  const decoded = { width: 700, height: 500, data: new Uint8Array(pixels.buffer) };
  expect(resources.storeImage(9000, decoded, { width: 90, height: 70 })).toBe(true);
  const expected = averaged((x, y) => channels(opaqueNoise(x, y)), 700 / 90, 500 / 70);
  expect(stretched(90, 70, Sampling.Smooth, 9000).errorFrom(expected)).toBeLessThan(2);
});

test("a released image draws nothing, and leaves the others in its bucket", () => {
  const pixel = { width: 1, height: 1, data: new Uint8Array([0, 0, 0, 255]) };
  for (const id of [5000, 5000 + 4096]) resources.storeImage(id, pixel);
  resources.releaseImage(5000 + 4096);
  expect([5000, 5000 + 4096].map((id) => stretched(1, 1, Sampling.Smooth, id).area)).toEqual([1, 0]);
});

test.each([
  [TileContent.Empty, 0, 0],
  [TileContent.OneColor, 0x80000080, 0x80000080],
  [TileContent.Opaque, RED, BLUE],
  [TileContent.Translucent, RED, 0xfe000000],
])("pixels are classified as %i by all of their rectangle and nothing else", (content, color, last) => {
  const address = heap.allocate(16 * 3 * 4);
  for (let width = 1; width < 12; width++) {
    heap.words.fill(0x12345678, address >> 2, (address >> 2) + 48);
    for (let y = 0; y < 3; y++) heap.words.fill(color, (address >> 2) + y * 16, (address >> 2) + y * 16 + width);
    heap.words[(address >> 2) + 32 + width - 1] = last;
    expect(raster.classifyPixels(address, 64, width, 3)).toBe(content);
  }
});
