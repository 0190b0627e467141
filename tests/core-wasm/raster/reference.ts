// Plain arithmetic in doubles, straight from the specifications, for the kernels to be checked against.

import { Blend, Operator } from "../../../core-wasm/display-list/vocabulary";
import { channels } from "./drawing";

/** Premultiplied red, green, blue and alpha, from 0 to 255. */
export type Pixel = readonly number[];

export const CLEAR: Pixel = [0, 0, 0, 0];

export function premultiplied(color: number): Pixel {
  const [red, green, blue, alpha] = channels(color);
  return [...scaled([red, green, blue], alpha / 255), alpha];
}

export function scaled(pixel: Pixel, factor: number): Pixel {
  return pixel.map((channel) => channel * factor);
}

export function mixed(from: Pixel, to: Pixel, fraction: number): Pixel {
  return from.map((channel, i) => channel + (to[i] - channel) * fraction);
}

export function over(source: Pixel, backdrop: Pixel): Pixel {
  return source.map((channel, i) => channel + backdrop[i] * (1 - source[3] / 255));
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

/** Black, by how much of a pixel `contains` says is inside. */
export function sampledCoverage(contains: (x: number, y: number) => boolean, side = 16) {
  return (x: number, y: number): Pixel => {
    let hits = 0;
    for (let i = 0; i < side * side; i++) {
      // No two samples share a row or a column, so level and upright edges get as many steps as there are samples.
      const [column, row] = [i % side, Math.floor(i / side)];
      hits += Number(contains(x + (column + (row + 0.5) / side) / side, y + (row + (column + 0.5) / side) / side));
    }
    return [0, 0, 0, (255 * hits) / (side * side)];
  };
}

export function insideRoundedRect([left, top, width, height]: readonly number[], radii: readonly number[]) {
  return (x: number, y: number): boolean =>
    [0, 1, 2, 3].every((corner) => {
      const fromSide = corner % 3 === 0 ? x - left : left + width - x;
      const fromEnd = corner < 2 ? y - top : top + height - y;
      const [u, v] = [1 - fromSide / radii[corner * 2], 1 - fromEnd / radii[corner * 2 + 1]];
      return fromSide > 0 && fromEnd > 0 && (u <= 0 || v <= 0 || u * u + v * v < 1);
    });
}

export function windingNumber(points: readonly number[], x: number, y: number): number {
  let winding = 0;
  for (let i = 0; i < points.length; i += 2) {
    const [x0, y0, x1, y1] = [0, 1, 2, 3].map((offset) => points[(i + offset) % points.length]);
    if (y0 <= y !== y1 <= y && x < x0 + ((y - y0) / (y1 - y0)) * (x1 - x0)) winding += Math.sign(y1 - y0);
  }
  return winding;
}

export function gaussianBlurred(size: number, sigma: number, source: (x: number, y: number) => Pixel) {
  const reach = Math.ceil(4 * sigma);
  const weights = Array.from({ length: 2 * reach + 1 }, (_, i) => Math.exp(-0.5 * ((i - reach) / sigma) ** 2));
  const total = weights.reduce((a, b) => a + b);
  const blurRowsIntoColumns = (rows: Pixel[][]): Pixel[][] =>
    rows.map((_, x) =>
      rows.map((row) =>
        CLEAR.map((_, c) => weights.reduce((sum, w, i) => sum + w * (row[x + i - reach]?.[c] ?? 0), 0) / total),
      ),
    );
  const pixels = Array.from({ length: size }, (_, y) => Array.from({ length: size }, (_, x) => source(x, y)));
  const blurred = blurRowsIntoColumns(blurRowsIntoColumns(pixels));
  return (x: number, y: number): Pixel => blurred[y][x];
}

const luminosity = ([r, g, b]: Pixel) => 0.3 * r + 0.59 * g + 0.11 * b;
const saturation = (color: Pixel) => Math.max(...color) - Math.min(...color);
const withSaturation = (color: Pixel, s: number) =>
  color.map((c) => ((c - Math.min(...color)) * s) / (saturation(color) || 1));

function withLuminosity(color: Pixel, l: number): Pixel {
  const moved = color.map((c) => c + l - luminosity(color));
  const [low, high] = [Math.min(...moved), Math.max(...moved)];
  if (low < 0) return moved.map((c) => l + ((c - l) * l) / (l - low));
  return high > 1 ? moved.map((c) => l + ((c - l) * (1 - l)) / (high - l)) : moved;
}

const separable = (mix: (b: number, s: number) => number) => (b: Pixel, s: Pixel) => b.map((_, i) => mix(b[i], s[i]));
const screen = (b: number, s: number) => b + s - b * s;
const hardLight = (b: number, s: number) => (s <= 0.5 ? b * 2 * s : screen(b, 2 * s - 1));
const lightest = (b: number) => (b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b));

