import { Sampling } from "../../display-list/vocabulary";
import { Rect } from "../../geometry/rect";
import { RoundedRect } from "../../geometry/rounded-rect";
import { imageById, PageImage } from "../../render-tree/images";
import { NaturalSize } from "../../render-tree/natural-size";
import { Image, ImageKind, ImageRendering, Style } from "../../style/style";
import { paintSvgImage } from "../../svg/paint-svg";
import { GraphicsContext } from "../graphics-context";
import { setGradient } from "./gradients";

const WHOLE_IMAGE = new Rect(0, 0, 1, 1);
const NO_NATURAL_SIZE = new NaturalSize(-1, -1, -1);

/** One tile, and how it repeats. */
export class Tiling {
  /** The part of the image that a tile shows, in fractions of it. */
  source: Rect = WHOLE_IMAGE;
  repeatsX: bool = false;
  repeatsY: bool = false;
  gapX: f32 = 0;
  gapY: f32 = 0;

  constructor(readonly tile: Rect) {}

  repeat(across: bool, down: bool, gapX: f32, gapY: f32): void {
    this.repeatsX = across;
    this.repeatsY = down;
    this.gapX = gapX;
    this.gapY = gapY;
  }

  /** The part of `area` over which there are tiles. Moves the tile to the first one that shows there. */
  cover(area: Rect): Rect {
    const tile = this.tile;
    const stepX = tile.width + this.gapX;
    const stepY = tile.height + this.gapY;
    if (this.repeatsX) tile.moveBy(floor((area.left - tile.left) / stepX) * stepX, 0);
    if (this.repeatsY) tile.moveBy(0, floor((area.top - tile.top) / stepY) * stepY);
    const covered = new Rect(
      tile.left,
      tile.top,
      this.repeatsX ? area.right : tile.right,
      this.repeatsY ? area.bottom : tile.bottom,
    );
    return covered.intersect(area);
  }

  /** Where the whole image lies, of which the tile shows a part. */
  get imageRect(): Rect {
    const width = this.tile.width / this.source.width;
    const height = this.tile.height / this.source.height;
    return Rect.sized(
      this.tile.left - this.source.left * width,
      this.tile.top - this.source.top * height,
      width,
      height,
    );
  }
}

/** https://drafts.csswg.org/css-images-3/#image-values: a bitmap, a drawing or a gradient that is ready to paint. */
export class PaintImage {
  private constructor(
    readonly naturalSize: NaturalSize,
    private readonly pageImage: PageImage | null,
    private readonly gradient: Image | null,
    private readonly style: Style,
  ) {}

  /** Null for none, while it loads, and when it is broken. */
  static of(image: Image, style: Style): PaintImage | null {
    if (image.kind === ImageKind.None) return null;
    if (image.kind !== ImageKind.Url) return new PaintImage(NO_NATURAL_SIZE, null, image, style);
    const loaded = imageById(image.id);
    if (!loaded) return null;
    const size = loaded.size;
    const density: f32 = image.density > 0 ? image.density : 1;
    return new PaintImage(
      new NaturalSize(size.width / density, size.height / density, size.ratio),
      loaded,
      null,
      style,
    );
  }

  static ofPageImage(image: PageImage, style: Style): PaintImage {
    return new PaintImage(image.size, image, null, style);
  }

  paint(context: GraphicsContext, area: RoundedRect, tiling: Tiling): void {
    if (tiling.tile.isEmpty) return;
    const covered = tiling.cover(area.rect);
    if (covered.isEmpty) return;
    const isOneTile = tiling.tile.contains(covered);
    const gradient = this.gradient;
    if (gradient && isOneTile && covered.equals(area.rect)) {
      setGradient(context, gradient, tiling.imageRect);
      context.fill(area);
      return;
    }
    if (area.isRounded) {
      context.save();
      context.clip(area);
    }
    const image = this.pageImage;
    if (image && !image.isVector) this.paintBitmap(context, image.id, covered, tiling, isOneTile);
    else this.paintDrawing(context, covered, tiling, isOneTile);
    if (area.isRounded) context.restore();
  }

  private paintBitmap(context: GraphicsContext, id: i32, covered: Rect, tiling: Tiling, isOneTile: bool): void {
    const rendering = this.style.imageRendering;
    const isCrisp = rendering === ImageRendering.Pixelated || rendering === ImageRendering.CrispEdges;
    const sampling = isCrisp ? Sampling.Nearest : Sampling.Smooth;
    if (!isOneTile) {
      context.setImagePattern(id, tiling.source, tiling.tile, tiling.gapX, tiling.gapY, sampling);
      context.fillRect(covered);
    } else if (covered.equals(tiling.tile)) {
      context.drawImage(id, tiling.source, tiling.tile, sampling);
    } else {
      context.save();
      context.clipRect(covered);
      context.drawImage(id, tiling.source, tiling.tile, sampling);
      context.restore();
    }
  }

  private paintDrawing(context: GraphicsContext, covered: Rect, tiling: Tiling, isOneTile: bool): void {
    const gradient = this.gradient;
    if (!isOneTile) context.beginTiles(covered, tiling.tile, tiling.gapX, tiling.gapY);
    const visible = isOneTile ? covered : tiling.tile;
    if (gradient) {
      setGradient(context, gradient, tiling.imageRect);
      context.fillRect(visible);
    } else {
      paintSvgImage(context, this.pageImage!.id, tiling.imageRect, visible);
    }
    if (!isOneTile) context.restore();
  }
}
