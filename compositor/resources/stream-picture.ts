import type { Bitmap } from "../../layers/commit/commit";
import { rect } from "../../layers/geometry/rect";
import type { Texture } from "../../layers/tiles/texture";
import type { RasterMemory } from "./raster-memory";

/** The latest frame of a video or an overlay, in one texture that is written again and again. */
export class StreamPicture {
  frame: { readonly texture: Texture; readonly serial: number } | null = null;

  constructor(private readonly memory: RasterMemory) {}

  show({ width, height, data }: Bitmap, isOpaque: boolean): void {
    if (this.frame?.texture.width !== width || this.frame.texture.height !== height) this.dispose();
    const texture = this.frame?.texture ?? this.memory.create(width, height);
    this.frame = { texture, serial: (this.frame?.serial ?? 0) + 1 };
    this.memory.pixelsOf(texture).set(data.subarray(0, texture.bytes));
    if (!isOpaque) this.memory.raster.premultiplyPixels(texture.address, width * height);
    texture.isOpaque = isOpaque;
    texture.markChanged(rect(0, 0, width, height));
  }

  dispose(): void {
    if (this.frame) this.memory.destroy(this.frame.texture);
    this.frame = null;
  }
}
