import { type PlacedChunk, storeChunk, storeSequence } from "../../core-wasm/host/raster/chunks";
import type { RasterResources } from "../../core-wasm/host/raster/raster-resources";
import { TileContent } from "../../core-wasm/raster/protocol";
import type { Chunk, DisplayList } from "../../layers/display-list";
import {
  areaOf,
  heightOf,
  isEmpty,
  NOWHERE,
  roundedOut,
  sameRect,
  scaled,
  translated,
  widthOf,
} from "../../layers/geometry/rect";
import type { Texture } from "../../layers/tiles/texture";
import type { Tile } from "../../layers/tiles/tile-store";
import type { ImageCache } from "../resources/image-cache";
import type { Services } from "../services";
import { Job } from "./job-queue";

/** For each thread. Tiles of one colour give their memory back after a batch, so small batches touch less of it. */
const BATCH_PIXELS = 2 ** 20;
/** Enough that knowing whether they are opaque may save work on the layers behind. */
const LARGE_LAYER_PIXELS = 2 ** 18;

interface Request {
  readonly tile: Tile;
  readonly texture: Texture;
  readonly job: readonly number[];
}

/** Brings the stale parts of a page's tiles up to date, in batches on the raster pool. */
export class TileRasterizer {
  /** Whether a tile has been left stale for want of memory, since the flag was last lowered. */
  ranOutOfMemory = false;
  private readonly requests = new Map<Tile, Request>();
  private readonly placed = new Map<Chunk, PlacedChunk>();
  private sequences: number[] = [];
  private pixels = 0;

  constructor(
    private readonly services: Services,
    private readonly resources: RasterResources,
    private readonly images: ImageCache,
  ) {}

  /** The tile is fresh after the next `finish`, unless its memory or an image of it is missing. */
  request(tile: Tile, list: DisplayList, scale: number): void {
    if (isEmpty(tile.stale) || this.requests.has(tile)) return;
    const chunks = list.chunksIn(roundedOut(scaled(tile.stale, 1 / scale)));
    if (chunks.length === 0 && (sameRect(tile.stale, tile.area) || (!tile.texture && tile.color === 0))) {
      this.makePlain(tile, 0);
      return;
    }
    let hasImages = true;
    for (const chunk of chunks) {
      for (const use of list.imagesOf(chunk)) hasImages = this.images.require(use, scale) && hasImages;
    }
    if (!hasImages && this.images.isWorthWaiting) return;
    const texture = tile.texture ?? this.attach(tile);
    if (texture)
      this.enqueue(
        tile,
        texture,
        chunks.map((chunk) => this.place(chunk, list)),
        scale,
      );
    else this.ranOutOfMemory = true;
  }

  finishIfLarge(): void {
    if (this.pixels >= LARGE_LAYER_PIXELS) this.finish();
  }

  finish(): void {
    if (this.requests.size === 0) return;
    const { pool, memory, work, timer } = this.services;
    const requests = [...this.requests.values()];
    const contents = timer.time("raster", () => pool.run(requests.map(({ job }) => job)));
    for (let index = 0; index < requests.length; index++) this.settle(requests[index], contents[index]);
    for (const { address } of this.placed.values()) memory.heap.free(address);
    for (const sequence of this.sequences) memory.heap.free(sequence);
    work.tilesRasterized += requests.length;
    work.pixelsRasterized += this.pixels;
    this.requests.clear();
    this.placed.clear();
    this.sequences = [];
    this.pixels = 0;
  }

  private attach(tile: Tile): Texture | null {
    const { tiles, memory } = this.services;
    let texture = tiles.attach(tile);
    if (!texture && this.requests.size > 0) {
      this.finish();
      texture = tiles.attach(tile);
    }
    if (texture && !sameRect(tile.stale, tile.area)) {
      memory.heap.words.fill(tile.color, texture.address >> 2, (texture.address + texture.bytes) >> 2);
      texture.isOpaque = tile.color >>> 24 === 255;
    }
    return texture;
  }

  private enqueue(tile: Tile, texture: Texture, chunks: readonly PlacedChunk[], scale: number): void {
    const { memory, pool } = this.services;
    const { stale, area } = tile;
    const sequence = storeSequence(memory.heap, chunks);
    const stride = texture.width * 4;
    const pixels = texture.address + (stale.top - area.top) * stride + (stale.left - area.left) * 4;
    const place = [stale.left, stale.top, widthOf(stale), heightOf(stale)];
    const job = [Job.Rasterize, sequence, ...place, this.resources.address, pixels, stride, scale];
    this.sequences.push(sequence);
    this.requests.set(tile, { tile, texture, job });
    this.pixels += areaOf(stale);
    if (this.pixels >= BATCH_PIXELS * (pool.threadCount + 1)) this.finish();
  }

  private place(chunk: Chunk, list: DisplayList): PlacedChunk {
    let placed = this.placed.get(chunk);
    if (!placed) {
      const scope = list.scopes.get(chunk.scope);
      const address = storeChunk(this.services.memory.heap, chunk.operations);
      placed = { address, scope: scope ? this.place(scope, list) : null };
      this.placed.set(chunk, placed);
    }
    return placed;
  }

  /** `content` is that of the part that was stale. */
  private settle({ tile, texture }: Request, content: TileContent): void {
    const { stale, area } = tile;
    const changed = translated(stale, -area.left, -area.top);
    const first = this.services.memory.heap.words[(texture.address >> 2) + changed.top * texture.width + changed.left];
    const isOneColor = content === TileContent.Empty || content === TileContent.OneColor;
    const isWhole = sameRect(stale, area);
    if (isWhole && isOneColor) {
      this.makePlain(tile, first >>> 0);
      return;
    }
    const isOpaque = content === TileContent.Opaque || (isOneColor && first >>> 24 === 255);
    texture.isOpaque = isOpaque && (isWhole || texture.isOpaque);
    texture.markChanged(changed);
    tile.stale = NOWHERE;
  }

  private makePlain(tile: Tile, color: number): void {
    this.services.tiles.detach(tile);
    tile.color = color;
    tile.stale = NOWHERE;
  }
}
