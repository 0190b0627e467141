import fc from "fast-check";
import { expect, test } from "vitest";
import type { Quad } from "../../../compositor/plan/frame-plan";
import { clipOnScreen } from "../../../compositor/plan/screen-clip";
import { RasterPool } from "../../../compositor/pool/raster-pool";
import { RasterMemory } from "../../../compositor/resources/raster-memory";
import { BandPainter } from "../../../compositor/software/band-painter";
import { noWork } from "../../../compositor/stats";
import { Blend } from "../../../core-wasm/display-list/vocabulary";
import { type Homography, IDENTITY, inverseOf } from "../../../layers/geometry/homography";
import { intersection, type Rect, rect, translated } from "../../../layers/geometry/rect";
import { builtModule } from "../../support/built-module";
import { fuzzing } from "../../support/fuzzing";
import { plainPixel } from "./plain-renderer";

const SCREEN = rect(0, 0, 45, 33);
const BACKGROUND = 0xff806040;
const UNTOUCHED = 0x55;

const rasterModule = builtModule("raster");
const memory = new RasterMemory(rasterModule, true);
const painter = new BandPainter(memory, new RasterPool(memory, { rasterModule }, noWork()));
const target = memory.create(SCREEN.right, SCREEN.bottom);

function paint(quads: Quad[], repaint: Rect, background = BACKGROUND): Uint8Array {
  memory.pixelsOf(target).fill(UNTOUCHED);
  const plan = {
    width: target.width,
    height: target.height,
    rotation: 0 as const,
    repaint: [repaint],
    background,
    quads,
  };
  painter.paint(plan, { address: target.address, stride: target.width * 4, isBgra: false });
  return memory.pixelsOf(target).slice();
}

/** Neighbouring texels are unrelated, so a sample from the wrong place shows. */
function noise(width: number, height: number, isOpaque: boolean) {
  const texture = memory.create(width, height);
  const pixels = memory.pixelsOf(texture);
  pixels.set(fc.sample(fc.noBias(fc.nat(255)), { seed: width, numRuns: pixels.length }));
  for (let at = 3; isOpaque && at < pixels.length; at += 4) pixels[at] = 255;
  memory.raster.premultiplyPixels(texture.address, width * height);
  texture.isOpaque = isOpaque;
  return texture;
}

/** Multiples of an irrational step, so that no pixel's centre lies exactly on a hard edge. */
const real = (from: number, to: number) =>
  fc.noBias(fc.nat(999)).map((step) => from + (to - from) * (((step + 1) * Math.SQRT2) % 1));
const turn = (angle: number, scale: number, x: number, y: number, tilt = 0): Homography => {
  const [cos, sin] = [scale * Math.cos(angle), scale * Math.sin(angle)];
  return [cos, sin, tilt, -sin, cos, tilt / 2, x, y, 1];
};

const MAPS: Record<string, fc.Arbitrary<Homography>> = {
  aligned: fc.tuple(fc.nat(20), fc.nat(15)).map(([x, y]) => turn(0, 1, x - 5, y - 5)),
  "moved by fractions": fc.tuple(real(-5, 15), real(-5, 15)).map(([x, y]) => turn(0, 1, x, y)),
  enlarged: fc.tuple(real(1, 5), real(-9, 15), real(-9, 15)).map((values) => turn(0, ...values)),
  shrunk: fc.tuple(real(0.5, 1), real(0, 15), real(0, 15)).map((values) => turn(0, ...values)),
  turned: fc.tuple(real(0, 7), real(0.6, 2), real(10, 35), real(5, 25)).map((values) => turn(...values)),
  "in perspective": fc
    .tuple(real(0, 7), real(1, 2), real(10, 35), real(5, 25), real(-0.01, 0.02))
    .map((values) => turn(...values)),
};

const TEXTURES = [noise(23, 17, false), noise(30, 21, true), noise(1, 9, false), noise(7, 1, true)];
const SHAPE = fc
  .tuple(fc.constantFrom(0, 0.3), real(0, 9), real(0, 9), real(0, 12))
  .map(
    ([angle, x, y, radius]) => clipOnScreen(rect(0, 0, 36, 25), Array(8).fill(radius), turn(angle, 1, x, y)).shapes[0],
  );
const AREA = fc
  .tuple(fc.nat(10), fc.nat(10), fc.nat(10), fc.nat(10))
  .map(([a, b, c, d]) => rect(a, b, SCREEN.right - c, SCREEN.bottom - d));