/** https://drafts.fxtf.org/compositing-1/#blending */
const BLENDS: Record<Blend, (backdrop: Pixel, source: Pixel) => Pixel> = {
  [Blend.Normal]: (_, s) => s,
  [Blend.Multiply]: separable((b, s) => b * s),
  [Blend.Screen]: separable(screen),
  [Blend.Overlay]: separable((b, s) => hardLight(s, b)),
  [Blend.Darken]: separable(Math.min),
  [Blend.Lighten]: separable(Math.max),
  [Blend.ColorDodge]: separable((b, s) => (b === 0 ? 0 : Math.min(1, b / (1 - s)))),
  [Blend.ColorBurn]: separable((b, s) => (b === 1 ? 1 : 1 - Math.min(1, (1 - b) / s))),
  [Blend.HardLight]: separable(hardLight),
  [Blend.SoftLight]: separable((b, s) => b + (2 * s - 1) * (s <= 0.5 ? b * (1 - b) : lightest(b) - b)),
  [Blend.Difference]: separable((b, s) => Math.abs(b - s)),
  [Blend.Exclusion]: separable((b, s) => b + s - 2 * b * s),
  [Blend.Hue]: (b, s) => withLuminosity(withSaturation(s, saturation(b)), luminosity(b)),
  [Blend.Saturation]: (b, s) => withLuminosity(withSaturation(b, saturation(s)), luminosity(b)),
  [Blend.Color]: (b, s) => withLuminosity(s, luminosity(b)),
  [Blend.Luminosity]: (b, s) => withLuminosity(b, luminosity(s)),
};

/** https://drafts.fxtf.org/compositing-1/#advancedcompositing: how much of the source, and of the backdrop. */
const FRACTIONS: Record<Operator, (sourceAlpha: number, backdropAlpha: number) => [number, number]> = {
  [Operator.SourceOver]: (s) => [1, 1 - s],
  [Operator.Clear]: () => [0, 0],
  [Operator.Copy]: () => [1, 0],
  [Operator.Destination]: () => [0, 1],
  [Operator.DestinationOver]: (_, b) => [1 - b, 1],
  [Operator.SourceIn]: (_, b) => [b, 0],
  [Operator.DestinationIn]: (s) => [0, s],
  [Operator.SourceOut]: (_, b) => [1 - b, 0],
  [Operator.DestinationOut]: (s) => [0, 1 - s],
  [Operator.SourceAtop]: (s, b) => [b, 1 - s],
  [Operator.DestinationAtop]: (s, b) => [1 - b, s],
  [Operator.Xor]: (s, b) => [1 - b, 1 - s],
  [Operator.Plus]: () => [1, 1],
};

export function straight(pixel: Pixel): Pixel {
  return pixel.slice(0, 3).map((channel) => (pixel[3] ? channel / pixel[3] : 0));
}

export function composited(source: Pixel, backdrop: Pixel, blend: Blend, operator: Operator): Pixel {
  const color = mixed(straight(source), BLENDS[blend](straight(backdrop), straight(source)), backdrop[3] / 255);
  const [ofSource, ofBackdrop] = FRACTIONS[operator](source[3] / 255, backdrop[3] / 255);
  return [...color, 1].map((channel, i) => Math.min(255, channel * source[3] * ofSource + backdrop[i] * ofBackdrop));
}
