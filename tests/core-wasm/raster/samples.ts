// A small picture for each kind of drawing. Between them they use every operation of display lists.

import {
  Blend,
  ClipSide,
  FillRule,
  FilterKind,
  GradientAlpha,
  GradientSpread,
  MaskChannel,
  Operator,
  PathVerb,
  Sampling,
  StrokeCap,
  StrokeJoin,
} from "../../../core-wasm/display-list/vocabulary";
import type { DisplayListWriter, Rect } from "../../../core-wasm/host/generated/display-list-writer";
import { BLACK, BLUE, GREEN, glyph, image, noise, polygon, polyline, RED, type Scene, WHITE } from "./drawing";

export const SAMPLE_SIZE = 100;

const ALL: Rect = [0, 0, SAMPLE_SIZE, SAMPLE_SIZE];
const WHOLE: Rect = [0, 0, 1, 1];
const STAR = polygon(50, 3, 78.5, 92, 4, 36.2, 96, 37, 21, 91);
const WAVE = [PathVerb.Move, 10, 80, PathVerb.Cubic, 10, -40, 70, 140, 70, 30, PathVerb.Quadratic, 75, 0, 92, 60];
const BOX = { rect: [20.3, 22, 60, 50.5], radii: [20, 10, 5, 5, 0, 0, 25, 30] } as const;

const speckles = image(40, 30, noise);
const checks = image(16, 16, (x, y) => ((x ^ y) & 4 ? RED : 0xffffe0a0));
const rings = image(400, 300, (x, y) => (Math.hypot(x - 200, y - 150) % 40 < 20 ? BLUE : WHITE));
const letter = glyph([...polygon(0, 0, 0.3, -0.7, 0.6, 0), ...polygon(0.2, -0.15, 0.4, -0.15, 0.3, -0.4)]);
const badge = glyph((list) => {
  list.fillRoundedRect({ rect: [0, -0.7, 0.7, 0.7], radii: 0.35 });
  list.setColor(GREEN);
  list.fillRect([0.2, -0.5, 0.3, 0.3]);
});

function addStops(list: DisplayListWriter): void {
  list.addStop(0, RED);
  list.addStop(0.4, 0x8000ff00);
  list.addStop(0.4, BLACK);
  list.addStop(1, BLUE);
}

function addGlyphs(list: DisplayListWriter): void {
  for (let i = 0; i < 6; i++) list.addGlyph(i === 2 ? badge : letter, i * 14.3, i * 9);
}

function stroked(join: StrokeJoin, cap: StrokeCap, ...dashes: number[]): Scene {
  return (list) => {
    list.setStroke(7, join, cap, 4, 3);
    for (const dash of dashes) list.addDash(dash);
    list.strokePath([...WAVE, ...polyline(10, 92, 40, 70, 60, 92, 90, 90), ...polygon(30, 8, 60, 8, 45, 28)]);
  };
}

function filtered(kind: FilterKind, amount: number): Scene {
  return (list) => {
    list.beginGroup([15, 15, 70, 70], 0.9, Blend.Normal, Operator.SourceOver);
    list.addFilter(kind, amount, 6, 4, BLACK);
    list.drawImage(checks, WHOLE, [15, 15, 70, 70], Sampling.Nearest);
    list.restore();
  };
}

function clipped(side: ClipSide): Scene {
  return (list) => {
    list.save();
    list.clipRect([5.5, 5, 90, 80], ClipSide.Inside);
    list.clipRoundedRect(BOX, side);
    list.clipPath(FillRule.NonZero, ClipSide.Inside, STAR);
    list.drawImage(checks, WHOLE, ALL, Sampling.Smooth);
    list.restore();
  };
}

function pattern(tile: Rect, spacing: number): Scene {
  return (list) => {
    list.setImagePattern(checks, WHOLE, tile, spacing, spacing, true, true, Sampling.Smooth);
    list.fillRoundedRect({ rect: ALL, radii: 20 });
  };
}

function tiled(size: number): Scene {
  return (list) => {
    list.beginTiles([5, 5, 90, 90], [50, 50, size, size], 2, 3);
    list.fillRoundedRect({ rect: [50, 50, size, size], radii: 30 });
    list.restore();
  };
}

