import { Blend } from "../../core-wasm/display-list/vocabulary";
import { type Homography, IDENTITY, inverseOf, keepsAxes, mapRect } from "../../layers/geometry/homography";
import {
  inflated,
  intersection,
  isEmpty,
  NOWHERE,
  type Rect,
  roundedIn,
  roundedOut,
  union,
} from "../../layers/geometry/rect";
import { Texture } from "../../layers/tiles/texture";
import type { Tile } from "../../layers/tiles/tile-store";
import { isLongLayer, TILE_SIZE } from "../../layers/tiles/tiling";
import type { TileRasterizer } from "../pool/tile-rasterizer";
import type { ImageCache } from "../resources/image-cache";
import type { Rotation } from "../rotation";
import { drawingOrder, type Item, itemOf, UNCUT } from "./drawing-order";
import { NO_FILTERS } from "./filters";
import { type Backdrop, Edge, type Filter, type FramePlan, type Pass, type Quad, type Source } from "./frame-plan";
import { placeImageLayer } from "./image-layer";
import { Occlusion } from "./occlusion";
import type { Content, Group, Placement } from "./placement";
import { shapesAcross, UNCLIPPED } from "./screen-clip";

const ALL_EDGES = Edge.Left | Edge.Top | Edge.Right | Edge.Bottom;

/** A tile's source is known only once it has been rasterized. */
type PlannedQuad = { -readonly [Field in keyof Quad]: Quad[Field] } & { tile: Tile | null };

/** A pass as it is planned: front to back, so that what is hidden is neither rasterized nor drawn. */
interface Target {
  readonly areas: readonly Rect[];
  readonly quads: PlannedQuad[];
  readonly occlusion: Occlusion;
}

/** Cuts placements into quads, and has the tiles that those show rasterized. One is used for one frame. */
export class FramePlanner {
  private readonly targets: Target[] = [];

  constructor(
    private readonly rasterizer: TileRasterizer,
    private readonly images: ImageCache,
    private readonly viewport: Rect,
  ) {}

  plan(root: Group, repaint: readonly Rect[], background: number, rotation: Rotation): FramePlan {
    const target = this.newTarget(repaint);
    this.addChildren(root, target);
    this.rasterizer.finish();
    for (const { quads } of this.targets) settle(quads);
    const isCovered = repaint.every((area) => isEmpty(target.occlusion.trim(area)));
    const { right: width, bottom: height } = this.viewport;
    return { width, height, rotation, repaint, background: isCovered ? null : background, quads: target.quads };
  }

  private newTarget(areas: readonly Rect[]): Target {
    const target = { areas, quads: [], occlusion: new Occlusion() };
    this.targets.push(target);
    return target;
  }

  private addChildren(group: Group, target: Target): void {
    const items = drawingOrder(group);
    for (let index = items.length - 1; index >= 0; index--) this.add(items[index], target);
  }

  private add(item: Item, target: Target): void {
    const { node } = item;
    const needed = neededPart(intersection(item.bounds, item.clip.scissor), target);
    if (isEmpty(needed)) return;
    if (node.kind === "group") {
      // A backdrop inside it may read any part of it.
      target.quads.push(passQuad(this.passOf(node, node.looksBehind ? node.bounds : needed), item, needed, node.blend));
      // A backdrop's blur reads even what is hidden by things in front of it.
      if (node.backdrop) target.occlusion.clear();
      return;
    }
    const { content } = node;
    if (content.kind === "layer") this.addLayer(content, node, item, needed, target);
    else if (content.kind === "stream") addWhole(content.texture, node, item, needed, target);
    else if (content.kind === "color") addWhole(content.color, node, item, needed, target);
  }

  /** Front to back, a group is its masks, its filtered children and its backdrop. */
  private passOf(group: Group, bounds: Rect): Pass {
    if (group.masks.length === 0 && !group.backdrop) return this.filteredChildren(group, bounds);
    const target = this.newTarget([bounds]);
    const plain = { opacity: 1, clip: UNCLIPPED, cuts: UNCUT };
    for (const mask of group.masks) {
      const maskTarget = this.newTarget([bounds]);
      this.add(itemOf(mask, 1, UNCLIPPED), maskTarget);
      target.quads.push(passQuad(newPass(maskTarget, NO_FILTERS, null), plain, bounds, "mask"));
    }
    if (group.filters.length === 0 && !group.backdrop) this.addChildren(group, target);
    else target.quads.push(passQuad(this.filteredChildren(group, bounds), plain, bounds, Blend.Normal));
    return newPass(target, NO_FILTERS, group.backdrop && addBackdrop(group.backdrop, bounds, target));
  }

  private filteredChildren(group: Group, bounds: Rect): Pass {
    const target = this.newTarget([inflated(bounds, group.reach)]);
    this.addChildren(group, target);
    return newPass(target, group.filters, null);
  }

