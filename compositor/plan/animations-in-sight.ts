import type { AnimatedTarget } from "../../layers/animation/animated-target";
import { sweepOf } from "../../layers/animation/sweep";
import { cornersOf, type Homography, homographyOf, mapRect } from "../../layers/geometry/homography";
import {
  inflated,
  intersection,
  isEmpty,
  overlaps,
  type Rect,
  rect,
  translated,
  union,
} from "../../layers/geometry/rect";
import type { Layer } from "../../layers/layer";
import type { Moment } from "./place-layers";

/** Pixels by which snapping and smooth edges may pass a layer's bounds. */
const MARGIN = 2;

/** The animations that may change the picture before the next commit or scroll. The others need no frames. */
export function animationsInSight(moment: Moment): Set<AnimatedTarget> {
  const { structure, layers, animations } = moment.tree;
  const found = new Set<AnimatedTarget>();
  const add = (id: number): void => {
    const target = animations.get(id);
    if (target) found.add(target);
  };
  for (const layer of layers.values()) {
    if (!mayShow(layer, moment)) continue;
    for (let index = layer.record.transform; index !== 0; index = structure.transforms[index].record.parent) {
      const node = structure.transforms[index];
      if (node.kind === "matrix") add(node.record.target);
    }
    for (let index = layer.record.effect; index !== 0; index = structure.effects[index].record.parent)
      add(structure.effects[index].record.target);
  }
  return found;
}

function mayShow(layer: Layer, moment: Moment): boolean {
  const { effects, clips } = moment.tree.structure;
  for (let index = layer.record.effect; index !== 0; index = effects[index].record.parent) {
    if (effects[index].filters.length > 0 || effects[index].backdropFilters.length > 0) return true;
  }
  let visible = moment.viewport;
  for (let index = layer.record.clip; index !== 0; index = clips[index].parent) {
    const space = moment.spaces[clips[index].transform];
    if (!space.isMoving) visible = intersection(visible, onScreen(homographyOf(space.toScreen), clips[index].rect));
  }
  const reach = reachOnScreen(layer, moment);
  return !isEmpty(visible) && (!reach || overlaps(reach, visible));
}

/** All that the layer can cover as its animations run. Null where that is not known. */
function reachOnScreen({ record, list }: Layer, { tree, spaces }: Moment): Rect | null {
  const bounds = translated(union(list.bounds, record.streamRect), record.x, record.y);
  const space = spaces[record.transform];
  if (!space.isMoving) return onScreen(homographyOf(space.toScreen), bounds);

  const { transforms, scale } = tree.structure;
  const node = transforms[record.transform];
  const parent = spaces[node.record.parent];
  if (node.kind !== "matrix" || parent.isMoving || node.record.originZ !== 0) return null;
  const { target, x, y, originX, originY, boxWidth, boxHeight } = node.record;
  const animated = tree.animations.get(target);
  const radius = Math.max(...cornersOf(bounds).map(([left, top]) => Math.hypot(left - originX, top - originY)));
  const box = { width: boxWidth / scale, height: boxHeight / scale };
  const sweep = animated ? sweepOf(animated, box, radius / scale) * scale : Infinity;
  if (!Number.isFinite(sweep)) return null;
  return onScreen(homographyOf(parent.toScreen, x + originX, y + originY), rect(-sweep, -sweep, sweep, sweep));
}

function onScreen(toScreen: Homography, area: Rect): Rect {
  return inflated(mapRect(toScreen, area), MARGIN);
}
