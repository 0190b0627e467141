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
  NOWHERE,
  type Rect,
  roundedOut,
  union,
} from "../../../layers/geometry/rect";
import { IDENTITY, largestScale, type Matrix, mapRect, product } from "../geometry/affine";
import { toListRect } from "../geometry/boxes";
import type { Path } from "../geometry/path";

/** Markers, patterns and filters repeat their content, and can nest. These bound what one recording makes of it. */
export const MAX_WORDS = 4_000_000;
/** Past this many parts, each takes several shapes. */
const MAX_SEPARATE_PARTS = 4096;
const SHAPES_IN_LATER_PARTS = 64;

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

interface Recordable {
  record(recorder: Recorder): void;
}

/** A transform or a clip that is open, and that each part within it opens again. */
interface Scope {
  readonly open: Write;
  /** Equal for equal scopes in equal scopes. */
  readonly key: string;
}

const recorded = new WeakMap<Recordable, { readonly key: string; readonly parts: readonly Part[] }>();

/**
 * Records a drawing. A large one has a part for each element, which becomes a chunk, so that a change to one is
 * recorded, sent and rasterized with nothing else.
 */
export class Recorder {
  /** From user space to device pixels. */
  matrix: Matrix = IDENTITY;
  readonly #parts: Part[] = [];
  #list = new DisplayListWriter();
  #bounds = NOWHERE;
  #images: Part["images"][number][] = [];
  /** In the part in hand, which has written nothing until it has a shape. */
  #shapeCount = 0;
  #finishedWords = 0;
  #clip = EVERYWHERE;
  readonly #scopes: Scope[] = [];
  /** How many things are open that cannot be cut. */
  #wholeDepth = 0;

  constructor(private readonly makesOnePart: boolean) {}

  get isFull(): boolean {
    return this.#finishedWords + this.#list.length > MAX_WORDS;
  }

  finish(): Part[] {
    this.#cut();
    return this.#parts;
  }

  /** Records an element's graphic in parts of its own, or takes those that it had in the same place. */
  element(graphic: Recordable): void {
    if (!this.#canCut || this.#parts.length >= MAX_SEPARATE_PARTS) {
      graphic.record(this);
      return;
    }
    this.#cut();
    const [key, start, known] = [this.#key, this.#parts.length, recorded.get(graphic)];
    if (known?.key === key) {
      for (const part of known.parts) this.#add(part);
      return;
    }
    graphic.record(this);
    this.#cut();
    if (!this.isFull) recorded.set(graphic, { key, parts: this.#parts.slice(start) });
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
    this.#saved(matrix, (list) => list.transform(matrix), content);
    this.matrix = outer;
  }

  clipped(box: Rect, content: () => void): void {
    const clip = toListRect(box);
    this.#within(box, () => this.#saved(clip, (list) => list.clipRect(clip, ClipSide.Inside), content));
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

  get #canCut(): boolean {
    return !this.makesOnePart && this.#wholeDepth === 0;
  }

  get #key(): string {
    return this.#scopes.at(-1)?.key ?? "";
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

  #saved(numbers: readonly number[], open: Write, content: () => void): void {
    if (this.isFull) return;
    const scope = { open, key: this.#canCut ? `${this.#key};${numbers}` : "" };
    if (this.#shapeCount > 0) this.#enter(scope);
    this.#scopes.push(scope);
    content();
    this.#scopes.pop();
    if (this.#shapeCount > 0) this.#list.restore();
  }

  #enter({ open }: Scope): void {
    this.#list.save();
    open(this.#list);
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
    if (this.#canCut && this.#shapeCount >= SHAPES_IN_LATER_PARTS) this.#cut();
    if (this.#shapeCount++ === 0) for (const scope of this.#scopes) this.#enter(scope);
  }

  /** A part that shows nothing keeps its place, so that those after it keep theirs. */
  #cut(): void {
    if (this.#shapeCount === 0) return;
    for (const _ of this.#scopes) this.#list.restore();
    // Smoothing, and the placing of glyphs, reach a little beyond the geometry.
    const bounds = roundedOut(intersection(inflated(this.#bounds, 1), EVERYWHERE));
    this.#add({ words: this.#list.finish(), bounds, images: this.#images });
    [this.#list, this.#bounds, this.#images, this.#shapeCount] = [new DisplayListWriter(), NOWHERE, [], 0];
  }

  #add(part: Part): void {
    this.#finishedWords += part.words.length;
    this.#parts.push(part);
  }
}
