import type { CommittedTree } from "../committed-tree";
import { homographyOf, inverseOf, mapPoint, type Point } from "../geometry/homography";
import { containsPoint, type Rect, rect } from "../geometry/rect";
import type { Layer } from "../layer";
import type { Space } from "../spaces";
import type { ScrollPosition } from "./scroll-positions";

/** A point of the screen, as it lies in a space. */
export function pointIn(space: Space, [x, y]: Point): Point {
  const toSpace = inverseOf(homographyOf(space.toScreen));
  return toSpace ? mapPoint(toSpace, x, y) : [Number.NaN, Number.NaN];
}

/** The scrollers that a gesture at a point of the screen may move, innermost first. */
export function scrollChainAt(tree: CommittedTree, spaces: readonly Space[], point: Point): ScrollPosition[] {
  const { clips, scrollers, layers } = tree.structure;
  const isIn = (area: Rect, transform: number): boolean => containsPoint(area, ...pointIn(spaces[transform], point));
  const isUnclipped = (innermost: number): boolean => {
    let clip = innermost;
    while (clip !== 0 && isIn(clips[clip].rect, clips[clip].transform)) clip = clips[clip].parent;
    return clip === 0;
  };
  const drawsThere = ({ record, list }: Layer): boolean => {
    const [spaceX, spaceY] = pointIn(spaces[record.transform], point);
    const [x, y] = [spaceX - record.x, spaceY - record.y];
    const isCovered = containsPoint(record.streamRect, x, y) || list.chunksIn(rect(x, y, x + 1, y + 1)).length > 0;
    return isCovered && !record.isMask && isUnclipped(record.clip);
  };
  // A scroller takes gestures all over its port, from just under its lowest layer.
  const lowestLayers = new Map(layers.toReversed().map((layer) => [layer.scroll, layer]));
  const opensPortThere = ({ record }: Layer): boolean => {
    const { port, transform, clip } = scrollers[record.scroll];
    return lowestLayers.get(record.scroll) === record && isIn(port, transform) && isUnclipped(clip);
  };

  const hit = [...tree.layers.values()].findLast((layer) => opensPortThere(layer) || drawsThere(layer));
  const chain: ScrollPosition[] = [];
  for (let node = hit?.record.scroll ?? 0; node !== 0; node = scrollers[node].parent)
    chain.push(tree.scrolling.all[node]);
  return chain;
}
