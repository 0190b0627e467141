import { describe, expect, test } from "vitest";
import { ClipSide, FillRule, PathVerb, StrokeCap, StrokeJoin } from "../../../core-wasm/display-list/vocabulary";
import { BLACK, draw, polygon, polyline, RED, type Scene } from "./drawing";
import { CLEAR, clamp, insideRoundedRect, sampledCoverage, windingNumber } from "./reference";

const RECT = [3.3, 2.6, 41, 33.2] as const;
const RADII = [12, 12, 20, 9, 0, 0, 3, 14];
const insideBox = insideRoundedRect(RECT, RADII);

describe("rectangles", () => {
  test.each([1, 2, 1.25])("on whole pixels are exact at scale %f", (scale) => {
    const scene: Scene = (list) => {
      list.setColor(RED);
      list.translate(4, 0);
      list.fillRect([0, 8, 12, 4]);
    };
    const covers = (x: number, y: number) => x >= 4 && x < 16 && y >= 8 && y < 12;
    const expected = (x: number, y: number) => (covers(x / scale, y / scale) ? [255, 0, 0, 255] : CLEAR);
    expect(draw(40, 40, scene, { scale }).errorFrom(expected)).toBe(0);
  });

  test.each([[RECT], [[5.2, 5.3, 0.5, 0.4] as const]])("cover each pixel by their area in it: %j", (rect) => {
    const overlap = (pixel: number, start: number, size: number) =>
      clamp(start + size - pixel, 0, 1) - clamp(start - pixel, 0, 1);
    const expected = (x: number, y: number) => [
      0,
      0,
      0,
      255 * overlap(x, rect[0], rect[2]) * overlap(y, rect[1], rect[3]),
    ];
    expect(draw(48, 40, (list) => list.fillRect(rect)).errorFrom(expected)).toBeLessThan(1);
  });

  test("stay exact after a quarter turn", () => {
    const turned = draw(20, 20, (list) => {
      list.transform([Math.cos(Math.PI / 2), 1, -1, Math.cos(Math.PI / 2), 20, 0]);
      list.fillRect([2, 3, 10, 5]);
    });
    expect(turned.errorFrom(draw(20, 20, (list) => list.fillRect([12, 2, 5, 10])))).toBe(0);
  });
});

describe("rounded boxes", () => {
  test("follow their ellipses", () => {
    const drawing = draw(48, 40, (list) => list.fillRoundedRect({ rect: RECT, radii: RADII }));
    expect(drawing.errorFrom(sampledCoverage(insideBox))).toBeLessThan(24);
  });

  test("keep their corners when flipped, and when turned", () => {
    for (const [a, b, c, d, e, f] of [
      [-1, 0, 0, 1, 48, 0],
      [0, 1, 1, 0, 0, 0],
    ]) {
      const drawing = draw(48, 48, (list) => {
        list.transform([a, b, c, d, e, f]);
        list.fillRoundedRect({ rect: RECT, radii: RADII });
      });
      expect(drawing.errorFrom(sampledCoverage((x, y) => insideBox(a * x + c * y + e, b * x + d * y)))).toBeLessThan(
        24,
      );
    }
  });

  test.each([
    [6, 6, 6, 6],
    [0, 7.5, 0, 7.5],
    [16, 16, 0, 0],
  ])("on whole pixels follow the circles %f, %f, %f and %f", (...corners) => {
    const box = { rect: [3, 2, 41, 33], radii: corners.flatMap((radius) => [radius, radius]) } as const;
    const drawing = draw(48, 40, (list) => list.fillRoundedRect(box));
    expect(drawing.errorFrom(sampledCoverage(insideRoundedRect(box.rect, box.radii)))).toBeLessThan(24);
  });

  test("shrink radii that overlap", () => {
    const { area } = draw(40, 40, (list) => list.fillRoundedRect({ rect: [0, 0, 40, 40], radii: 999 }));
    expect(area / (Math.PI * 400)).toBeCloseTo(1, 2);
  });

  test("make rings", () => {
    const hole = { rect: [8, 4, 30.5, 27], radii: Array(8).fill(9) } as const;
    const drawing = draw(48, 40, (list) => list.fillRing({ rect: RECT, radii: RADII }, hole));
    const insideHole = insideRoundedRect(hole.rect, hole.radii);
    expect(drawing.errorFrom(sampledCoverage((x, y) => insideBox(x, y) && !insideHole(x, y)))).toBeLessThan(24);
  });
});

