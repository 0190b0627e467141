import { storeChunk, storeSequence } from "../../core-wasm/host/raster/chunks";
import { RasterResources } from "../../core-wasm/host/raster/raster-resources";
import { isOpaque } from "../../core-wasm/host/raster/tile-content";
import type { CanvasFrame } from "../../layers/commit/commit";
import { heightOf, type Rect, rect, sameRect, widthOf } from "../../layers/geometry/rect";
import type { Texture } from "../../layers/tiles/texture";
import { Job } from "../pool/job-queue";
import type { Services } from "../services";

/** Rises with each change of any canvas, since one may take over the id of another. */
let lastSerial = 0;

/** A canvas comes as pixels, or as a list that is rasterized when it is first in view. */
export class CanvasPicture {
  private width = 0;
  private height = 0;
  private serial = 0;
  private texture: Texture | null = null;
  private resources: RasterResources | null = null;
  private waitingList: Int32Array | null = null;

  constructor(private readonly services: Services) {}

  get frame(): { readonly texture: Texture; readonly serial: number } {
    const { waitingList } = this;
    const texture = this.texture ?? this.services.memory.create(this.width, this.height);
    if (waitingList) this.services.timer.time("raster", () => this.rasterize(waitingList, texture));
    this.texture = texture;
    this.waitingList = null;
    return { texture, serial: this.serial };
  }

  update({ width, height, content }: CanvasFrame): void {
    const { heap, raster } = this.services.memory;
    if (width !== this.width || height !== this.height) this.dropTexture();
    [this.width, this.height, this.serial] = [width, height, ++lastSerial];
    if ("list" in content) {
      this.resources ??= new RasterResources(heap, raster);
      this.resources.update(content);
      this.waitingList = content.list;
    } else {
      if (sameRect(content.area, this.area)) this.waitingList = null;
      this.copy(content.pixels, content.area, this.frame.texture);
    }
  }

  dispose(): void {
    this.dropTexture();
    this.resources?.dispose();
  }

  private dropTexture(): void {
    if (this.texture) this.services.memory.destroy(this.texture);
    this.texture = null;
  }

  private get area(): Rect {
    return rect(0, 0, this.width, this.height);
  }

  private copy(pixels: Uint32Array, area: Rect, texture: Texture): void {
    const { heap, raster } = this.services.memory;
    const width = widthOf(area);
    const first = texture.address + (area.top * this.width + area.left) * 4;
    for (let row = 0; row < heightOf(area); row++) {
      heap.words.set(pixels.subarray(row * width, (row + 1) * width), (first >> 2) + row * this.width);
    }
    const content = raster.classifyPixels(first, this.width * 4, width, heightOf(area));
    texture.isOpaque = (texture.isOpaque || sameRect(area, this.area)) && isOpaque(content, heap.words[first >> 2]);
    texture.markChanged(area);
  }

  /** Each band plays the whole list, so there are only enough of them to share among the threads. */
  private rasterize(list: Int32Array, texture: Texture): void {
    const { memory, pool, work } = this.services;
    const { width, height } = this;
    const chunk = storeChunk(memory.heap, list);
    const sequence = storeSequence(memory.heap, [{ address: chunk, scope: null }]);
    const rows = Math.ceil(height / (pool.threadCount ? 3 * (pool.threadCount + 1) : 1));
    const tops = Array.from({ length: Math.ceil(height / rows) }, (_, band) => band * rows);
    const addressOf = (top: number): number => texture.address + top * width * 4;
    const resources = this.resources?.address ?? 0;
    const contents = pool.run(
      tops.map((top) => [
        Job.Rasterize,
        sequence,
        0,
        top,
        width,
        Math.min(rows, height - top),
        resources,
        addressOf(top),
        width * 4,
        1,
      ]),
    );
    texture.isOpaque = tops.every((top, band) => isOpaque(contents[band], memory.heap.words[addressOf(top) >> 2]));
    texture.markChanged(this.area);
    memory.heap.free(chunk);
    memory.heap.free(sequence);
    work.pixelsRasterized += width * height;
  }
}
