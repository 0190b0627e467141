import { isAnimating } from "../../layers/animation/animated-target";
import { homographyOf, inverseOf, mapRect } from "../../layers/geometry/homography";
import { type Rect, roundedOut } from "../../layers/geometry/rect";
import type { Layer } from "../../layers/layer";
import type { Texture } from "../../layers/tiles/texture";
import type { Tile, TileStore } from "../../layers/tiles/tile-store";
import { isLongLayer } from "../../layers/tiles/tiling";
import type { TileRasterizer } from "../pool/tile-rasterizer";
import type { ImageCache } from "../resources/image-cache";
import { soleImageOf } from "./image-layer";
import { type Moment, tilingFor } from "./place-layers";

/** The share of the tile budget that may go to what is not on the screen yet. */
const BUDGET_SHARE = 0.6;

/**
 * Rasterizes what the running animations may bring into view, so that no frame of theirs has to: the layers that move
 * or fade, and what those hide. Returns the textures.
 */
export function prepareAnimations(
  moment: Moment,
  tiles: TileStore,
  rasterizer: TileRasterizer,
  images: ImageCache,
): Texture[] {
  const { tree, spaces, viewport } = moment;
  const prepared: Tile[] = [];
  const imageIds: number[] = [];
  for (const layer of tree.layers.values()) {
    const space = spaces[layer.record.transform];
    if (tiles.bytes > tiles.budget * BUDGET_SHARE) break;
    if (!layer.tiling && !space.isMoving && !isFading(layer, moment)) continue;
    const tiling = tilingFor(layer, moment);
    const area = space.isMoving ? tiling.bounds : partOnScreen(layer, tiling.scale, moment);
    const sole = soleImageOf(layer.list);
    if (!area || (!sole && space.isMoving && isLongLayer(tiling, viewport))) continue;
    if (sole) {
      if (images.hasRoom) images.require(sole.use, tiling.scale);
      imageIds.push(sole.use.image);
      continue;
    }
    tiling.forEachCell(area, (cell, key) => {
      const tile = tiling.use(cell, key);
      prepared.push(tile);
      rasterizer.request(tile, layer.list, tiling.scale);
    });
  }
  rasterizer.finish();
  const textures = [...prepared.map(({ texture }) => texture), ...imageIds.map((id) => images.textureOf(id))];
  return textures.filter((texture) => texture !== null);
}

function isFading({ record }: Layer, { tree, time }: Moment): boolean {
  const { effects } = tree.structure;
  for (let effect = record.effect; effect !== 0; effect = effects[effect].record.parent) {
    const target = tree.animations.get(effects[effect].record.target);
    if (target && isAnimating(target, "opacity", time)) return true;
  }
  return false;
}

function partOnScreen({ record }: Layer, scale: number, { spaces, viewport }: Moment): Rect | null {
  const toRaster = inverseOf(homographyOf(spaces[record.transform].toScreen, record.x, record.y, 1 / scale));
  return toRaster && roundedOut(mapRect(toRaster, viewport));
}
