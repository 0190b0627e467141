import type { Commit, GlyphUpdate, ImageResource } from "../../../layers/commit/commit";
import { FontInstance, type Variation } from "../fonts/font-instance";
import type { FontStore } from "../fonts/font-store";
import type { Typeface } from "../fonts/typeface";
import { bitmapGlyph } from "./bitmap-glyph";
import { type ColorGlyph, layeredGlyph } from "./color-glyph";
import { type Bounds, boundsOf, embolden, type Matrix, type Outline, toPath, transform } from "./outline";
import { fitToRows, isRectilinear } from "./pixel-grid";

export interface Glyph {
  /** 0 if it has no ink. */
  readonly id: number;
  /** In ems from its origin, with y downwards. */
  readonly ink: Bounds;
  /** It draws an image. */
  readonly isPicture?: boolean;
}

type GlyphDrawing = ColorGlyph | { readonly path: Float32Array; readonly ink: Bounds };

export const BLANK_GLYPH: Glyph = { id: 0, ink: { left: 0, top: 0, right: 0, bottom: 0 } };

const SYNTHETIC_SLANT = 0.25;
const MAX_GLYPHS = 20_000;
const MAX_INSTANCES = 1000;

/** Numbers the glyphs that a page uses, and keeps the outlines of new ones for the next commit. */
export class GlyphRegistry {
  private readonly instances = new Map<Typeface, Map<string, FontInstance>>();
  private readonly glyphs = new Map<FontInstance, Map<number, Glyph>>();
  /** From `oldestLiveId` on. */
  private sources: (readonly [instance: FontInstance, index: number])[] = [];
  private oldestLiveId = 1;
  private unsent: GlyphUpdate["glyphs"][number][] = [];
  private unsentImages: ImageResource[] = [];
  private readonly sentImages: number[] = [];
  private retiredImages: number[] = [];
  /** Doubles when a page really uses that much at once, so that it is not cleared in every frame. */
  private allowance = 1;
  private commitsSinceClear = 0;

  constructor(private readonly store: FontStore) {}

  get isFull(): boolean {
    return this.sources.length > MAX_GLYPHS * this.allowance || this.glyphs.size > MAX_INSTANCES * this.allowance;
  }

  instanceOf(typeface: Typeface, variation: Variation): FontInstance {
    const ofTypeface = this.instances.get(typeface) ?? new Map<string, FontInstance>();
    this.instances.set(typeface, ofTypeface);
    const key = JSON.stringify(variation);
    let instance = ofTypeface.get(key);
    if (!instance) {
      instance = new FontInstance(typeface, variation);
      ofTypeface.set(key, instance);
      this.glyphs.set(instance, new Map());
    }
    return instance;
  }

  /** Even its roundest letter has no curve and no slope. */
  isPixelFont({ typeface, font }: FontInstance): boolean {
    const index = typeface.glyphFor(0x4f) || typeface.glyphFor(0x30);
    typeface.data.loadGlyph(index);
    const outline = index ? this.store.outlines.read(font, index) : [];
    return outline.length > 0 && isRectilinear(outline);
  }

  glyphOf(instance: FontInstance, index: number): Glyph {
    const ofInstance = this.glyphs.get(instance);
    let glyph = ofInstance?.get(index);
    if (!glyph) {
      glyph = this.register(instance, index);
      ofInstance?.set(index, glyph);
    }
    return glyph;
  }

  outlineOf(id: number): Outline {
    const source = this.sources[id - this.oldestLiveId];
    return source ? this.readOutline(...source) : [];
  }

  /** A glyph's drawing once more, for a user that knows it by `ownId`. */
  drawingOf(id: number, ownId: number): GlyphDrawing | null {
    const source = this.sources[id - this.oldestLiveId];
    return source ? this.readDrawing(...source, ownId) : null;
  }

  takeUpdate(): GlyphUpdate {
    if (this.commitsSinceClear++ === 0) {
      this.allowance = 1;
      while (this.isFull) this.allowance *= 2;
    }
    const update = { oldestLiveId: this.oldestLiveId, glyphs: this.unsent };
    this.unsent = [];
    return update;
  }

  /** The pictures of new glyphs, and those of retired ones. */
  takeImages(): Required<Pick<Commit, "images" | "releasedImages">> {
    const update = { images: this.unsentImages.splice(0), releasedImages: this.retiredImages.splice(0) };
    for (const { id } of update.images) this.sentImages.push(id);
    return update;
  }

  /** Frees every instance and retires every id, so all text must be shaped again. */
  clear(): void {
    for (const instance of this.glyphs.keys()) instance.dispose();
    this.instances.clear();
    this.glyphs.clear();
    this.oldestLiveId += this.sources.length;
    this.sources = [];
    this.unsent = [];
    this.unsentImages = [];
    this.retiredImages = this.retiredImages.concat(this.sentImages.splice(0));
    this.commitsSinceClear = 0;
  }

  private register(instance: FontInstance, index: number): Glyph {
    const id = this.oldestLiveId + this.sources.length;
    const drawing = this.readDrawing(instance, index, id);
    if (!drawing) return BLANK_GLYPH;
    this.sources.push([instance, index]);
    this.unsent.push("path" in drawing ? { id, path: drawing.path } : { id, list: drawing.list });
    const image = "list" in drawing ? drawing.image : undefined;
    if (image) this.unsentImages.push(image);
    return { id, ink: drawing.ink, isPicture: image !== undefined };
  }

  private readDrawing(instance: FontInstance, index: number, id: number): GlyphDrawing | null {
    return this.readColorGlyph(instance, index, id) ?? this.readPlainGlyph(instance, index);
  }

  private readColorGlyph(instance: FontInstance, index: number, id: number): ColorGlyph | null {
    if (!instance.typeface.hasColorGlyphs) return null;
    instance.typeface.data.loadGlyph(index);
    return (
      layeredGlyph(this.store.paints.read(instance.font, index, matrixToEms(instance))) ??
      bitmapGlyph(instance, index, id)
    );
  }

  private readPlainGlyph(instance: FontInstance, index: number): GlyphDrawing | null {
    const outline = this.readOutline(instance, index);
    return outline.length ? { path: toPath(outline), ink: boundsOf(outline) } : null;
  }

  private readOutline(instance: FontInstance, index: number): Outline {
    const { font, typeface, variation } = instance;
    typeface.data.loadGlyph(index);
    const outline = this.store.outlines.read(font, index);
    if (variation.emboldening) embolden(outline, variation.emboldening * typeface.unitsPerEm);
    transform(outline, matrixToEms(instance));
    if (variation.pixelsPerEm) fitToRows(outline, variation.pixelsPerEm);
    return outline;
  }
}

/** From the font's units, with y upwards. */
function matrixToEms({ typeface, variation }: FontInstance): Matrix {
  const scale = 1 / typeface.unitsPerEm;
  return [scale, 0, variation.isSlanted ? SYNTHETIC_SLANT * scale : 0, -scale, 0, 0];
}