function quadsOf(kind: string): fc.Arbitrary<Quad> {
  const parts = fc.record({
    toScreen: MAPS[kind],
    texture: fc.constantFrom(...TEXTURES),
    color: fc.constantFrom(null, null, null, 0xff2040c0, 0x80402010),
    opacity: fc.constantFrom(1, 1, 0.6),
    smoothEdges: fc.nat(15),
    shapes: fc.array(SHAPE, { maxLength: 1 }),
    cuts: fc.array(fc.tuple(real(-1, 1), real(-1, 1), real(0, 30)), { maxLength: 1 }),
  });
  return parts.map(({ toScreen, texture, color, ...rest }) => {
    const area = rect(0, 0, texture.width, texture.height);
    const isAligned = kind === "aligned";
    const bounds = isAligned ? intersection(translated(area, toScreen[6], toScreen[7]), SCREEN) : SCREEN;
    const toSource = inverseOf(toScreen) ?? IDENTITY;
    return {
      ...rest,
      source: color ?? texture,
      bounds,
      toSource,
      isAligned,
      area,
      textureX: 0,
      textureY: 0,
      blend: Blend.Normal,
    };
  });
}

function passOf(quads: Quad[], opacity: number, blend: Quad["blend"] = Blend.Normal): Quad {
  const source = { kind: "pass" as const, bounds: SCREEN, quads, filters: [], backdrop: null };
  const whole = { bounds: SCREEN, area: SCREEN, toSource: IDENTITY, isAligned: true, textureX: 0, textureY: 0 };
  return { ...whole, source, smoothEdges: 0, shapes: [], cuts: [], opacity, blend };
}

function largestError(quads: Quad[]): number {
  const drawn = paint(quads, SCREEN);
  let largest = 0;
  for (let at = 0; at < drawn.length; at += 4) {
    const point = [((at / 4) % target.width) + 0.5, Math.floor(at / 4 / target.width) + 0.5] as const;
    const wanted = plainPixel(quads, BACKGROUND, point, (texture) => memory.pixelsOf(texture));
    largest = Math.max(largest, ...wanted.map((value, channel) => Math.abs(value - drawn[at + channel])));
  }
  return largest;
}

const RUNS = fuzzing(20);
const ANY_QUAD = fc.oneof(...Object.keys(MAPS).map(quadsOf));

test.each(Object.keys(MAPS))("a quad that is %s agrees with the plain reference", (kind) => {
  fc.assert(
    fc.property(quadsOf(kind), (quad) => void expect(largestError([quad])).toBeLessThan(3.5)),
    RUNS,
  );
});

test("groups and masks agree with the plain reference", () => {
  const holds = fc.property(
    fc.array(ANY_QUAD, { maxLength: 2 }),
    fc.array(ANY_QUAD, { maxLength: 1 }),
    (quads, masks) => {
      const group = passOf([...quads, ...masks.map((mask) => passOf([mask], 1, "mask"))], 0.7);
      expect(largestError([group])).toBeLessThan(5);
    },
  );
  fc.assert(holds, RUNS);
});

test("a pixel does not depend on the area that it is drawn with, and nothing outside that is written", () => {
  const holds = fc.property(fc.array(ANY_QUAD, { maxLength: 3 }), AREA, (quads, area) => {
    const [whole, part] = [SCREEN, area].map((repaint) => paint([passOf(quads, 0.5), ...quads], repaint));
    const isInside = (pixel: number) =>
      intersection(area, translated(rect(0, 0, 1, 1), pixel % target.width, Math.floor(pixel / target.width))).right >
      0;
    expect(part.findIndex((value, at) => value !== (isInside(at >> 2) ? whole[at] : UNTOUCHED))).toBe(-1);
  });
  fc.assert(holds, fuzzing(100));
});

test("neighbouring tiles meet with no gap and no overlap, even where their edge crosses pixels' centres", () => {
  for (const toScreen of [
    turn(0, 1, 0.5, 0.5),
    turn(Math.PI / 4, Math.SQRT2, 20.5, -40.5),
    turn(Math.PI / 2, 1, 50.5, 0.5),
  ]) {
    const cells = [rect(-99, -99, 20, 20), rect(20, -99, 99, 20), rect(-99, 20, 20, 99), rect(20, 20, 99, 99)];
    const tile = { ...passOf([], 1), source: 0x40404040, isAligned: false, toSource: inverseOf(toScreen) ?? IDENTITY };
    expect(
      new Set(
        paint(
          cells.map((area) => ({ ...tile, area })),
          SCREEN,
          0,
        ),
      ),
    ).toEqual(new Set([0x40]));
  }
});
