import { MASK_BLEND, QuadField, SourceKind } from "../../core-wasm/raster/composite/quad-list";
import type { Homography } from "../../layers/geometry/homography";
import { areaOf, heightOf, type Rect, widthOf } from "../../layers/geometry/rect";
import { Texture, type TextureMemory } from "../../layers/tiles/texture";
import { reachOf } from "../plan/filters";
import { type Backdrop, Edge, type Filter, type FramePlan, type Pass, type Quad, type Shape } from "../plan/frame-plan";

/** Quads, from one index of the list to another, and what their pixels start as. */
export interface Run {
  readonly start: number;
  readonly end: number;
  readonly background: number | null;
}

/** What a blur reads across bands, and so has to be drawn and filtered before them. */
export interface EarlyPass {
  readonly run: Run;
  readonly source: Pass | Backdrop;
  readonly texture: Texture;
  /** The index of its filters. */
  readonly filters: number;
}

/** More than a quad takes with all its lines and shapes. */
const QUAD_ROOM = 256;
/** A line with a smaller a stays within a thousandth of a pixel of level, across any screen. */
const LEVEL = 1e-7;
/** In one frame. Past it, blurs are done band by band, with seams, and backdrops stay as they are. */
const MAX_EARLY_PIXELS = 2 ** 26;

/** Writes a frame plan as the records of `quad-list.ts`. Its buffer serves frame after frame. */
export class QuadEncoder {
  numbers = new Float64Array(4096);
  length = 0;
  /** Each comes after those that it shows. The caller destroys their textures. */
  earlyPasses: EarlyPass[] = [];
  private earlyPixels = 0;

  constructor(private readonly memory: TextureMemory) {}

  encode({ quads, background }: FramePlan): Run {
    this.length = 0;
    this.earlyPasses = [];
    this.earlyPixels = 0;
    return this.addQuads(quads, background, null);
  }

  /** `behind` is what has been drawn where these quads' pass is going. */
  private addQuads(quads: readonly Quad[], background: number | null, behind: Run | null): Run {
    const start = this.length;
    for (const quad of quads) {
      const at = this.addQuad(quad);
      const { source } = quad;
      if (typeof source === "number") this.setSource(at, SourceKind.Color, source);
      else if (source instanceof Texture) this.setTexture(at, source, quad.isAligned);
      else if (source.kind === "pass") this.addPass(at, source, { start, end: at, background: background ?? 0 });
      else if (behind) this.addEarlyPass(at, source, this.addFilters(at, source.filters), behind);
      this.numbers[at + QuadField.Length] = this.length - at;
    }
    return { start, end: this.length, background };
  }

  private addPass(at: number, pass: Pass, behind: Run): void {
    const filters = this.addFilters(at, pass.filters);
    const run = this.addQuads(pass.quads, 0, behind);
    if (reachOf(pass.filters) > 0) this.addEarlyPass(at, pass, filters, run);
    else this.setSource(at, SourceKind.Pass, 0);
  }

  private addEarlyPass(at: number, source: Pass | Backdrop, filters: number, run: Run): void {
    this.earlyPixels += areaOf(source.bounds);
    if (this.earlyPixels > MAX_EARLY_PIXELS) {
      this.setSource(at, source.kind === "pass" ? SourceKind.Pass : SourceKind.Color, 0);
      return;
    }
    const texture = this.memory.create(widthOf(source.bounds), heightOf(source.bounds));
    this.earlyPasses.push({ run, source, texture, filters });
    this.setTexture(at, texture, true);
  }

  private setSource(at: number, kind: SourceKind, pixels: number, isOpaque = false): void {
    this.numbers[at + QuadField.Source] = kind;
    this.numbers[at + QuadField.Pixels] = pixels;
    this.numbers[at + QuadField.IsOpaque] = Number(isOpaque);
  }

  private setTexture(at: number, texture: Texture, isAligned: boolean): void {
    this.setSource(at, isAligned ? SourceKind.Aligned : SourceKind.Resampled, texture.address, texture.isOpaque);
    this.numbers[at + QuadField.TextureWidth] = texture.width;
    this.numbers[at + QuadField.TextureHeight] = texture.height;
  }

