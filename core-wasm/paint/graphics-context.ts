import { DisplayListWriter } from "../display-list/generated/writer";
import { Path } from "../display-list/path";
import { Blend, ClipSide, FillRule, MaskChannel, Operator, Sampling } from "../display-list/vocabulary";
import { Matrix } from "../geometry/matrix";
import { Rect } from "../geometry/rect";
import { RoundedRect } from "../geometry/rounded-rect";
import { WordWriter } from "../memory/word-writer";
import { GlyphRun } from "../text/glyph-run";
import { FIRST_GLYPH_IMAGE } from "../text/protocol";
import { isOpaque } from "./color";

/** An image that a chunk draws, and how large the whole of it is there. */
export class ImageUse {
  constructor(
    readonly image: i32,
    readonly width: f32,
    readonly height: f32,
  ) {}
}

/** Records one chunk or scope of a display list, and notes what the compositor must know about it. */
export class GraphicsContext {
  readonly words: WordWriter = new WordWriter();
  /** For the operations that need nothing noted: gradients, strokes and filters. */
  readonly list: DisplayListWriter = new DisplayListWriter(this.words);
  readonly images: ImageUse[] = [];
  /** The largest rectangle known to be covered by opaque pixels. */
  readonly opaque: Rect = new Rect();
  /** Whether what fills shapes is opaque everywhere. Whoever sets a paint through `list` says so here. */
  paintIsOpaque: bool = false;

  /** For each open `save` or group, the scale outside it. */
  private readonly savedScales: f32[] = [];
  private scale: f32 = 1;

  /** `scale` is that of the enclosing scopes. */
  restart(scale: f32): void {
    this.words.length = 0;
    this.images.length = 0;
    this.savedScales.length = 0;
    this.opaque.clear();
    this.scale = scale;
  }

  save(): void {
    this.savedScales.push(this.scale);
    this.list.save();
  }

  /** Ends a `save`, a group, a mask or tiles. */
  restore(): void {
    this.scale = this.savedScales.pop();
    this.paintIsOpaque = false;
    this.list.restore();
  }

  /** Like the clips, this belongs inside a `save`, or in a scope. */
  transform(matrix: Matrix): void {
    const x = matrix.translationX;
    const y = matrix.translationY;
    this.scale *= matrix.largestScale;
    if (matrix.isTranslation) this.list.translate(x, y);
    else this.list.transform(<f32>matrix.at(0), <f32>matrix.at(1), <f32>matrix.at(4), <f32>matrix.at(5), x, y);
  }

  clipRect(rect: Rect, side: ClipSide = ClipSide.Inside): void {
    this.list.clipRect(rect.left, rect.top, rect.width, rect.height, side);
  }

  clip(shape: RoundedRect, side: ClipSide = ClipSide.Inside): void {
    if (shape.isRounded) this.list.clipRoundedRect(shape, side);
    else this.clipRect(shape.rect, side);
  }

  clipPath(path: Path, rule: FillRule = FillRule.NonZero): void {
    this.list.clipPath(rule, ClipSide.Inside, path);
  }

  /** Its filters may follow. */
  beginGroup(
    bounds: Rect,
    opacity: f32 = 1,
    blend: Blend = Blend.Normal,
    operator: Operator = Operator.SourceOver,
  ): void {
    this.savedScales.push(this.scale);
    this.list.beginGroup(bounds.left, bounds.top, bounds.width, bounds.height, opacity, blend, operator);
  }

  /** The mask follows, then `endMask`, then what shows through it, then `restore`. */
  beginMask(bounds: Rect, channel: MaskChannel = MaskChannel.Alpha): void {
    this.savedScales.push(this.scale);
    this.list.beginMask(bounds.left, bounds.top, bounds.width, bounds.height, channel);
  }

  endMask(): void {
    this.list.endMask();
  }

  beginTiles(area: Rect, tile: Rect, gapX: f32, gapY: f32): void {
    this.savedScales.push(this.scale);
    this.list.beginTiles(
      area.left,
      area.top,
      area.width,
      area.height,
      tile.left,
      tile.top,
      tile.width,
      tile.height,
      gapX,
      gapY,
    );
  }

  setColor(color: u32): void {
    this.paintIsOpaque = isOpaque(color);
    this.list.setColor(color);
  }

  /** `source` is in fractions of the image. */
  setImagePattern(image: i32, source: Rect, tile: Rect, gapX: f32, gapY: f32, sampling: Sampling): void {
    this.noteImage(image, source, tile);
    this.paintIsOpaque = false;
    this.list.setImagePattern(
      image,
      source.left,
      source.top,
      source.width,
      source.height,
      tile.left,
      tile.top,
      tile.width,
      tile.height,
      gapX,
      gapY,
      true,
      true,
      sampling,
    );
  }

  fillRect(rect: Rect): void {
    if (rect.isEmpty) return;
    if (this.paintsOpaquely) this.noteOpaque(rect);
    this.list.fillRect(rect.left, rect.top, rect.width, rect.height);
  }

  fill(shape: RoundedRect): void {
    if (!shape.isRounded) {
      this.fillRect(shape.rect);
      return;
    }
    if (this.paintsOpaquely) this.noteOpaque(shape.innerRect());
    this.list.fillRoundedRect(shape);
  }

  fillRing(outer: RoundedRect, inner: RoundedRect): void {
    if (inner.rect.isEmpty) this.fill(outer);
    else this.list.fillRing(outer, inner);
  }

  fillPath(path: Path, rule: FillRule = FillRule.NonZero): void {
    this.list.fillPath(rule, path);
  }

  /** The run, and those that follow it. */
  fillGlyphs(first: GlyphRun | null, x: f32, y: f32): void {
    for (let run = first; run; run = run!.next) {
      this.list.fillGlyphs(run.size, x, y);
      this.addGlyphs(run);
    }
  }

  strokeGlyphs(first: GlyphRun | null, x: f32, y: f32): void {
    for (let run = first; run; run = run!.next) {
      this.list.strokeGlyphs(run.size, x, y);
      this.addGlyphs(run);
    }
  }

  drawImage(image: i32, source: Rect, target: Rect, sampling: Sampling): void {
    this.noteImage(image, source, target);
    this.list.drawImage(
      image,
      source.left,
      source.top,
      source.width,
      source.height,
      target.left,
      target.top,
      target.width,
      target.height,
      sampling,
    );
  }

  /** The whole of the image has this size in the current space. */
  useImage(image: i32, width: f32, height: f32): void {
    this.images.push(new ImageUse(image, this.scale * width, this.scale * height));
  }

  private get paintsOpaquely(): bool {
    return this.paintIsOpaque && this.savedScales.length === 0;
  }

  private noteOpaque(rect: Rect): void {
    if (rect.area > this.opaque.area) this.opaque.copy(rect);
  }

  private noteImage(image: i32, source: Rect, target: Rect): void {
    this.useImage(image, target.width / source.width, target.height / source.height);
  }

  private addGlyphs(run: GlyphRun): void {
    for (let i = 0; i < run.length; i++) {
      this.list.addGlyph(run.id(i), run.x(i), run.y(i));
      if (run.pictureWidth > 0) this.useImage(FIRST_GLYPH_IMAGE + run.id(i), run.pictureWidth, run.pictureHeight);
    }
  }
}
