import { expect, test } from "vitest";
import { ClipSide, FillRule, StrokeCap, StrokeJoin } from "../../../core-wasm/display-list/vocabulary";
import {
  BLACK,
  channels,
  colors,
  draw,
  GREEN,
  glyph,
  noise,
  polygon,
  RED,
  resources,
  type Scene,
  WHITE,
} from "./drawing";
import { over, premultiplied, scaled } from "./reference";

const SQUARE = polygon(0, -0.8, 1, -0.8, 1, 0.2, 0, 0.2);
const square = glyph(SQUARE);
const wedge = glyph(polygon(0, 0, 0.35, -0.7, 0.7, -0.1));

function text(id: number, size: number, x: number, y: number, color = BLACK): Scene {
  return (list) => {
    list.setColor(color);
    list.fillGlyphs(size, x, y);
    list.addGlyph(id, 0, 0);
  };
}

test.each([5, 20, 100, 250, 400])("an em square of %i pixels is exact", (size) => {
  const drawing = draw(size + 6, size + 6, text(square, size, 3, 3 + size * 0.8));
  expect(drawing.errorFrom(draw(size + 6, size + 6, (list) => list.fillRect([3, 3, size, size])))).toBe(0);
});

test("glyphs move across by quarters of a pixel, and down by whole ones", () => {
  const at = (x: number, y: number) => draw(20, 20, text(wedge, 16, x, y));
  expect(at(3.3, 14.4).errorFrom(at(3.25, 14))).toBe(0);
  expect(at(3.9, 13.6).errorFrom(at(4, 14))).toBe(0);
  expect(at(3.25, 14).errorFrom(at(3.5, 14))).toBeGreaterThan(20);
});

test("a mask is near the glyph's exact coverage, heavier for light text than for dark", () => {
  const exact = draw(20, 20, (list) => list.fillPath(FillRule.NonZero, polygon(2, 16, 9, 2, 16, 14)));
  const [dark, light] = [BLACK, WHITE].map((color) => draw(20, 20, text(wedge, 20, 2, 16, color)));
  expect(dark.errorFrom(exact)).toBeLessThan(16);
  expect(light.area).toBeGreaterThan(dark.area);
});

test.each([0xff500818, 0x80500818])("the colour %i is blended through a mask, whole or cut by a clip", (color) => {
  const backdrop = colors(40, 40, noise);
  const [plain, mask] = [draw(40, 40, backdrop), draw(40, 40, text(wedge, 45, 2, 36))];
  for (const right of [40, 19]) {
    const drawing = draw(40, 40, (list) => {
      backdrop(list);
      list.clipRect([0, 0, right, 40], ClipSide.Inside);
      text(wedge, 45, 2, 36, color)(list);
    });
    const ink = (x: number, y: number) => scaled(premultiplied(color), x < right ? mask.alpha(x, y) / 255 : 0);
    expect(drawing.errorFrom((x, y) => over(ink(x, y), plain.at(x, y)))).toBeLessThan(2);
  }
});

test("masks that the cache has dropped are drawn again alike", () => {
  const before = draw(20, 20, text(wedge, 16, 2, 16));
  for (let size = 100; size < 250; size++) draw(4, 4, text(square, size, 0, 0));
  expect(draw(20, 20, text(wedge, 16, 2, 16)).errorFrom(before)).toBe(0);
});

test("a glyph that takes over an id does not get the old one's mask", () => {
  const id = glyph(polygon(0, 0, 0.1, 0, 0, -0.1));
  draw(10, 10, text(id, 10, 0, 8));
  resources.storeOutlineGlyph(id, new Float32Array(SQUARE));
  expect(draw(10, 10, text(id, 10, 0, 8)).area).toBe(100);
});

test("a colour glyph starts with the text's paint, and leaves it as it was", () => {
  const flag = glyph((list) => {
    list.fillRect([0, -1, 0.5, 1]);
    list.setColor(GREEN);
    list.fillRect([0.5, -1, 0.5, 1]);
  });
  const drawing = draw(20, 10, (list) => {
    text(flag, 10, 0, 10, RED)(list);
    list.addGlyph(square, 10, -2);
  });
  expect(drawing.errorFrom((x) => channels(x >= 5 && x < 10 ? GREEN : RED))).toBe(0);
});

test("a glyph's outline is stroked with a pen in user space", () => {
  const drawing = draw(30, 30, (list) => {
    list.setStroke(2, StrokeJoin.Miter, StrokeCap.Butt, 4, 0);
    list.strokeGlyphs(20, 5, 21);
    list.addGlyph(square, 0, 0);
  });
  expect(drawing.area).toBeCloseTo(22 * 22 - 18 * 18, 1);
});
