import { describe, expect, test } from "vitest";
import { GradientAlpha, GradientSpread } from "../../../core-wasm/display-list/vocabulary";
import { BLUE, channels, draw, keywords, RED, type Scene } from "./drawing";
import { CLEAR, clamp, mixed, type Pixel, premultiplied, scaled } from "./reference";

const STOPS = [
  [0, RED],
  [0.25, 0x4000ff00],
  [1, RED],
];
const { Pad } = GradientSpread;
const { Premultiplied, Straight } = GradientAlpha;

function colorAt(offset: number, spread = Pad, alpha = Premultiplied): Pixel {
  const t = [clamp(offset, 0, 1), offset - Math.floor(offset), Math.abs(offset - 2 * Math.round(offset / 2))][spread];
  const [[start, from], [end, to]] = STOPS.slice(t < 0.25 ? 0 : 1);
  if (alpha === Premultiplied) return mixed(premultiplied(from), premultiplied(to), (t - start) / (end - start));
  const color = mixed(channels(from), channels(to), (t - start) / (end - start));
  return scaled([...color.slice(0, 3), 255], color[3] / 255);
}

function fill(setGradient: Scene, then: Scene = () => {}) {
  return draw(75, 50, (list) => {
    setGradient(list);
    for (const [offset, color] of STOPS) list.addStop(offset, color);
    then(list);
    list.fillRect([0, 0, 75, 50]);
  });
}

const atCenters = (color: (x: number, y: number) => Pixel) => (x: number, y: number) => color(x + 0.5, y + 0.5);

describe.each(keywords(GradientSpread))("with the spread %s", (_, spread) => {
  test.each([
    [30, 12, Premultiplied],
    [30, 12, Straight],
    [-25, 0, Premultiplied],
    [0, 20, Straight],
  ])("a linear gradient runs along %i, %i", (dx, dy, alpha) => {
    const drawing = fill((list) => list.setLinearGradient(30, 10, 30 + dx, 10 + dy, spread, alpha));
    const offset = (x: number, y: number) => ((x - 30) * dx + (y - 10) * dy) / (dx * dx + dy * dy);
    expect(drawing.errorFrom(atCenters((x, y) => colorAt(offset(x, y), spread, alpha)))).toBeLessThan(2);
  });

  test("a radial gradient is stretched by the paint's transform", () => {
    const drawing = fill(
      (list) => list.setRadialGradient(20, 20, 4, 20, 20, 14, spread, Premultiplied),
      (list) => list.transformPaint([2, 0, 0, 1, 0, 0]),
    );
    expect(
      drawing.errorFrom(atCenters((x, y) => colorAt((Math.hypot(x / 2 - 20, y - 20) - 4) / 10, spread))),
    ).toBeLessThan(2);
  });
});

test("a gradient between two circles shows the last circle through each point, and nothing outside their cone", () => {
  const drawing = fill((list) => list.setRadialGradient(20, 25, 3, 50, 25, 14, Pad, Premultiplied));
  const expected = (x: number, y: number) => {
    const [a, b, c] = [30 ** 2 - 11 ** 2, (x - 20) * 30 + 3 * 11, (x - 20) ** 2 + (y - 25) ** 2 - 3 ** 2];
    const t = (b + Math.sqrt(b * b - a * c)) / a;
    return 3 + 11 * t >= 0 ? colorAt(t) : CLEAR;
  };
  expect(drawing.errorFrom(atCenters(expected))).toBeLessThan(2);
});

test("a conic gradient turns clockwise from its angle", () => {
  const drawing = fill((list) => list.setConicGradient(30, 20, 40, Pad, Premultiplied));
  const turns = (x: number, y: number) => (Math.atan2(x - 30, 20 - y) / (2 * Math.PI) - 40 / 360 + 1) % 1;
  expect(drawing.errorFrom(atCenters((x, y) => colorAt(turns(x, y))))).toBeLessThan(2);
});

test("a hard stop falls on the exact pixel of a long gradient", () => {
  const drawing = draw(3000, 1, (list) => {
    list.setLinearGradient(0, 0, 3000, 0, Pad, Premultiplied);
    list.addStop(1777 / 3000, RED);
    list.addStop(1777 / 3000, BLUE);
    list.fillRect([0, 0, 3000, 1]);
  });
  expect(drawing.errorFrom((x) => channels(x < 1777 ? RED : BLUE))).toBe(0);
});

test("a repeating gradient of no length shows its average colour", () => {
  const drawing = draw(8, 1, (list) => {
    list.setLinearGradient(0, 0, 8, 0, GradientSpread.Repeat, Premultiplied);
    list.addStop(0.5, RED);
    list.addStop(0.5, BLUE);
    list.fillRect([0, 0, 8, 1]);
  });
  expect(drawing.errorFrom(() => [127.5, 0, 127.5, 255])).toBeLessThan(1);
});