export const SAMPLES: Record<string, Scene> = {
  rectangles(list) {
    list.fillRect([10, 10, 50, 50]);
    list.setColor(0x800000ff);
    list.fillRect([30.25, 40.5, 60.5, 50.3]);
  },
  "rounded rectangle": (list) => list.fillRoundedRect(BOX),
  "box with cached corners"(list) {
    list.clipRoundedRect({ rect: [20, 10, 70, 70], radii: 13 }, ClipSide.Inside);
    list.fillRoundedRect({ rect: [10, 20, 70, 70], radii: 9.5 });
  },
  ring: (list) => list.fillRing({ rect: [5, 5, 90, 90], radii: 30 }, BOX),
  "non-zero path": (list) => list.fillPath(FillRule.NonZero, STAR),
  "even-odd path": (list) => list.fillPath(FillRule.EvenOdd, [...STAR, ...WAVE]),
  "aliased path"(list) {
    list.setAntialiasing(false);
    list.fillPath(FillRule.NonZero, STAR);
  },
  "mitred stroke": stroked(StrokeJoin.Miter, StrokeCap.Square),
  "round stroke": stroked(StrokeJoin.Round, StrokeCap.Round),
  "dashed stroke": stroked(StrokeJoin.Bevel, StrokeCap.Butt, 12, 5),
  "stroke that leaves a tile and comes back"(list) {
    list.setStroke(3, StrokeJoin.Miter, StrokeCap.Square, 6, 0);
    const turns = Array.from({ length: 60 }, (_, step) => [step * 0.45, 6 + step * 0.6 + (step % 2) * 3]);
    list.strokePath(
      polyline(...turns.flatMap(([angle, radius]) => [50 + radius * Math.cos(angle), 50 + radius * Math.sin(angle)])),
    );
  },
  "linear gradient"(list) {
    list.setLinearGradient(10, 10, 90, 70, GradientSpread.Pad, GradientAlpha.Premultiplied);
    addStops(list);
    list.fillRect(ALL);
  },
  "horizontal gradient"(list) {
    list.setLinearGradient(10, 0, 40, 0, GradientSpread.Reflect, GradientAlpha.Straight);
    addStops(list);
    list.fillPath(FillRule.NonZero, STAR);
  },
  "elliptical gradient"(list) {
    list.setRadialGradient(50, 80, 0, 50, 80, 30, GradientSpread.Repeat, GradientAlpha.Premultiplied);
    addStops(list);
    list.transformPaint([1, 0, 0, 0.6, 0, 0]);
    list.fillRect(ALL);
  },
  "cone gradient"(list) {
    list.setRadialGradient(20, 30, 5, 60, 50, 25, GradientSpread.Pad, GradientAlpha.Straight);
    addStops(list);
    list.fillRect(ALL);
  },
  "conic gradient"(list) {
    list.setConicGradient(50, 50, 30, GradientSpread.Pad, GradientAlpha.Premultiplied);
    addStops(list);
    list.fillRect(ALL);
  },
  "unscaled image": (list) => list.drawImage(speckles, WHOLE, [31, 33, 40, 30], Sampling.Smooth),
  "enlarged image": (list) => list.drawImage(speckles, [0.1, 0.1, 0.5, 0.5], [3, 4.5, 93, 90], Sampling.Smooth),
  "shrunk image": (list) => list.drawImage(rings, WHOLE, [3, 14, 93, 70], Sampling.Smooth),
  "unscaled pattern": pattern([3, 5, 16, 16], 2),
  "scaled pattern": pattern([3, 5, 23.5, 11], 0),
  glyphs(list) {
    list.fillGlyphs(24, 5, 30);
    addGlyphs(list);
  },
  "stroked glyphs"(list) {
    list.setStroke(1.5, StrokeJoin.Miter, StrokeCap.Butt, 4, 0);
    list.strokeGlyphs(36, 5, 40);
    addGlyphs(list);
  },
  "outer shadow": (list) => list.drawOuterShadow(BOX, { ...BOX, rect: [24, 28, 60, 50] }, 6, BLACK),
  "sharp shadow": (list) => list.drawOuterShadow(BOX, { ...BOX, rect: [26, 28, 60, 50] }, 0, BLACK),
  "inset shadow": (list) => list.drawInsetShadow(BOX, { ...BOX, rect: [26, 28, 52, 44] }, 3, BLUE),
  "inside clips": clipped(ClipSide.Inside),
  "outside clip": clipped(ClipSide.Outside),
  "slight blur": filtered(FilterKind.Blur, 1.2),
  blur: filtered(FilterKind.Blur, 3),
  "wide blur": filtered(FilterKind.Blur, 11),
  "drop shadow": filtered(FilterKind.DropShadow, 2.5),
  "hue rotation": filtered(FilterKind.HueRotate, 120),
  blending(list) {
    list.drawImage(checks, WHOLE, [0, 0, 70, 70], Sampling.Nearest);
    list.setBlending(0.8, Blend.Difference, Operator.SourceOver);
    list.setColor(WHITE);
    list.fillPath(FillRule.NonZero, STAR);
    list.setBlending(1, Blend.Normal, Operator.DestinationOut);
    list.fillRoundedRect({ rect: [40, 40, 20, 20], radii: 10 });
  },
  mask(list) {
    list.beginMask(ALL, MaskChannel.Luminance);
    list.drawImage(rings, WHOLE, ALL, Sampling.Smooth);
    list.endMask();
    list.translate(2, 3);
    list.fillPath(FillRule.NonZero, STAR);
    list.restore();
  },
  "small tiles": tiled(17),
  "large tiles": tiled(300),
  backdrop(list) {
    list.drawImage(checks, WHOLE, ALL, Sampling.Nearest);
    list.clipRoundedRect(BOX, ClipSide.Inside);
    list.filterBackdrop(BOX.rect, 1);
    list.addFilter(FilterKind.Blur, 4, 0, 0, 0);
  },
};

export function turned(scene: Scene): Scene {
  return (list) => {
    list.transform([0.8, 0.35, -0.35, 0.8, 28, -8]);
    scene(list);
  };
}
