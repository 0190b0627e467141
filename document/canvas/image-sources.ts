import type { CanvasImage } from "../../layers/commit/commit";
import { imageSourceOf } from "../attachment/image-source";
import type { Element } from "../dom/element";
import type { Resource } from "../loading/resource";
import type { Page } from "../page/page";
import type { PageRasterizer } from "./bitmap/page-rasterizer";
import { decodeImage } from "./bitmap/resources";
import { concreteSize, VectorImages } from "./vector-images";

export interface SourceImage {
  /** For drawing at so many of the canvas's pixels to one of its units. Only an SVG image depends on that. */
  imageAt(scale: number): CanvasImage;
  /** In the units of a source rectangle, which an image's density makes differ from its pixels. */
  readonly width: number;
  readonly height: number;
  /** https://html.spec.whatwg.org/multipage/canvas.html#concept-canvas-origin-clean */
  readonly isOriginClean: boolean;
}

export function invalidStateError(message: string): DOMException {
  return new DOMException(message, "InvalidStateError");
}

/** The pixels of a page's `<img>` elements, decoded when a canvas first draws them. */
export class ImageSources {
  /** A canvas that goes on drawing an image holds it. Null for a file that cannot be decoded. */
  readonly #decoded = new WeakMap<Resource, WeakRef<CanvasImage> | null>();

  readonly #vectors: VectorImages;

  constructor(
    private readonly page: Page,
    rasterizer: () => PageRasterizer,
  ) {
    this.#vectors = new VectorImages(page, rasterizer);
  }

  /** https://html.spec.whatwg.org/multipage/canvas.html#check-the-usability-of-the-image-argument */
  imageOf(element: Element): SourceImage | null {
    const { images, viewport, drawings } = this.page;
    const source = imageSourceOf(element, viewport);
    if (!source) return null;
    const { id, state, file, naturalSize, privateTo } = images.acquire(source.url, source.cors);
    images.release(id);
    if (state === "broken") throw invalidStateError("The image is broken");
    const size = concreteSize(naturalSize);
    if (state === "loading" || !(size.width * size.height > 0)) return null;
    const traits = {
      width: size.width / source.density,
      height: size.height / source.density,
      isOriginClean: privateTo === undefined || this.#isOwn(privateTo),
    };
    const drawing = drawings.engine?.vectorImage(id);
    if (drawing)
      return { ...traits, imageAt: (scale) => this.#vectors.pixelsOf(drawing, size, scale / source.density) };
    const image = file && this.#pixelsOf(file);
    return image ? { ...traits, imageAt: () => image } : null;
  }

  #pixelsOf(file: Resource): CanvasImage | null {
    const known = this.#decoded.get(file);
    const image = known === null ? null : (known?.deref() ?? decodeImage(this.page, file));
    this.#decoded.set(file, image && new WeakRef(image));
    return image;
  }

  #isOwn(url: string): boolean {
    const { protocol, origin } = new URL(url);
    return !protocol.startsWith("http") || origin === new URL(this.page.document.url).origin;
  }
}
