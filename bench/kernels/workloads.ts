// Each workload draws the same picture twice: as a display list, and through Skia's canvas.

import { type Canvas, createCanvas, GlobalFonts, ImageData, type SKRSContext2D } from "@napi-rs/canvas";
import { builtPath } from "../../build/built";
import {
  Blend,
  FillRule,
  FilterKind,
  GradientAlpha,
  GradientSpread,
  Operator,
  PathVerb,
  Sampling,
  StrokeCap,
  StrokeJoin,
} from "../../core-wasm/display-list/vocabulary";
import type { DisplayListWriter, Matrix, Rect } from "../../core-wasm/host/generated/display-list-writer";
import type { RasterResources } from "../../core-wasm/host/raster/raster-resources";
import { FONT_FILE, storeGlyphs } from "./glyphs";

export const WIDTH = 1024;
export const HEIGHT = 768;

/** One of the things that a workload draws. */
export interface Item {
  readonly x: number;
  readonly y: number;
  readonly color: number;
}

export interface Workload {
  readonly name: string;
  readonly count: number;
  readonly alpha?: number;
  /** What holds an item's ink, relative to its place. */
  readonly bounds: Rect;
  vitrine(list: DisplayListWriter, item: Item): void;
  /** The item's colour is set already, for both fills and strokes. */
  skia(context: SKRSContext2D, item: Item): void;
}

const TEXT = "Departures 14:05 Platform 7, calling at Oxford";
const { Move, Line, Cubic, Close } = PathVerb;
const BOX: Rect = [0, 0, 200, 120];
const FLOWER: Rect = [-5, -5, 130, 130];
const STOPS = [0xff3020e0, 0xff40d0f0, 0xffc06010];

export function cssColor(color: number): string {
  return `rgba(${color & 255}, ${(color >> 8) & 255}, ${(color >> 16) & 255}, ${(color >>> 24) / 255})`;
}

function rectangles(name: string, alpha: number): Workload {
  return {
    name,
    count: 1000,
    bounds: BOX,
    alpha,
    vitrine: (list, { x, y }) => list.fillRect([x, y, 200, 120]),
    skia: (context, { x, y }) => context.fillRect(x, y, 200, 120),
  };
}

function text(resources: RasterResources): Workload {
  const glyphs = storeGlyphs(resources, TEXT);
  GlobalFonts.registerFromPath(builtPath(FONT_FILE), "Benchmark");
  return {
    name: "cached glyphs",
    bounds: [0, -13, 330, 18],
    count: 500,
    vitrine(list, { x, y }) {
      list.fillGlyphs(16, x, y);
      for (const { id, offset } of glyphs) list.addGlyph(id, offset * 16, 0);
    },
    skia(context, { x, y }) {
      context.font = "16px Benchmark";
      context.fillText(TEXT, x, y);
    },
  };
}

function gradients(name: string, isRadial: boolean): Workload {
  return {
    name,
    count: 100,
    bounds: BOX,
    vitrine(list, { x, y }) {
      if (isRadial)
        list.setRadialGradient(x + 90, y + 60, 0, x + 90, y + 60, 110, GradientSpread.Pad, GradientAlpha.Straight);
      else list.setLinearGradient(x, y, x + 200, y + 120, GradientSpread.Pad, GradientAlpha.Straight);
      for (const [i, color] of STOPS.entries()) list.addStop(i / 2, color);
      list.fillRect([x, y, 200, 120]);
    },
    skia(context, { x, y }) {
      const gradient = isRadial
        ? context.createRadialGradient(x + 90, y + 60, 0, x + 90, y + 60, 110)
        : context.createLinearGradient(x, y, x + 200, y + 120);
      for (const [i, color] of STOPS.entries()) gradient.addColorStop(i / 2, cssColor(color));
      context.fillStyle = gradient;
      context.fillRect(x, y, 200, 120);
    },
  };
}

/** A flower of seven petals. */
function flower({ x, y }: Item): number[] {
  const at = (petal: number, radius: number): number[] => [
    x + 60 + radius * Math.cos((petal * 2 * Math.PI) / 7),
    y + 60 + radius * Math.sin((petal * 2 * Math.PI) / 7),
  ];
  const petals = Array.from({ length: 7 }, (_, i) => [Cubic, ...at(i, 75), ...at(i + 1, 75), ...at(i + 1, 25)]);
  return [Move, ...at(0, 25), ...petals.flat(), Close];
}

/** The line of a chart. */
function series({ x, y }: Item): number[] {
  return Array.from({ length: 40 }, (_, i) => [
    i ? Line : Move,
    x + i * 5.1,
    y + 60 + 30 * Math.sin(i / 3) + 9 * Math.sin(i * i),
  ]).flat();
}

function trace(context: SKRSContext2D, path: number[]): SKRSContext2D {
  context.beginPath();
  for (let at = 0; at < path.length; ) {
    const verb = path[at++];
    const next = (): number => path[at++];
    if (verb === Move) context.moveTo(next(), next());
    else if (verb === Line) context.lineTo(next(), next());
    else if (verb === Cubic) context.bezierCurveTo(next(), next(), next(), next(), next(), next());
    else context.closePath();
  }
  return context;
}

