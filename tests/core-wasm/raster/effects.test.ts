import { describe, expect, test } from "vitest";
import { Blend, FilterKind, Operator } from "../../../core-wasm/display-list/vocabulary";
import { BLACK, BLUE, channels, colors, draw, noise, RED, type Scene } from "./drawing";
import {
  CLEAR,
  clamp,
  gaussianBlurred,
  insideRoundedRect,
  type Pixel,
  sampledCoverage,
  scaled,
  straight,
} from "./reference";

const SIZE = 90;

function filtered(content: Scene, kind: FilterKind, amount: number, x = 0, y = 0, color = 0) {
  return draw(SIZE, SIZE, (list) => {
    list.beginGroup([0, 0, SIZE, SIZE], 1, Blend.Normal, Operator.SourceOver);
    list.addFilter(kind, amount, x, y, color);
    content(list);
    list.restore();
  });
}

describe("blurs", () => {
  const blocks = colors(61, 70, (x, y) => (x < 20 || y < 25 ? 0 : noise(x >> 4, y >> 4)));
  const sharp = draw(SIZE, SIZE, blocks);

  test.each([
    [0, 0],
    [0.6, 2],
    [1.9, 2],
    [2, 11],
    [5, 11],
    [12, 11],
  ])("of sigma %f are within %i of a Gaussian", (sigma, tolerance) => {
    const expected = sigma ? gaussianBlurred(SIZE, sigma, (x, y) => sharp.at(x, y)) : sharp;
    expect(filtered(blocks, FilterKind.Blur, sigma).errorFrom(expected)).toBeLessThanOrEqual(tolerance);
  });

  test.each([1, 3, 7.9, 40])("of sigma %f keep a plain backdrop as it is, up to its edges", (sigma) => {
    const drawing = draw(SIZE, SIZE, (list) => {
      list.setColor(0xff1080fe);
      list.fillRect([0, 0, SIZE, SIZE]);
      list.filterBackdrop([10, 0, 50, 50], 1);
      list.addFilter(FilterKind.Blur, sigma, 0, 0, 0);
    });
    expect(drawing.errorFrom(() => channels(0xff1080fe))).toBe(0);
  });
});

describe("colour filters", () => {
  const speckles = colors(SIZE - 1, SIZE, noise);
  const plain = draw(SIZE, SIZE, speckles);
  const matrix =
    (...m: number[]) =>
    ([r, g, b]: Pixel) =>
      [0, 3, 6].map((i) => m[i] * r + m[i + 1] * g + m[i + 2] * b);

  test.each([
    ["brightness", FilterKind.Brightness, 1.5, (color: Pixel) => scaled(color, 1.5)],
    ["contrast", FilterKind.Contrast, 2, (color: Pixel) => color.map((c) => 2 * c - 0.5)],
    ["invert", FilterKind.Invert, 0.8, (color: Pixel) => color.map((c) => 0.8 - 0.6 * c)],
    ["grayscale", FilterKind.Grayscale, 1, ([r, g, b]: Pixel) => Array(3).fill(0.2126 * r + 0.7152 * g + 0.0722 * b)],
    ["sepia", FilterKind.Sepia, 1, matrix(0.393, 0.769, 0.189, 0.349, 0.686, 0.168, 0.272, 0.534, 0.131)],
    ["saturate", FilterKind.Saturate, 2, matrix(1.787, -0.715, -0.072, -0.213, 1.285, -0.072, -0.213, -0.715, 1.928)],
    ["hue-rotate", FilterKind.HueRotate, 90, matrix(0, 0, 1, 0.356, 0.855, -0.211, -0.574, 1.43, 0.144)],
  ])("%s follows its formula", (_, kind, amount, filter) => {
    const expected = (pixel: Pixel) => scaled([...filter(straight(pixel)).map((c) => clamp(c, 0, 1)), 1], pixel[3]);
    expect(filtered(speckles, kind, amount).errorFrom((x, y) => expected(plain.at(x, y)))).toBeLessThan(1);
  });

  test("opacity fades", () => {
    expect(filtered(speckles, FilterKind.Opacity, 0.4).errorFrom((x, y) => scaled(plain.at(x, y), 0.4))).toBeLessThan(
      1,
    );
  });

  test("a backdrop filter changes what is under its bounds alone", () => {
    const drawing = draw(20, 1, (list) => {
      list.setColor(RED);
      list.fillRect([0, 0, 20, 1]);
      list.filterBackdrop([10, 0, 10, 1], 1);
      list.addFilter(FilterKind.Invert, 1, 0, 0, 0);
    });
    expect(drawing.errorFrom((x) => channels(x < 10 ? RED : 0xffffff00))).toBe(0);
  });
});

describe("shadows", () => {
  const box = { rect: [25, 20, 36, 40], radii: Array(8).fill(8) } as const;
  const cast = { rect: [28, 26.5, 36, 40], radii: [18, 18, 8, 12, 0, 0, 8, 8] } as const;
  const boxDrawing = draw(SIZE, SIZE, (list) => list.fillRoundedRect(box));
  const inBox = (x: number, y: number) => boxDrawing.alpha(x, y) / 255;

  test.each([1, 3, 8])("of boxes are near a Gaussian of sigma %f, on their own side of the box", (sigma) => {
    const blurred = gaussianBlurred(SIZE, sigma, sampledCoverage(insideRoundedRect(cast.rect, cast.radii), 4));
    const outer = draw(SIZE, SIZE, (list) => list.drawOuterShadow(box, cast, sigma, BLACK));
    const inset = draw(SIZE, SIZE, (list) => list.drawInsetShadow(box, cast, sigma, BLACK));
    expect(outer.errorFrom((x, y) => scaled(blurred(x, y), 1 - inBox(x, y)))).toBeLessThan(10);
    expect(inset.errorFrom((x, y) => [0, 0, 0, (255 - blurred(x, y)[3]) * inBox(x, y)])).toBeLessThan(10);
  });

  test("of boxes are exact without blur", () => {
    const drawing = draw(30, 1, (list) =>
      list.drawOuterShadow({ rect: [0, 0, 10, 1], radii: 0 }, { rect: [5, 0, 10, 1], radii: 0 }, 0, RED),
    );
    expect(drawing.errorFrom((x) => (x >= 10 && x < 15 ? channels(RED) : CLEAR))).toBe(0);
  });

  test("that a filter drops lie under their content, in their own colour", () => {
    const drawing = filtered((list) => list.fillRect([0, 0, 10, SIZE]), FilterKind.DropShadow, 0, 5, 0, BLUE);
    expect(drawing.errorFrom((x) => channels(x < 10 ? BLACK : x < 15 ? BLUE : 0))).toBe(0);
  });
});
