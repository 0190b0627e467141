import {
  areaOf,
  contains,
  inflated,
  intersection,
  isEmpty,
  overlaps,
  type Rect,
  rect,
  roundedOut,
  scaled,
  union,
} from "../geometry/rect";
import { Tile, type TileStore } from "./tile-store";

export const TILE_SIZE = 256;
/** More than there can be columns, so that a row and a column make one key. */
const KEYS_IN_A_ROW = 2 ** 23;

/** A layer of more than two screens has tiles only around the part that shows. */
export function isLongLayer({ bounds }: Tiling, viewport: Rect): boolean {
  return areaOf(bounds) > 2 * areaOf(viewport);
}

/** A layer cut into cells at one raster scale. Only cells that have been asked for have a tile. */
export class Tiling {
  /** In raster pixels, as are all rectangles here unless they say otherwise. */
  bounds: Rect;
  /** The grid starts at the first bounds' corner, so that a small layer is one tile. */
  private readonly originX: number;
  private readonly originY: number;
  private readonly tiles = new Map<number, Tile>();

  constructor(
    readonly scale: number,
    layerBounds: Rect,
    private readonly store: TileStore,
  ) {
    this.bounds = roundedOut(scaled(layerBounds, scale));
    this.originX = this.bounds.left;
    this.originY = this.bounds.top;
  }

  get bytes(): number {
    let bytes = 0;
    for (const tile of this.tiles.values()) bytes += tile.texture?.bytes ?? 0;
    return bytes;
  }

  resize(layerBounds: Rect): void {
    this.bounds = roundedOut(scaled(layerBounds, this.scale));
    this.keepOnly(this.bounds);
  }

  invalidate(layerArea: Rect): void {
    const area = roundedOut(scaled(layerArea, this.scale));
    for (const tile of this.tiles.values()) {
      if (overlaps(tile.area, area)) tile.stale = union(tile.stale, intersection(tile.area, area));
    }
  }

  keepOnly(area: Rect): void {
    for (const [key, tile] of this.tiles) {
      if (overlaps(tile.area, area)) continue;
      this.store.detach(tile);
      this.tiles.delete(key);
    }
  }

  /** Visits each cell that overlaps `area`, cut to the layer's bounds, row by row. */
  forEachCell(area: Rect, visit: (cell: Rect, key: number) => void): void {
    const { originX, originY, bounds } = this;
    const within = intersection(area, bounds);
    if (isEmpty(within)) return;
    const firstColumn = Math.floor((within.left - originX) / TILE_SIZE);
    for (let row = Math.floor((within.top - originY) / TILE_SIZE); originY + row * TILE_SIZE < within.bottom; row++) {
      for (let column = firstColumn; originX + column * TILE_SIZE < within.right; column++) {
        const left = originX + column * TILE_SIZE;
        const top = originY + row * TILE_SIZE;
        visit(intersection(bounds, rect(left, top, left + TILE_SIZE, top + TILE_SIZE)), row * KEYS_IN_A_ROW + column);
      }
    }
  }

  /** The tile of a cell, which keeps its pixels until the next frame. */
  use(cell: Rect, key: number): Tile {
    const area = cell === this.bounds ? cell : intersection(inflated(cell, 1), this.bounds);
    let tile = this.tiles.get(key);
    if (!tile || !contains(tile.area, area)) {
      if (tile) this.store.detach(tile);
      tile = new Tile(area);
      this.tiles.set(key, tile);
    }
    tile.lastUsed = this.store.frame;
    return tile;
  }
}
