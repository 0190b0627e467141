import type { RasterExports } from "../../../core-wasm/host/generated/raster-interface";
import { storeChunk, storeSequence } from "../../../core-wasm/host/raster/chunks";
import { RasterHeap } from "../../../core-wasm/host/raster/raster-heap";
import { instantiateRaster } from "../../../core-wasm/host/raster/raster-module";
import { RasterResources } from "../../../core-wasm/host/raster/raster-resources";
import type { CanvasResource } from "../../../layers/commit/commit";
import { areaOf, heightOf, type Rect, widthOf } from "../../../layers/geometry/rect";
import type { CanvasEngine } from "../canvas-engine";
import { copyArea, type PixelBlock } from "./pixel-blocks";
import type { Recording } from "./recording";
import { ResidentResources } from "./resources";

const BAND_PIXELS = 1 << 19;

/**
 * The page's own instance of the raster module. A canvas's pixels stay in an ordinary array, which the collector
 * weighs and frees, and only pass through here band by band.
 */
export class PageRasterizer {
  readonly #heap: RasterHeap;
  readonly #raster: RasterExports;
  readonly #resources: RasterResources;
  readonly #resident = new ResidentResources();

  constructor(engine: CanvasEngine) {
    const { module, isShared } = engine.raster();
    this.#heap = new RasterHeap(isShared);
    this.#raster = instantiateRaster(module, this.#heap.memory, this.#heap.allocateScratch());
    this.#resources = new RasterResources(this.#heap, this.#raster);
  }

  /** Draws over what `target` has. The recording's area lies within it, and is not empty. */
  play(recording: Recording, target: PixelBlock): void {
    this.#resources.update(this.#resident.admit(recording.resources));
    this.#draw(recording.words(), this.#resources, recording.area, target);
  }

  /** For a list whose ids are the page's, and not a canvas's. */
  playForeign(words: Int32Array, added: readonly CanvasResource[], target: PixelBlock): void {
    const resources = new RasterResources(this.#heap, this.#raster);
    resources.update({ added, dropped: [] });
    this.#draw(words, resources, target.area, target);
    resources.dispose();
  }

  #draw(words: Int32Array, resources: RasterResources, area: Rect, target: PixelBlock): void {
    const heap = this.#heap;
    const chunk = storeChunk(heap, words);
    const sequence = storeSequence(heap, [{ address: chunk, scope: null }]);
    const width = widthOf(area);
    const rows = Math.min(Math.ceil(BAND_PIXELS / width), heightOf(area));
    const address = heap.allocate(width * rows * 4);
    for (let top = area.top; top < area.bottom; top += rows) {
      const part = { ...area, top, bottom: Math.min(top + rows, area.bottom) };
      const band = { area: part, pixels: new Uint32Array(heap.words.buffer, address, areaOf(part)) };
      copyArea(target, band, part);
      this.#raster.rasterizeOver(sequence, resources.address, address, area.left, top, width, heightOf(part));
      copyArea(band, target, part);
    }
    for (const used of [chunk, sequence, address]) heap.free(used);
    heap.reclaim();
  }
}
