import {
  boundsOf,
  cornersOf,
  cutPolygon,
  type HalfPlane,
  mapOutline,
  type Point,
  sideOf,
} from "../../layers/geometry/homography";
import { inflated, intersection, type Rect, roundedOut } from "../../layers/geometry/rect";
import { MAX_CUTS } from "./frame-plan";
import type { Group, Placement } from "./placement";
import { bothClips, type ScreenClip, UNCLIPPED } from "./screen-clip";

/** Planes nearer to each other than this, in pixels, count as one, and keep their paint order. */
const COPLANAR = 0.01;
export const UNCUT: readonly HalfPlane[] = [];

/** A placement or a pass, or a piece of one, with all that it takes on from groups that need no pass. */
export interface Item {
  readonly node: Placement | Group;
  readonly opacity: number;
  readonly clip: ScreenClip;
  readonly bounds: Rect;
  readonly cuts: readonly HalfPlane[];
}

interface Polygon {
  readonly item: Item;
  readonly z: HalfPlane;
  readonly outline: readonly Point[];
}

/** What a pass draws, back to front. */
export function drawingOrder(group: Group): Item[] {
  const items: Item[] = [];
  collect(group, 1, UNCLIPPED, items);
  if (!items.some(({ node }) => node.depth)) return items;

  const sorted: Item[] = [];
  for (let start = 0, end = 1; start < items.length; start = end++) {
    const context = items[start].node.depth?.context;
    while (context && items[end]?.node.depth?.context === context) end++;
    if (end - start === 1) sorted.push(items[start]);
    else sortByDepth(items.slice(start, end).map(polygonOf), sorted);
  }
  return sorted;
}

export function itemOf(node: Placement | Group, opacity: number, clip: ScreenClip): Item {
  const own = node.kind === "group" ? node.opacity : 1;
  return { node, opacity: opacity * own, clip: bothClips(node.clip, clip), bounds: node.bounds, cuts: UNCUT };
}

function collect(group: Group, opacity: number, clip: ScreenClip, items: Item[]): void {
  for (const child of group.children) {
    if (child.kind === "placement" || child.isPass) items.push(itemOf(child, opacity, clip));
    else collect(child, opacity * child.opacity, bothClips(child.clip, clip), items);
  }
}

function polygonOf(item: Item): Polygon {
  const { node, bounds } = item;
  const edges: HalfPlane[] = [
    [1, 0, -bounds.left],
    [0, 1, -bounds.top],
    [-1, 0, bounds.right],
    [0, -1, bounds.bottom],
  ];
  const outline =
    node.kind === "group" ? cornersOf(bounds) : edges.reduce(cutPolygon, mapOutline(node.toScreen, node.area));
  return { item, z: node.depth?.z ?? [0, 0, 0], outline };
}

/**
 * A binary space partition, walked as it is built. The viewer looks down the z axis, so of the two sides of a plane
 * the nearer is always drawn last. https://drafts.csswg.org/css-transforms-2/#3d-transform-rendering
 */
function sortByDepth(polygons: readonly Polygon[], sorted: Item[]): void {
  if (polygons.length === 0) return;
  const plane = polygons[polygons.length >> 1].z;
  const [behind, within, before]: Polygon[][] = [[], [], []];
  for (const polygon of polygons) {
    const { item, z, outline } = polygon;
    const ahead: HalfPlane = [z[0] - plane[0], z[1] - plane[1], z[2] - plane[2]];
    const distances = outline.map((point) => sideOf(ahead, point));
    const [nearest, furthest] = [Math.max(...distances), -Math.min(...distances)];
    if (!(nearest > COPLANAR || furthest > COPLANAR)) within.push(polygon);
    else if (nearest > COPLANAR && furthest > COPLANAR && item.cuts.length < MAX_CUTS) {
      before.push(cut(polygon, ahead));
      behind.push(cut(polygon, [-ahead[0], -ahead[1], -ahead[2]]));
    } else (nearest > furthest ? before : behind).push(polygon);
  }
  sortByDepth(behind, sorted);
  for (const { item } of within) sorted.push(item);
  sortByDepth(before, sorted);
}

function cut({ item, z, outline }: Polygon, half: HalfPlane): Polygon {
  const piece = cutPolygon(outline, half);
  const bounds = intersection(item.bounds, inflated(roundedOut(boundsOf(piece)), 1));
  return { item: { ...item, bounds, cuts: [...item.cuts, half] }, z, outline: piece };
}