describe("paths", () => {
  const POINTS = [-9, 3.2, 44.1, 1, 20.5, 12, 60, 30.3, 17.2, 45, 16.9, 14.4];
  const NESTED = [...polygon(0, 0, 9, 0, 9, 9, 0, 9), ...polygon(3, 3, 6, 3, 6, 6, 3, 6)];

  test("cover each pixel by their area in it, also where they leave the picture", () => {
    const drawing = draw(48, 40, (list) => list.fillPath(FillRule.NonZero, polygon(...POINTS)));
    expect(drawing.errorFrom(sampledCoverage((x, y) => windingNumber(POINTS, x, y) !== 0, 24))).toBeLessThan(5);
  });

  test("obey the fill rule", () => {
    expect(draw(9, 9, (list) => list.fillPath(FillRule.NonZero, NESTED)).area).toBe(81);
    expect(draw(9, 9, (list) => list.fillPath(FillRule.EvenOdd, NESTED)).area).toBe(72);
  });

  test("follow quadratic and cubic curves", () => {
    const area = (...curve: number[]) =>
      draw(60, 60, (list) => list.fillPath(FillRule.NonZero, [PathVerb.Move, 0, 0, ...curve])).area;
    expect(area(PathVerb.Quadratic, 30, 100, 60, 0) / 2000).toBeCloseTo(1, 2);
    expect(area(PathVerb.Cubic, 0, 60, 60, 60, 60, 0) / 2160).toBeCloseTo(1, 2);
  });

  test("may be larger than the accumulator's window", () => {
    const { area } = draw(1100, 600, (list) => list.fillPath(FillRule.NonZero, polygon(0, 0, 1100, 20, 30, 600)));
    expect(area / 329700).toBeCloseTo(1, 4);
  });

  test("without anti-aliasing, share out the pixels along a common edge", () => {
    const drawing = draw(16, 16, (list) => {
      list.setAntialiasing(false);
      list.setColor(0x80000000);
      list.fillPath(FillRule.NonZero, polygon(0, 0, 16, 0, 16, 16));
      list.fillPath(FillRule.NonZero, polygon(0, 0, 16, 16, 0, 16));
    });
    expect(drawing.errorFrom(() => [0, 0, 0, 128])).toBe(0);
  });
});

describe("strokes", () => {
  const stroke = (
    path: number[],
    { join = StrokeJoin.Miter, cap = StrokeCap.Butt, limit = 4, dashes = [] as number[], offset = 0 },
  ) =>
    draw(60, 60, (list) => {
      list.setStroke(10, join, cap, limit, offset);
      for (const dash of dashes) list.addDash(dash);
      list.strokePath(path);
    });
  const LINE = polyline(10, 30, 50, 30);
  const CORNER = polyline(10, 10, 40, 10, 40, 40);

  test.each([
    ["butt caps", LINE, {}, 400],
    ["square caps", LINE, { cap: StrokeCap.Square }, 500],
    ["round caps", LINE, { cap: StrokeCap.Round }, 400 + 25 * Math.PI],
    ["a mitre", CORNER, {}, 600],
    ["a mitre over its limit", CORNER, { limit: 1.4 }, 587.5],
    ["a bevel", CORNER, { join: StrokeJoin.Bevel }, 587.5],
    ["a round join", CORNER, { join: StrokeJoin.Round }, 575 + 6.25 * Math.PI],
    ["a closed subpath", polygon(10, 10, 40, 10, 40, 40, 10, 40), { cap: StrokeCap.Round }, 1200],
    ["a dot", polyline(30, 30, 30, 30), { cap: StrokeCap.Round }, 25 * Math.PI],
    ["a lone move", polyline(30, 30), { cap: StrokeCap.Round }, 0],
  ])("have the area of %s", (_, path, pen, area) => {
    expect(Math.abs(stroke(path, pen).area - area)).toBeLessThan(1);
  });

  test("take an odd list of dashes twice, from its offset", () => {
    const drawing = stroke(LINE, { dashes: [6, 2, 4], offset: 3 });
    const row = Array.from({ length: 40 }, (_, x) => (drawing.color(x + 10, 30) === BLACK ? "#" : " ")).join("");
    expect(row).toBe("###  ####      ##    ######  ####      #");
  });

  test("stretch their pen with the transform", () => {
    const drawing = draw(40, 40, (list) => {
      list.transform([1, 0, 0, 3, 0, 0]);
      list.setStroke(2, StrokeJoin.Miter, StrokeCap.Butt, 4, 0);
      list.strokePath(polyline(0, 5, 40, 5));
    });
    expect(drawing.errorFrom(draw(40, 40, (list) => list.fillRect([0, 12, 40, 6])))).toBe(0);
  });
});

describe("clips", () => {
  const TRIANGLE = [0, 0, 48, 5, 10, 40];

  test.each([ClipSide.Inside, ClipSide.Outside])("keep side %i of a shape, within the clips before", (side) => {
    const drawing = draw(48, 40, (list) => {
      list.clipRect([6, 0, 30, 40], ClipSide.Inside);
      list.clipPath(FillRule.NonZero, side, polygon(...TRIANGLE));
      list.clipRect([20, 10, 5, 5], ClipSide.Outside);
      list.fillRect([0, 0, 48, 40]);
    });
    const shows = (x: number, y: number) =>
      x > 6 &&
      x < 36 &&
      !(x > 20 && x < 25 && y > 10 && y < 15) &&
      (windingNumber(TRIANGLE, x, y) !== 0) === (side === ClipSide.Inside);
    expect(drawing.errorFrom(sampledCoverage(shows))).toBeLessThan(6);
  });

  test("have the edge that filling their shape gives", () => {
    const clipped = draw(48, 40, (list) => {
      list.clipRoundedRect({ rect: RECT, radii: RADII }, ClipSide.Inside);
      list.fillRect([0, 0, 48, 40]);
    });
    expect(clipped.errorFrom(draw(48, 40, (list) => list.fillRoundedRect({ rect: RECT, radii: RADII })))).toBe(0);
  });

  test("end at their restore, as do the transform and the paint", () => {
    const drawing = draw(4, 4, (list) => {
      list.save();
      list.translate(2, 2);
      list.setColor(RED);
      list.clipRect([0, 0, 0, 0], ClipSide.Inside);
      list.restore();
      list.fillRect([0, 0, 4, 4]);
    });
    expect(drawing.errorFrom(() => [0, 0, 0, 255])).toBe(0);
  });
});
