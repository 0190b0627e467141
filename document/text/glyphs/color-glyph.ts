import {
  Blend,
  ClipSide,
  FillRule,
  GradientAlpha,
  GradientSpread,
  Operator,
} from "../../../core-wasm/display-list/vocabulary";
import { DisplayListWriter, type Rect } from "../../../core-wasm/host/generated/display-list-writer";
import type { ImageResource } from "../../../layers/commit/commit";
import type { ColorStop, Fill, Gradient, Group } from "../harfbuzz/paint-reader";
import { type Bounds, boundsOf, type Outline, toPath } from "./outline";

/** A display list in ems, and the image that it draws, if any. */
export interface ColorGlyph {
  readonly list: Int32Array;
  readonly image?: ImageResource;
  readonly ink: Bounds;
}

const SPREADS = [GradientSpread.Pad, GradientSpread.Repeat, GradientSpread.Reflect];

/** The COLR table's composite modes: these operators, and then these blend modes. */
const OPERATORS = [
  Operator.Clear,
  Operator.Copy,
  Operator.Destination,
  Operator.SourceOver,
  Operator.DestinationOver,
  Operator.SourceIn,
  Operator.DestinationIn,
  Operator.SourceOut,
  Operator.DestinationOut,
  Operator.SourceAtop,
  Operator.DestinationAtop,
  Operator.Xor,
  Operator.Plus,
];
const BLENDS = [
  Blend.Screen,
  Blend.Overlay,
  Blend.Darken,
  Blend.Lighten,
  Blend.ColorDodge,
  Blend.ColorBurn,
  Blend.HardLight,
  Blend.SoftLight,
  Blend.Difference,
  Blend.Exclusion,
  Blend.Multiply,
  Blend.Hue,
  Blend.Saturation,
  Blend.Color,
  Blend.Luminosity,
];

export function rectOf({ left, top, right, bottom }: Bounds): Rect {
  return [left, top, right - left, bottom - top];
}

function shapesOf(layers: readonly (Fill | Group)[]): Outline {
  return layers.flatMap((layer) => ("layers" in layer ? shapesOf(layer.layers) : layer.clips[layer.clips.length - 1]));
}

/** Null if the layers cover nothing. */
export function layeredGlyph(layers: readonly (Fill | Group)[]): ColorGlyph | null {
  const shapes = shapesOf(layers);
  if (!shapes.length) return null;
  const ink = boundsOf(shapes);
  const list = new DisplayListWriter();
  writeLayers(list, layers, rectOf(ink));
  return { list: list.finish(), ink };
}

function writeLayers(list: DisplayListWriter, layers: readonly (Fill | Group)[], bounds: Rect): void {
  for (const layer of layers) {
    if ("layers" in layer) {
      const blend = BLENDS[layer.mode - OPERATORS.length] ?? Blend.Normal;
      list.beginGroup(bounds, 1, blend, OPERATORS[layer.mode] ?? Operator.SourceOver);
      writeLayers(list, layer.layers, bounds);
    } else {
      list.save();
      writeFill(list, layer);
    }
    list.restore();
  }
}

function writeFill(list: DisplayListWriter, { clips, paint }: Fill): void {
  for (const clip of clips.slice(0, -1)) list.clipPath(FillRule.NonZero, ClipSide.Inside, toPath(clip));
  if (typeof paint === "number") list.setColor(paint);
  else if (paint && !paint.stops.length) return;
  else if (paint) writeGradient(list, paint);
  list.fillPath(FillRule.NonZero, toPath(clips[clips.length - 1]));
}

function writeGradient(list: DisplayListWriter, { kind, geometry, stops, extend, matrix }: Gradient): void {
  const style = [SPREADS[extend] ?? GradientSpread.Pad, GradientAlpha.Premultiplied] as const;
  const [x, y, ...rest] = geometry;
  let placed: readonly ColorStop[] = stops;
  if (kind === "linear") {
    list.setLinearGradient(x, y, ...linearGradientEnd(geometry), ...style);
  } else if (kind === "radial") {
    list.setRadialGradient(x, y, rest[0], rest[1], rest[2], rest[3], ...style);
  } else {
    const [start, end] = rest.map((radians) => radians / (2 * Math.PI));
    placed = stops.map(({ offset, color }) => ({ offset: start + offset * (end - start), color }));
    list.setConicGradient(x, y, 90, ...style);
  }
  for (const { offset, color } of placed.toSorted((a, b) => a.offset - b.offset)) list.addStop(offset, color);
  list.transformPaint(matrix);
}

/** Lines of one colour run towards the third point, so the second is projected onto their normal. */
function linearGradientEnd([x0, y0, x1, y1, x2, y2]: readonly number[]): [number, number] {
  const [normalX, normalY] = [y2 - y0, x0 - x2];
  const along = ((x1 - x0) * normalX + (y1 - y0) * normalY) / (normalX ** 2 + normalY ** 2);
  return Number.isFinite(along) ? [x0 + along * normalX, y0 + along * normalY] : [x1, y1];
}
