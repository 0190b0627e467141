import {
  Blend,
  ClipSide,
  type FillRule,
  type FilterKind,
  type MaskChannel,
  Operator,
} from "../../../core-wasm/display-list/vocabulary";
import { DisplayListWriter } from "../../../core-wasm/host/generated/display-list-writer";
import {
  EVERYWHERE,
  inflated,
  intersection,
  isEmpty,
  NOWHERE,
  type Rect,
  roundedOut,
  union,
} from "../../../layers/geometry/rect";
import { IDENTITY, largestScale, type Matrix, mapRect, product } from "../geometry/affine";
import { toListRect } from "../geometry/boxes";
import type { Path } from "../geometry/path";

/** Markers, patterns and filters repeat their content, and can nest. These bound what one recording makes of it. */
const MAX_WORDS = 4_000_000;
/** Each run of this many parts takes one more shape to a part, so that their number grows slowly. */
const PARTS_PER_SIZE = 32;

/** A display list that stands by itself, in device pixels from the drawing's top left. */
export interface Part {
  readonly words: Int32Array;
  readonly bounds: Rect;
  /** The bitmaps that it draws, and how large. */
  readonly images: readonly (readonly [id: number, width: number, height: number])[];
}

export type FilterStep = readonly [kind: FilterKind, amount: number, x: number, y: number, color: number];

export interface Compositing {
  readonly opacity?: number;
  readonly blend?: Blend;
  readonly operator?: Operator;
  readonly filters?: readonly FilterStep[];
}

export type Write = (list: DisplayListWriter) => void;

/**
 * Records a drawing. A large one is cut into parts, each of which becomes a chunk, so that a change to one shape is
 * sent and rasterized with little else. Cuts go by the count of shapes, and so stay put while shapes move.
 */
export class Recorder {
  /** From user space to device pixels. */
  matrix: Matrix = IDENTITY;
  readonly #parts: Part[] = [];
  #list = new DisplayListWriter();
  #bounds = NOWHERE;
  #images: Part["images"][number][] = [];
  #shapeCount = 0;
  #finishedWords = 0;
  #clip = EVERYWHERE;
  /** The transforms and clips that are open, which a new part opens again. */
  readonly #open: Write[] = [];
  /** How many things are open that cannot be cut. */
  #wholeDepth: number;

  constructor(makesOnePart: boolean) {
    this.#wholeDepth = Number(makesOnePart);
  }

  get isFull(): boolean {
    return this.#finishedWords + this.#list.length > MAX_WORDS;
  }

  finish(): Part[] {
    this.#finishPart();
    return this.#parts;
  }

  /** `write` sets all the state that it needs, and stays within `ink`. */
  draw(ink: Rect, write: Write): void {
    this.#beginShape();
    this.#cover(ink);
    write(this.#list);
  }

  /** For the shape last drawn: the whole of a bitmap has this size in user space. */
  useImage(id: number, width: number, height: number): void {
    const scale = largestScale(this.matrix);
    this.#images.push([id, width * scale, height * scale]);
  }

  transformed(matrix: Matrix, content: () => void): void {
    const outer = this.matrix;
    this.matrix = product(outer, matrix);
    this.#saved((list) => list.transform(matrix), content);
    this.matrix = outer;
  }

  clipped(box: Rect, content: () => void): void {
    this.#within(box, () => this.#saved((list) => list.clipRect(toListRect(box), ClipSide.Inside), content));
  }

  clippedToPath(path: Path, rule: FillRule, content: () => void): void {
    this.#whole(path.bounds, () => {
      this.#list.save();
      this.#list.clipPath(rule, ClipSide.Inside, path.floats);
      content();
    });
  }

  /** `ink` is that of the content, and `reach` that of the result. */
  grouped(ink: Rect, reach: Rect, compositing: Compositing, content: () => void): void {
    const { opacity = 1, blend = Blend.Normal, operator = Operator.SourceOver, filters = [] } = compositing;
    this.#whole(EVERYWHERE, () => {
      this.#list.beginGroup(toListRect(ink), opacity, blend, operator);
      for (const filter of filters) this.#list.addFilter(...filter);
      if (filters.length > 0) this.#cover(reach);
      content();
    });
  }

  masked(bounds: Rect, channel: MaskChannel, mask: () => void, content: () => void): void {
    this.#whole(bounds, () => {
      this.#list.beginMask(toListRect(bounds), channel);
      mask();
      this.#list.endMask();
      content();
    });
  }

  tiled(area: Rect, tile: Rect, content: () => void): void {
    this.#whole(area, () => {
      this.#list.beginTiles(toListRect(area), toListRect(tile), 0, 0);
      this.#cover(area);
      content();
    });
  }

  #cover(ink: Rect): void {
    this.#bounds = union(this.#bounds, intersection(mapRect(this.matrix, ink), this.#clip));
  }

  #within(box: Rect, content: () => void): void {
    const outer = this.#clip;
    if (box !== EVERYWHERE) this.#clip = intersection(outer, mapRect(this.matrix, box));
    content();
    this.#clip = outer;
  }

  #saved(change: Write, content: () => void): void {
    if (this.isFull) return;
    this.#list.save();
    change(this.#list);
    this.#open.push(change);
    content();
    this.#open.pop();
    this.#list.restore();
  }

  /** `content` opens one thing, which this closes. */
  #whole(limit: Rect, content: () => void): void {
    if (this.isFull) return;
    this.#beginShape();
    this.#wholeDepth++;
    this.#within(limit, content);
    this.#wholeDepth--;
    this.#list.restore();
  }

  #beginShape(): void {
    if (this.#wholeDepth > 0 || this.#shapeCount++ <= this.#parts.length / PARTS_PER_SIZE) return;
    for (const _ of this.#open) this.#list.restore();
    this.#finishPart();
    [this.#list, this.#bounds, this.#images, this.#shapeCount] = [new DisplayListWriter(), NOWHERE, [], 1];
    for (const change of this.#open) {
      this.#list.save();
      change(this.#list);
    }
  }

  /** A part that shows nothing keeps its place, so that those after it keep theirs. */
  #finishPart(): void {
    // Smoothing, and the placing of glyphs, reach a little beyond the geometry.
    const bounds = roundedOut(intersection(inflated(this.#bounds, 1), EVERYWHERE));
    this.#finishedWords += this.#list.length;
    this.#parts.push({ words: isEmpty(bounds) ? new Int32Array() : this.#list.finish(), bounds, images: this.#images });
  }
}
