import { sameNumbers } from "../../layers/geometry/homography";
import { overlaps, type Rect, union } from "../../layers/geometry/rect";
import type { GpuTexture, Operator } from "./device";
import type { Program } from "./shaders/programs";
import { MAX_QUADS_IN_A_CALL, type Sprite } from "./vertices";

/** What sprites must share to be drawn by one call. */
export interface Material {
  readonly program: Program;
  readonly operator: Operator;
  /** All but the first, which follows from the textures. */
  readonly params: readonly number[];
  readonly under: GpuTexture | null;
}

export interface Batch {
  readonly material: Material;
  readonly sprites: Sprite[];
  /** Null while it has only colours, which go with any texture. */
  source: GpuTexture | null;
  bounds: Rect;
}

/** Limits on the search for a batch to join, which keep it linear in the number of sprites. */
const BATCHES_SEARCHED = 16;
const SPRITES_SEARCHED = 64;

/** Adds a sprite on top. It joins an earlier batch if it overlaps nothing that is drawn in between. */
export function addToBatches(batches: Batch[], sprite: Sprite, material: Material): void {
  const source = typeof sprite.paint === "number" ? null : sprite.paint.texture;
  for (let index = batches.length - 1; index >= Math.max(0, batches.length - BATCHES_SEARCHED); index--) {
    const batch = batches[index];
    if (accepts(batch, material, source)) {
      batch.sprites.push(sprite);
      batch.source ??= source;
      batch.bounds = union(batch.bounds, sprite.bounds);
      return;
    }
    if (mayOverlap(batch, sprite.bounds)) break;
  }
  batches.push({ material, sprites: [sprite], source, bounds: sprite.bounds });
}

function accepts(batch: Batch, { program, operator, params, under }: Material, source: GpuTexture | null): boolean {
  const { material } = batch;
  if (material.program !== program || material.operator !== operator || material.under !== under) return false;
  if (source && batch.source && source !== batch.source) return false;
  return batch.sprites.length < MAX_QUADS_IN_A_CALL && sameNumbers(material.params, params);
}

function mayOverlap({ bounds, sprites }: Batch, area: Rect): boolean {
  if (!overlaps(bounds, area)) return false;
  return sprites.length > SPRITES_SEARCHED || sprites.some((sprite) => overlaps(sprite.bounds, area));
}
