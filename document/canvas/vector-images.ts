import { DisplayListWriter } from "../../core-wasm/host/generated/display-list-writer";
import { OPERATIONS } from "../../core-wasm/host/raster/display-list-table";
import type { CanvasImage, CanvasResource } from "../../layers/commit/commit";
import { rect, type Size } from "../../layers/geometry/rect";
import type { NaturalSize } from "../images/natural-size";
import type { Page } from "../page/page";
import type { ImageDrawing } from "../svg/image-drawing";
import type { PageRasterizer } from "./bitmap/page-rasterizer";
import { blankBlock } from "./bitmap/pixel-blocks";
import { decodeImage, newResourceId } from "./bitmap/resources";

const LONGEST_SIDE = 4096;
const GLYPH_RUNS = ["fillGlyphs", "strokeGlyphs"].map((name) => Object.keys(OPERATIONS).indexOf(name));
const [RUN_WORDS, GLYPH_WORDS] = [4, 3];

/** https://drafts.csswg.org/css-images-3/#default-sizing, as for an `<img>` without a size of its own. */
export function concreteSize({ width, height, ratio }: NaturalSize): Size {
  if (!(ratio > 0)) return { width: width >= 0 ? width : 300, height: height >= 0 ? height : 150 };
  const across = width >= 0 ? width : height >= 0 ? height * ratio : Math.min(300, 150 * ratio);
  return { width: across, height: height >= 0 ? height : across / ratio };
}

/** SVG images, rasterized as finely as a canvas shows them. */
export class VectorImages {
  readonly #latest = new WeakMap<ImageDrawing, WeakRef<CanvasImage>>();

  constructor(
    private readonly page: Page,
    private readonly rasterizer: () => PageRasterizer,
  ) {}

  /** `scale` is the canvas's pixels to one of `size`. */
  pixelsOf(drawing: ImageDrawing, size: Size, scale: number): CanvasImage {
    const [width, height] = [size.width, size.height].map((side) =>
      Math.min(Math.round(side * scale) || 1, LONGEST_SIDE),
    );
    const known = this.#latest.get(drawing)?.deref();
    if (known?.width === width && known.height === height) return known;

    const [recordedWidth, recordedHeight] = [size.width, size.height].map((side) => side * this.page.viewport.scale);
    const [part] = drawing.record(recordedWidth, recordedHeight, true);
    const block = blankBlock(rect(0, 0, width, height));
    if (part) {
      const list = new DisplayListWriter();
      list.transform([width / recordedWidth, 0, 0, height / recordedHeight, 0, 0]);
      const words = new Int32Array(list.length + part.words.length);
      words.set(list.finish());
      words.set(part.words, list.length);
      this.rasterizer().playForeign(
        words,
        [...this.#glyphsOf(words), ...part.images.flatMap(([id]) => this.#bitmap(id))],
        block,
      );
    }
    const image = { id: newResourceId(), width, height, pixels: block.pixels };
    this.#latest.set(drawing, new WeakRef(image));
    return image;
  }

  #glyphsOf(words: Int32Array): CanvasResource[] {
    const ids = new Set<number>();
    for (let at = 0, end = 0; at < words.length; at = end) {
      end = at + (words[at] >>> 8);
      if (!GLYPH_RUNS.includes(words[at] & 0xff)) continue;
      for (let glyph = at + RUN_WORDS; glyph < end; glyph += GLYPH_WORDS) ids.add(words[glyph]);
    }
    return [...ids].flatMap((id) => {
      const drawing = this.page.fonts.glyphs.drawingOf(id, id);
      return drawing ? [{ id, ...drawing }] : [];
    });
  }

  #bitmap(id: number): CanvasResource[] {
    const file = this.page.images.imageWithId(id)?.file;
    const image = file && decodeImage(this.page, file, id);
    return image ? [image] : [];
  }
}
