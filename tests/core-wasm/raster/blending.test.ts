import { describe, expect, test } from "vitest";
import { Blend, ClipSide, MaskChannel, Operator } from "../../../core-wasm/display-list/vocabulary";
import type { DisplayListWriter } from "../../../core-wasm/host/generated/display-list-writer";
import { colors, draw, keywords, noise, RED } from "./drawing";
import { CLEAR, composited, mixed, over, type Pixel, premultiplied, scaled } from "./reference";

const SIZE = 72;
const ALL = [0, 0, SIZE, SIZE] as const;

/** Runs of clear and of opaque pixels take paths of their own. */
const sourceColor = (x: number, y: number) =>
  (y % 3 === 0 || x > 40 ? noise(y, x + 99) : y % 3 === 1 ? 0 : noise(x, 5) | RED) >>> 0;
const [drawBackdrop, drawSource] = [colors(SIZE, SIZE, noise), colors(SIZE, SIZE, sourceColor)];
const [backdrop, source] = [draw(SIZE, SIZE, drawBackdrop), draw(SIZE, SIZE, drawSource)];

/** Row y is painted from column 1 for y pixels and a fraction, so every length of run is tried. */
function errorOfRuns(
  paint: (list: DisplayListWriter) => void,
  expected: (x: number, y: number) => Pixel,
  fraction = 0,
) {
  const drawing = draw(SIZE, SIZE, (list) => {
    drawBackdrop(list);
    for (let y = 0; y < SIZE; y++) {
      list.save();
      list.clipRect([1, y, y + fraction, 1], ClipSide.Inside);
      paint(list);
      list.restore();
    }
  });
  return drawing.errorFrom((x, y) =>
    mixed(backdrop.at(x, y), expected(x, y), x < 1 || x > y + 1 ? 0 : x <= y ? 1 : fraction),
  );
}

test("images are premultiplied", () => {
  expect(backdrop.errorFrom((x, y) => premultiplied(noise(x, y)))).toBeLessThan(1);
});

describe.each([0, 0.4])("runs that end %f into a pixel", (fraction) => {
  test.each([0xff2080e0, 0x802080e0, 0x012080e0])("take the colour %i", (color) => {
    const fill = (list: DisplayListWriter) => {
      list.setColor(color);
      list.fillRect(ALL);
    };
    expect(errorOfRuns(fill, (x, y) => over(premultiplied(color), backdrop.at(x, y)), fraction)).toBeLessThan(2);
  });

  test.each([1, 0.6])("take an image at opacity %f", (opacity) => {
    const fill = (list: DisplayListWriter) => {
      list.setBlending(opacity, Blend.Normal, Operator.SourceOver);
      drawSource(list);
    };
    const expected = (x: number, y: number) => over(scaled(source.at(x, y), opacity), backdrop.at(x, y));
    expect(errorOfRuns(fill, expected, fraction)).toBeLessThan(2);
  });
});

function errorOfCompositing(blend: Blend, operator: Operator): number {
  const fill = (list: DisplayListWriter) => {
    list.setBlending(1, blend, operator);
    drawSource(list);
  };
  return errorOfRuns(fill, (x, y) => composited(source.at(x, y), backdrop.at(x, y), blend, operator), 0.4);
}

test.each(keywords(Blend))("the blend mode %s follows its formula", (_, blend) => {
  expect(errorOfCompositing(blend, Operator.SourceOver)).toBeLessThan(2);
});

test.each(keywords(Operator))("the operator %s follows its formula", (_, operator) => {
  expect(errorOfCompositing(Blend.Normal, operator)).toBeLessThan(2);
});

test("whatever is blended over an opaque pixel leaves it opaque", () => {
  const drawing = draw(256, 1, (list) => {
    list.fillRect([0, 0, 256, 1]);
    colors(256, 1, (x) => (x << 24) | 0x808080)(list);
  });
  expect(drawing.errorFrom((x) => [...drawing.at(x, 0).slice(0, 3), 255])).toBe(0);
});

test("a group fades as one, so its own overlaps do not show", () => {
  const drawing = draw(30, 1, (list) => {
    list.beginGroup([0, 0, 30, 1], 0.5, Blend.Normal, Operator.SourceOver);
    list.fillRect([0, 0, 20, 1]);
    list.setColor(RED);
    list.fillRect([10, 0, 20, 1]);
    list.restore();
  });
  expect(drawing.errorFrom((x) => [x < 10 ? 0 : 128, 0, 0, 128])).toBe(0);
});

test("a group isolates the blending inside it, and blends as a whole", () => {
  const drawing = draw(SIZE, SIZE, (list) => {
    drawBackdrop(list);
    list.beginGroup(ALL, 1, Blend.Multiply, Operator.SourceOver);
    list.setBlending(1, Blend.Difference, Operator.SourceOver);
    drawSource(list);
    list.restore();
  });
  const expected = (x: number, y: number) =>
    composited(source.at(x, y), backdrop.at(x, y), Blend.Multiply, Operator.SourceOver);
  expect(drawing.errorFrom(expected)).toBeLessThan(2);
});

test.each([
  ["alpha", MaskChannel.Alpha, (pixel: Pixel) => pixel[3]],
  ["luminance", MaskChannel.Luminance, ([r, g, b]: Pixel) => 0.2125 * r + 0.7154 * g + 0.0721 * b],
])("a mask shows its content by its %s, within its bounds", (_, channel, strength) => {
  const drawing = draw(SIZE, SIZE, (list) => {
    list.beginMask([0, 0, 61, SIZE], channel);
    drawSource(list);
    list.endMask();
    drawBackdrop(list);
    list.restore();
  });
  const expected = (x: number, y: number) =>
    x < 61 ? scaled(backdrop.at(x, y), strength(source.at(x, y)) / 255) : CLEAR;
  expect(drawing.errorFrom(expected)).toBeLessThan(1.5);
});