  private addQuad(quad: Quad): number {
    const { toSource, textureX, textureY, shapes, cuts } = quad;
    const numbers = this.withRoom(QUAD_ROOM);
    const at = this.length;
    this.length = at + QuadField.Left;
    this.addRect(quad.bounds);
    numbers[at + QuadField.Alpha] = Math.round(quad.opacity * 255);
    numbers[at + QuadField.Blend] = quad.blend === "mask" ? MASK_BLEND : quad.blend;
    numbers[at + QuadField.LineCount] = (quad.isAligned ? 0 : 4) + cuts.length;
    numbers[at + QuadField.ShapeCount] = shapes.length;
    numbers[at + QuadField.FilterCount] = 0;
    this.length = at + QuadField.ToTexture;
    this.addMap(toSource, textureX, textureY);
    if (!quad.isAligned) this.addEdges(quad);
    for (const [a, b, c] of cuts) this.addLine(a, b, c, false);
    for (const shape of shapes) this.addShape(shape);
    return at;
  }

  /** Relative to a point of the space that it leads to, which keeps the kernels' floats small. */
  private addMap(map: Homography, x: number, y: number): void {
    for (let column = 0; column < 9; column += 3) {
      this.add(map[column] - x * map[column + 2]);
      this.add(map[column + 1] - y * map[column + 2]);
      this.add(map[column + 2]);
    }
  }

  private addEdges({ toSource, area, smoothEdges }: Quad): void {
    this.addEdge(toSource, 0, area.left, 1, smoothEdges & Edge.Left);
    this.addEdge(toSource, 1, area.top, 1, smoothEdges & Edge.Top);
    this.addEdge(toSource, 0, area.right, -1, smoothEdges & Edge.Right);
    this.addEdge(toSource, 1, area.bottom, -1, smoothEdges & Edge.Bottom);
  }

  /** The side of the screen on which a coordinate of the source is above `limit`, or below it. */
  private addEdge(map: Homography, axis: number, limit: number, side: number, smooth: number): void {
    const a = map[axis] - limit * map[2];
    const b = map[3 + axis] - limit * map[5];
    this.addLine(side * a, side * b, side * (map[6 + axis] - limit * map[8]), smooth !== 0);
  }

  private addLine(a: number, b: number, c: number, isSmooth: boolean): void {
    const length = Math.sqrt(a * a + b * b) || 1;
    this.add(Math.abs(a / length) < LEVEL ? 0 : a / length);
    this.add(b / length);
    this.add(c / length);
    this.add(Number(isSmooth));
  }

  private addShape({ toShape, rect, radii, scaleX, scaleY, across, down }: Shape): void {
    this.addMap(toShape, rect.left, rect.top);
    this.addRect({ left: 0, top: 0, right: widthOf(rect), bottom: heightOf(rect) });
    for (const radius of radii) this.add(radius);
    this.add(scaleX);
    this.add(scaleY);
    this.addRect(across);
    this.addRect(down);
  }

  private addFilters(at: number, filters: readonly Filter[]): number {
    const start = this.length;
    this.numbers[at + QuadField.FilterCount] = filters.length;
    for (const { kind, amount, x, y, color } of filters) {
      const fields = [kind, amount, x, y, color];
      this.withRoom(fields.length).set(fields, this.length);
      this.length += fields.length;
    }
    return start;
  }

  private addRect({ left, top, right, bottom }: Rect): void {
    this.add(left);
    this.add(top);
    this.add(right);
    this.add(bottom);
  }

  private add(value: number): void {
    this.numbers[this.length++] = value;
  }

  private withRoom(count: number): Float64Array {
    if (this.length + count > this.numbers.length) {
      const larger = new Float64Array(this.numbers.length * 2);
      larger.set(this.numbers);
      this.numbers = larger;
    }
    return this.numbers;
  }
}
