import { PathVerb, Sampling } from "../../../core-wasm/display-list/vocabulary";
import { DisplayListWriter } from "../../../core-wasm/host/generated/display-list-writer";
import { storeChunk, storeSequence } from "../../../core-wasm/host/raster/chunks";
import { RasterHeap } from "../../../core-wasm/host/raster/raster-heap";
import { instantiateRaster } from "../../../core-wasm/host/raster/raster-module";
import { RasterResources } from "../../../core-wasm/host/raster/raster-resources";
import { validateDisplayList } from "../../../layers/generated/display-list-validator";
import { builtModule } from "../../support/built-module";

export const heap = new RasterHeap(true);
export const raster = instantiateRaster(builtModule("raster"), heap.memory, heap.allocateScratch());
export const resources = new RasterResources(heap, raster);

export type Scene = (list: DisplayListWriter) => void;
export type Rgba = [red: number, green: number, blue: number, alpha: number];

export const [RED, GREEN, BLUE, BLACK, WHITE] = [0xff0000ff, 0xff00ff00, 0xffff0000, 0xff000000, 0xffffffff];

export function channels(color: number): Rgba {
  return [color & 255, (color >> 8) & 255, (color >> 16) & 255, color >>> 24];
}

/** Premultiplied pixels. */
export class Drawing {
  constructor(
    readonly width: number,
    readonly height: number,
    readonly data: Uint8Array,
  ) {}

  /** As 0xAABBGGRR. */
  color(x: number, y: number): number {
    return new DataView(this.data.buffer).getUint32((y * this.width + x) * 4, true);
  }

  at(x: number, y: number): Rgba {
    return channels(this.color(x, y));
  }

  alpha(x: number, y: number): number {
    return this.at(x, y)[3];
  }

  /** The sum of all coverage, in pixels. */
  get area(): number {
    return this.data.reduce((sum, byte, i) => (i % 4 === 3 ? sum + byte / 255 : sum), 0);
  }

  /** The largest difference of any channel from what `expected` gives for its pixel. */
  errorFrom(expected: Drawing | ((x: number, y: number) => readonly number[])): number {
    let error = 0;
    for (let y = 0, at = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) {
        for (const channel of expected instanceof Drawing ? expected.at(x, y) : expected(x, y)) {
          error = Math.max(error, Math.abs(this.data[at++] - channel));
        }
      }
    }
    return error;
  }
}

export interface Options {
  readonly scale?: number;
  readonly margin?: number;
  /** Draws in tiles of this width and height. */
  readonly tile?: readonly [number, number];
}

export function record(scene: Scene, isScope = false): Int32Array {
  const list = new DisplayListWriter();
  scene(list);
  const words = list.finish();
  validateDisplayList(words, isScope);
  return words;
}

export function draw(width: number, height: number, scene: Scene, options: Options = {}): Drawing {
  const address = storeChunk(heap, record(scene));
  const drawing = drawSequence(width, height, storeSequence(heap, [{ address, scope: null }]), options);
  heap.free(address);
  return drawing;
}

const FENCE = 0x5a;
const FENCE_PIXELS = 8;

/** Frees the sequence. Each tile is drawn inside a fence of bytes, and it is an error to touch that. */
export function drawSequence(width: number, height: number, sequence: number, options: Options = {}): Drawing {
  const { scale = 1, margin = 0, tile: [tileWidth, tileHeight] = [width, height] } = options;
  const data = new Uint8Array(width * height * 4);
  const stride = (tileWidth + FENCE_PIXELS) * 4;
  const start = 2 * stride;
  const size = stride * (tileHeight + 4);
  const block = heap.allocate(size);
  const bytes = heap.bytes(block, size).fill(FENCE);
  for (let y = 0; y < height; y += tileHeight) {
    for (let x = 0; x < width; x += tileWidth) {
      const [columns, rows] = [Math.min(tileWidth, width - x), Math.min(tileHeight, height - y)];
      raster.rasterize(sequence, resources.address, block + start, stride, x, y, columns, rows, scale, margin);
      for (let row = 0; row < rows; row++) {
        const pixels = bytes.subarray(start + row * stride, start + row * stride + columns * 4);
        data.set(pixels, ((y + row) * width + x) * 4);
        pixels.fill(FENCE);
      }
      if (!Buffer.alloc(size, FENCE).equals(bytes)) throw new Error(`the tile at ${x}, ${y} drew outside itself`);
    }
  }
  heap.free(block);
  heap.free(sequence);
  return new Drawing(width, height, data);
}

export function polygon(...points: number[]): number[] {
  const path = [];
  for (let i = 0; i < points.length; i += 2) path.push(i ? PathVerb.Line : PathVerb.Move, points[i], points[i + 1]);
  return [...path, PathVerb.Close];
}

export function polyline(...points: number[]): number[] {
  return polygon(...points).slice(0, -1);
}

let nextId = 1;

/** Stores an image of straight colours, and returns its id. */
export function image(width: number, height: number, colorAt: (x: number, y: number) => number): number {
  const pixels = Uint32Array.from({ length: width * height }, (_, i) => colorAt(i % width, Math.floor(i / width)));
  resources.storeImage(nextId, { width, height, data: new Uint8Array(pixels.buffer) });
  return nextId++;
}

/** Stores an outline, or a colour glyph, in em units, and returns its id. */
export function glyph(shape: number[] | Scene): number {
  if (Array.isArray(shape)) resources.storeOutlineGlyph(nextId, new Float32Array(shape));
  else resources.storeColorGlyph(nextId, record(shape));
  return nextId++;
}

/** A colour that looks random, and is always the same for the same arguments. */
export function noise(x: number, y: number): number {
  const mixed = Math.imul(Math.imul(x + 1, 0x9e3779b1) ^ Math.imul(y + 7, 0x85ebca6b), 0xc2b2ae35);
  return Math.imul(mixed ^ (mixed >>> 15), 0x27d4eb2f) >>> 0;
}

/** Draws a function's colours, pixel for pixel, from the origin on. */
export function colors(width: number, height: number, colorAt: (x: number, y: number) => number): Scene {
  const id = image(width, height, colorAt);
  return (list) => list.drawImage(id, [0, 0, 1, 1], [0, 0, width, height], Sampling.Smooth);
}

/** An enum's names, each with its value. */
export function keywords<Keyword>(enumeration: Record<string, Keyword | string>): [string, Keyword][] {
  return Object.entries(enumeration).filter((entry): entry is [string, Keyword] => typeof entry[1] === "number");
}
