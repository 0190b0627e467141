import { heightOf, type Rect, widthOf } from "../geometry/rect";
import type { Texture, TextureMemory } from "./texture";

export class Tile {
  /** Null while it is all one colour, which needs no memory. */
  texture: Texture | null = null;
  /** Premultiplied. 0 for an empty tile. */
  color = 0;
  /** What has to be rasterized before it can be drawn. */
  stale: Rect;
  lastUsed = 0;

  /** `area` is what it holds, in raster pixels: its cell, and a rim of its neighbours' for resampling. */
  constructor(readonly area: Rect) {
    this.stale = area;
  }

  get isOpaque(): boolean {
    return this.texture ? this.texture.isOpaque : this.color >>> 24 === 255;
  }
}

/** Keeps the pixels of all layers' tiles under one budget, by taking them from those unused for longest. */
export class TileStore {
  bytes = 0;
  /** Tiles used in this frame keep their pixels. */
  frame = 1;
  private readonly holders = new Set<Tile>();

  constructor(
    private readonly memory: TextureMemory,
    public budget: number,
  ) {}

  /** Gives a tile memory, unless this frame's tiles fill the budget. */
  attach(tile: Tile): Texture | null {
    const bytes = widthOf(tile.area) * heightOf(tile.area) * 4;
    if (this.bytes + bytes > this.budget) this.evictDownTo(this.budget * 0.9 - bytes);
    if (this.bytes + bytes > this.budget) return null;
    tile.texture = this.memory.create(widthOf(tile.area), heightOf(tile.area));
    this.bytes += bytes;
    this.holders.add(tile);
    return tile.texture;
  }

  detach(tile: Tile): void {
    if (!tile.texture) return;
    this.bytes -= tile.texture.bytes;
    this.memory.destroy(tile.texture);
    this.holders.delete(tile);
    tile.texture = null;
  }

  private evictDownTo(bytes: number): void {
    for (const tile of [...this.holders].sort((a, b) => a.lastUsed - b.lastUsed)) {
      if (this.bytes <= bytes || tile.lastUsed === this.frame) return;
      this.detach(tile);
      tile.stale = tile.area;
    }
  }
}