  private addLayer(
    content: Content & { kind: "layer" },
    placement: Placement,
    item: Item,
    needed: Rect,
    target: Target,
  ): void {
    const image = placeImageLayer(content, placement, this.images);
    if (image === "missing") return;
    if (image) {
      addWhole(image.texture, image, item, needed, target);
      return;
    }
    const { layer, tiling } = content;
    const { toScreen, isAligned } = placement;
    const toSource = inverseOf(toScreen);
    if (!toSource) return;
    if (isLongLayer(tiling, this.viewport))
      tiling.keepOnly(inflated(mapRect(toSource, placement.bounds), TILE_SIZE / 2));
    const first = target.quads.length;
    tiling.forEachCell(roundedOut(mapRect(toSource, isAligned ? needed : inflated(needed, 1))), (cell, key) => {
      const bounds =
        cell === tiling.bounds ? needed : neededPart(intersection(cellOnScreen(cell, placement), needed), target);
      if (isEmpty(bounds)) return;
      const tile = tiling.use(cell, key);
      this.rasterizer.request(tile, layer.list, tiling.scale);
      const quad = newQuad(0, item, bounds, toSource, cell, isAligned);
      quad.smoothEdges &= sharedEdges(cell, tiling.bounds);
      quad.tile = tile;
      target.quads.push(quad);
    });
    this.rasterizer.finishIfLarge();
    for (let index = first; index < target.quads.length; index++) occlude(target.quads[index], toScreen, target);
  }
}

function neededPart(bounds: Rect, { areas, occlusion }: Target): Rect {
  let needed = NOWHERE;
  for (const area of areas) needed = union(needed, intersection(bounds, area));
  return occlusion.trim(needed);
}

/** A smooth edge reaches half a pixel out, and so may pass the corner of a cell that is turned. */
function cellOnScreen(cell: Rect, { toScreen, isAligned }: Placement): Rect {
  return inflated(roundedOut(mapRect(toScreen, cell)), isAligned ? 0 : 1);
}

function sharedEdges(a: Rect, b: Rect): number {
  const left = a.left === b.left ? Edge.Left : 0;
  const top = a.top === b.top ? Edge.Top : 0;
  return left | top | (a.right === b.right ? Edge.Right : 0) | (a.bottom === b.bottom ? Edge.Bottom : 0);
}

type Styling = Pick<Item, "opacity" | "clip" | "cuts">;

function newQuad(
  source: Source,
  { opacity, clip, cuts }: Styling,
  bounds: Rect,
  toSource: Homography,
  area: Rect,
  isAligned: boolean,
): PlannedQuad {
  const [smoothEdges, shapes] = [isAligned ? 0 : ALL_EDGES, shapesAcross(clip, bounds)];
  return {
    source,
    bounds,
    toSource,
    isAligned,
    area,
    smoothEdges,
    textureX: 0,
    textureY: 0,
    shapes,
    cuts,
    opacity,
    blend: Blend.Normal,
    tile: null,
  };
}

function passQuad(source: Pass | Backdrop, styling: Styling, bounds: Rect, blend: Quad["blend"]): PlannedQuad {
  const quad = newQuad(source, styling, bounds, IDENTITY, source.bounds, true);
  quad.textureX = source.bounds.left;
  quad.textureY = source.bounds.top;
  quad.blend = blend;
  return quad;
}

function newPass({ areas, quads }: Target, filters: readonly Filter[], backdrop: Backdrop | null): Pass {
  return { kind: "pass", bounds: areas[0], quads, filters, backdrop };
}

function addBackdrop({ content, bounds, clip }: Placement, needed: Rect, target: Target): Backdrop | null {
  const shown = intersection(bounds, needed);
  if (content.kind !== "backdrop" || isEmpty(shown)) return null;
  const backdrop: Backdrop = { kind: "backdrop", bounds, filters: content.filters };
  target.quads.push(passQuad(backdrop, { opacity: 1, clip, cuts: UNCUT }, shown, Blend.Normal));
  return backdrop;
}

function addWhole(
  source: Texture | number,
  { area, toScreen, isAligned }: Pick<Placement, "area" | "toScreen" | "isAligned">,
  item: Item,
  needed: Rect,
  target: Target,
): void {
  const toSource = inverseOf(toScreen);
  const bounds = intersection(needed, roundedOut(mapRect(toScreen, area)));
  if (!toSource || isEmpty(bounds)) return;
  const quad = newQuad(source, item, bounds, toSource, area, isAligned);
  target.quads.push(quad);
  occlude(quad, toScreen, target);
}

function occlude(
  { source, tile, bounds, area, shapes, cuts, opacity }: PlannedQuad,
  toScreen: Homography,
  target: Target,
): void {
  const isOpaque = tile ? isEmpty(tile.stale) && tile.isOpaque : source instanceof Texture && source.isOpaque;
  if (!isOpaque || opacity < 1 || cuts.length > 0 || !keepsAxes(toScreen)) return;
  const covered = intersection(bounds, roundedIn(mapRect(toScreen, area)));
  target.occlusion.add(shapes.reduce((inside, shape) => intersection(inside, shape.across), covered));
}

/** Puts quads back to front, gives those of tiles their source, and drops the empty ones. */
function settle(quads: PlannedQuad[]): void {
  let kept = 0;
  for (const quad of quads.reverse()) {
    if (quad.tile) {
      quad.source = isEmpty(quad.tile.stale) ? (quad.tile.texture ?? quad.tile.color) : 0;
      quad.textureX = quad.tile.area.left;
      quad.textureY = quad.tile.area.top;
    }
    if (quad.source !== 0) quads[kept++] = quad;
  }
  quads.length = kept;
}
