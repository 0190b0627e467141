import type { Rect } from "../../layers/geometry/rect";
import { canvasSizeOf } from "../attachment/media-content";
import type { Element } from "../dom/element";
import { CanvasBitmap, fitsInMemory, SIZE_LIMIT } from "./bitmap/canvas-bitmap";
import { ResidentResources } from "./bitmap/resources";
import type { Canvases } from "./canvases";
import { CanvasRenderingContext2D } from "./context/context-2d";
import type { SourceImage } from "./image-sources";

export interface ContextSettings {
  readonly alpha?: boolean;
  readonly willReadFrequently?: boolean;
}

/** A `<canvas>` that has a context. */
export class Canvas {
  readonly context: CanvasRenderingContext2D = new CanvasRenderingContext2D(this);
  bitmap: CanvasBitmap;
  isOriginClean = true;
  /** The id under which the compositor has its picture, or 0, and what it has under that id. */
  streamId = 0;
  sentResources = new ResidentResources();

  constructor(
    readonly element: Element,
    readonly settings: ContextSettings,
    readonly host: Canvases,
  ) {
    this.bitmap = this.#newBitmap();
  }

  /** The bitmap, to be drawn on. */
  change(): CanvasBitmap {
    this.host.noteChange(this);
    return this.bitmap;
  }

  /** Clears it, at the size that its attributes now give. */
  reset(): void {
    this.bitmap = this.#newBitmap();
    this.host.noteChange(this);
    this.isOriginClean = true;
  }

  admit(source: SourceImage): void {
    this.isOriginClean &&= source.isOriginClean;
  }

  /** With straight alpha. */
  read(area: Rect): Uint32Array {
    if (!this.isOriginClean) throw new DOMException("The canvas has drawn an image of another origin", "SecurityError");
    return this.bitmap.read(area);
  }

  #newBitmap(): CanvasBitmap {
    const { width, height } = canvasSizeOf(this.element);
    if (!fitsInMemory(width, height)) this.host.warn(`A canvas of ${width}×${height} is past ${SIZE_LIMIT}`);
    return new CanvasBitmap(width, height, this.settings.alpha === false, () => this.host.rasterizer);
  }
}
