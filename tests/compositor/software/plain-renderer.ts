// The rules of frame-plan.ts, a pixel at a time and in doubles: the reference for the SIMD kernels.

import { Edge, type Quad, type Shape } from "../../../compositor/plan/frame-plan";
import { inverseOf, mapPoint, type Point, sideOf } from "../../../layers/geometry/homography";
import { containsPoint } from "../../../layers/geometry/rect";
import { Texture } from "../../../layers/tiles/texture";

type Color = number[];
type Texels = (texture: Texture) => Uint8Array;

const clamp = (value: number, low: number, high: number) => Math.min(Math.max(value, low), high);
const channelsOf = (color: number): Color => [0, 8, 16, 24].map((shift) => (color >>> shift) & 255);
const mix = (a: Color, b: Color, share: number) => a.map((value, channel) => value + (b[channel] - value) * share);

export function plainPixel(quads: readonly Quad[], background: number, point: Point, texels: Texels): Color {
  let color = channelsOf(background);
  for (const quad of quads) {
    if (!containsPoint(quad.bounds, ...point)) continue;
    const share = coverageOf(quad, point) * quad.opacity;
    if (share === 0) continue;
    const source = sample(quad, point, texels).map((value) => value * share);
    color = color.map((under, channel) =>
      quad.blend === "mask" ? (under * source[3]) / 255 : source[channel] + under * (1 - source[3] / 255),
    );
  }
  return color;
}

function sample({ source, toSource, textureX, textureY }: Quad, point: Point, texels: Texels): Color {
  if (typeof source === "number") return channelsOf(source);
  if (!(source instanceof Texture)) return plainPixel(source.kind === "pass" ? source.quads : [], 0, point, texels);
  const [u, v] = mapPoint(toSource, ...point);
  const [x, y] = [clamp(u - textureX - 0.5, 0, source.width - 1), clamp(v - textureY - 0.5, 0, source.height - 1)];
  const texel = (column: number, row: number) => [
    ...texels(source)
      .subarray((row * source.width + column) * 4)
      .subarray(0, 4),
  ];
  const along = (row: number) => mix(texel(Math.floor(x), row), texel(Math.ceil(x), row), x % 1);
  return mix(along(Math.floor(y)), along(Math.ceil(y)), y % 1);
}

function coverageOf({ isAligned, area, toSource, smoothEdges, cuts, shapes }: Quad, point: Point): number {
  let coverage = cuts.every((cut) => sideOf(cut, point) > 0) ? 1 : 0;
  for (const shape of shapes) coverage *= shapeCoverage(shape, point);
  if (isAligned) return coverage;
  const toScreen = inverseOf(toSource) ?? [];
  const { left, top, right, bottom } = area;
  const corners = [
    [left, bottom],
    [left, top],
    [right, top],
    [right, bottom],
  ].map(([x, y]) => mapPoint(toScreen, x, y));
  const middle = mapPoint(toScreen, (left + right) / 2, (top + bottom) / 2);
  [Edge.Left, Edge.Top, Edge.Right, Edge.Bottom].forEach((edge, index) => {
    const [from, to] = [corners[index], corners[(index + 1) % 4]];
    const distance = ([x, y]: Point) =>
      ((to[0] - from[0]) * (y - from[1]) - (to[1] - from[1]) * (x - from[0])) /
      Math.hypot(to[0] - from[0], to[1] - from[1]);
    const inside = distance(point) * Math.sign(distance(middle));
    coverage *= smoothEdges & edge ? clamp(0.5 + inside, 0, 1) : Number(inside > 0);
  });
  return coverage;
}

/** For circular corners of one radius, under no scale. */
function shapeCoverage({ toShape, rect, radii: [radius] }: Shape, point: Point): number {
  const [x, y] = mapPoint(toShape, ...point);
  const [insideX, insideY] = [Math.min(x - rect.left, rect.right - x), Math.min(y - rect.top, rect.bottom - y)];
  const square = clamp(0.5 + insideX, 0, 1) * clamp(0.5 + insideY, 0, 1);
  if (insideX >= radius || insideY >= radius) return square;
  return Math.min(square, clamp(0.5 + radius - Math.hypot(radius - insideX, radius - insideY), 0, 1));
}
