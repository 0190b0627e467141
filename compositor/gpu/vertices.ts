import type { Homography } from "../../layers/geometry/homography";
import { heightOf, type Rect, widthOf } from "../../layers/geometry/rect";
import { Edge, type Quad } from "../plan/frame-plan";
import type { GpuTexture } from "./device";

/**
 * What a quad tells its fragments, each a `vec4` that is equal at all four corners. Positions in the source are worked
 * out from these and never interpolated, so two tiles that meet always agree on whose pixel it is.
 */
export const VARYINGS = [
  // The rows of the map from the target's pixels to the source's space. In w: the way on to texels, and the opacity.
  "toX",
  "toY",
  "toW",
  "area",
  // 1 for each of the left, top, right and bottom edges that is smooth.
  "smoothEdges",
  // The centres of the outermost texels that may be sampled.
  "texelLimits",
  // Added to the sample.
  "color",
] as const;

/** With the position that makes eight, which is all that WebGL 1 promises. */
export const ATTRIBUTES = ["position", ...VARYINGS] as const;
export const ATTRIBUTE_BYTES = 16;
export const VERTEX_BYTES = ATTRIBUTES.length * ATTRIBUTE_BYTES;
export const QUAD_BYTES = 4 * VERTEX_BYTES;
export const QUAD_FLOATS = QUAD_BYTES / 4;
const VERTEX_FLOATS = VERTEX_BYTES / 4;

/** Indices have 16 bits. */
export const MAX_QUADS_IN_A_CALL = 4096;
const TRIANGLES = [0, 1, 2, 2, 1, 3];
export const QUAD_INDICES = TRIANGLES.length;

export function quadIndices(): Uint16Array {
  const indices = new Uint16Array(MAX_QUADS_IN_A_CALL * QUAD_INDICES);
  return indices.map((_, at) => Math.floor(at / QUAD_INDICES) * 4 + TRIANGLES[at % QUAD_INDICES]);
}

/** Part of a texture on the GPU. */
export interface Texels {
  readonly texture: GpuTexture;
  readonly area: Rect;
  /** Added to a point of the source's space, they give its texel. */
  readonly offsetX: number;
  readonly offsetY: number;
}

/** A quad that shows a colour or texels. */
export interface Sprite extends Pick<Quad, "toSource" | "area" | "smoothEdges" | "opacity"> {
  readonly bounds: Rect;
  readonly paint: number | Texels;
}

/** The three rows of a map, for points that are counted from the corner of `frame`. */
export function rowsFrom(frame: Rect, map: Homography): number[][] {
  return [0, 1, 2].map((row) => lineFrom(frame, map[row], map[row + 3], map[row + 6]));
}

export function lineFrom({ left, top }: Rect, a: number, b: number, c: number): number[] {
  return [a, b, a * left + b * top + c];
}

export function channelsOf(color: number): number[] {
  return [0, 8, 16, 24].map((shift) => ((color >>> shift) & 0xff) / 255);
}

const EDGES = [Edge.Left, Edge.Top, Edge.Right, Edge.Bottom];
const NOTHING = [0, 0, 0, 0];

/** The vertices of one submission. */
export class Vertices {
  quadCount = 0;
  private floats = new Float32Array(64 * QUAD_FLOATS);

  /** `frame` is what the target's whole texture stands for. */
  add({ bounds, toSource, area, smoothEdges, opacity, paint }: Sprite, frame: Rect): void {
    const start = this.reserve();
    const { floats } = this;
    const texels = typeof paint === "number" ? null : paint;
    const [toX, toY, toW] = rowsFrom(frame, toSource);
    const varyings: Record<(typeof VARYINGS)[number], readonly number[]> = {
      toX: [...toX, texels?.offsetX ?? 0],
      toY: [...toY, texels?.offsetY ?? 0],
      toW: [...toW, texels ? opacity : 0],
      area: [area.left, area.top, area.right, area.bottom],
      smoothEdges: EDGES.map((edge) => (smoothEdges & edge ? 1 : 0)),
      texelLimits: texels ? centresWithin(texels.area) : NOTHING,
      color: typeof paint === "number" ? channelsOf(paint).map((channel) => channel * opacity) : NOTHING,
    };
    for (const [index, name] of VARYINGS.entries()) floats.set(varyings[name], start + 4 * (index + 1));
    for (let corner = 0; corner < 4; corner++) {
      const at = start + corner * VERTEX_FLOATS;
      floats.copyWithin(at, start, start + VERTEX_FLOATS);
      floats[at] = (2 * ((corner & 1 ? bounds.right : bounds.left) - frame.left)) / widthOf(frame) - 1;
      floats[at + 1] = (2 * ((corner & 2 ? bounds.bottom : bounds.top) - frame.top)) / heightOf(frame) - 1;
    }
  }

  /** They last until the next `add`. */
  take(): Float32Array {
    const written = this.floats.subarray(0, this.quadCount * QUAD_FLOATS);
    this.quadCount = 0;
    return written;
  }

  private reserve(): number {
    const start = this.quadCount++ * QUAD_FLOATS;
    if (start === this.floats.length) {
      const larger = new Float32Array(2 * start);
      larger.set(this.floats);
      this.floats = larger;
    }
    return start;
  }
}

function centresWithin({ left, top, right, bottom }: Rect): number[] {
  return [left + 0.5, top + 0.5, right - 0.5, bottom - 0.5];
}