function strokes(name: string, bounds: Rect, pathOf: (item: Item) => number[]): Workload {
  return {
    name,
    count: 200,
    bounds,
    vitrine(list, item) {
      list.setStroke(3, StrokeJoin.Round, StrokeCap.Butt, 10, 0);
      list.strokePath(pathOf(item));
    },
    skia: (context, item) => Object.assign(trace(context, pathOf(item)), { lineWidth: 3, lineJoin: "round" }).stroke(),
  };
}

function picture(resources: RasterResources, id: number, width: number, height: number, alpha: number): Canvas {
  const data = new Uint8ClampedArray(width * height * 4).map((_, i) =>
    i % 4 === 3 ? alpha : 128 + 127 * Math.sin(((i >> 2) % width) / (5 + (i % 4) * 4) + i / width / 70),
  );
  resources.storeImage(id, { width, height, data });
  const canvas = createCanvas(width, height);
  canvas.getContext("2d").putImageData(new ImageData(data, width, height), 0, 0);
  return canvas;
}

function images(name: string, resources: RasterResources, scale: number, alpha: number): Workload {
  const id = Math.round(scale * 100);
  const source = picture(resources, id, Math.round(200 / scale), Math.round(120 / scale), alpha);
  return {
    name,
    count: 100,
    bounds: BOX,
    vitrine: (list, { x, y }) => list.drawImage(id, [0, 0, 1, 1], [x, y, 200, 120], Sampling.Smooth),
    skia: (context, { x, y }) => context.drawImage(source, x, y, 200, 120),
  };
}

function turned(workload: Workload): Workload {
  const about = ({ x, y }: Item): Matrix => [0.96, 0.28, -0.28, 0.96, x + 20, y - 25];
  return {
    ...workload,
    bounds: [-14, -25, 227, 172],
    vitrine(list, item) {
      list.save();
      list.transform(about(item));
      workload.vitrine(list, { ...item, x: 0, y: 0 });
      list.restore();
    },
    skia(context, item) {
      context.setTransform(...(about(item) as [number, number, number, number, number, number]));
      workload.skia(context, { ...item, x: 0, y: 0 });
    },
  };
}

function roundedBox(context: SKRSContext2D, rect: Rect): void {
  context.beginPath();
  context.roundRect(...rect, 12);
  context.fill();
}

export function workloads(resources: RasterResources): Workload[] {
  return [
    rectangles("fills", 255),
    rectangles("blended colours", 128),
    images("blended images", resources, 1, 128),
    text(resources),
    {
      name: "rounded rectangles",
      bounds: [0, 0, 160, 60],
      count: 500,
      vitrine: (list, { x, y }) => list.fillRoundedRect({ rect: [x, y, 160, 60], radii: 12 }),
      skia: (context, { x, y }) => roundedBox(context, [x, y, 160, 60]),
    },
    gradients("linear gradients", false),
    gradients("radial gradients", true),
    {
      name: "paths",
      count: 300,
      bounds: FLOWER,
      vitrine: (list, item) => list.fillPath(FillRule.NonZero, flower(item)),
      skia: (context, item) => trace(context, flower(item)).fill(),
    },
    strokes("stroked lines", [-2, 19, 204, 83], series),
    strokes("stroked curves", FLOWER, flower),
    images("enlarged images", resources, 1.7, 255),
    images("shrunk images", resources, 0.6, 255),
    turned(images("turned images", resources, 1.1, 255)),
    {
      name: "shadows",
      count: 50,
      bounds: [-24, -20, 248, 168],
      vitrine(list, { x, y }) {
        const box = { rect: [x, y, 200, 120], radii: 12 } as const;
        list.drawOuterShadow(box, { ...box, rect: [x, y + 4, 200, 120] }, 8, 0x80000000);
        list.fillRoundedRect(box);
      },
      skia(context, { x, y }) {
        Object.assign(context, { shadowBlur: 16, shadowOffsetY: 4, shadowColor: cssColor(0x80000000) });
        roundedBox(context, [x, y, 200, 120]);
      },
    },
    {
      name: "blur",
      count: 30,
      bounds: [-20, -20, 160, 160],
      vitrine(list, item) {
        list.beginGroup([item.x - 5, item.y - 5, 130, 130], 1, Blend.Normal, Operator.SourceOver);
        list.addFilter(FilterKind.Blur, 5, 0, 0, 0);
        list.fillPath(FillRule.NonZero, flower(item));
        list.restore();
      },
      skia(context, item) {
        // Without a clip, this canvas blurs all of its pixels for each shape.
        context.save();
        context.beginPath();
        context.rect(item.x - 20, item.y - 20, 160, 160);
        context.clip();
        context.filter = "blur(5px)";
        trace(context, flower(item)).fill();
        context.restore();
      },
    },
  ];
}
