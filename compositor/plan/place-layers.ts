import { opacityAt } from "../../layers/animation/animated-target";
import type { LayerRecord } from "../../layers/commit/generated/records";
import type { CommittedTree } from "../../layers/committed-tree";
import {
  type Homography,
  homographyOf,
  IDENTITY,
  inverseOf,
  mapRect,
  snapToPixels,
} from "../../layers/geometry/homography";
import {
  heightOf,
  inflated,
  intersection,
  isEmpty,
  NOWHERE,
  type Rect,
  rect,
  roundedOut,
  widthOf,
} from "../../layers/geometry/rect";
import type { Layer } from "../../layers/layer";
import { thumbsOf } from "../../layers/scrolling/scroll-bars";
import type { Space } from "../../layers/spaces";
import { chooseRasterScale } from "../../layers/tiles/raster-scale";
import type { Tiling } from "../../layers/tiles/tiling";
import type { Streams } from "../resources/streams";
import { filtersOnScreen, MAX_REACH, reachOf } from "./filters";
import { type Content, type Depth, Group, type Placement } from "./placement";
import { bothClips, clipOnScreen, type ScreenClip, UNCLIPPED } from "./screen-clip";

/** Less than this shows in no channel. */
const INVISIBLE = 0.5 / 255;
/** The samplers cannot tell a smaller fraction of a pixel from none. */
const UNNOTICED_SHIFT = 1 / 512;
const THUMB_GREY = 128;
const THUMB_OPACITY = 0.7;

export interface Moment {
  readonly tree: CommittedTree;
  readonly spaces: readonly Space[];
  readonly streams: Streams;
  readonly viewport: Rect;
  readonly time: number;
  /** Otherwise the picture must not depend on the frames before it. */
  readonly isLive: boolean;
  /** Multiplies every raster scale. Under 1 only where the tiles would not fit their budget otherwise. */
  readonly detail: number;
  /** How far the layers are then pulled apart, and the opaque colour that lies under them. */
  readonly explosion: number;
  readonly pageColor: number;
}

/** Works out where each of a page's layers falls on the screen, and which groups they form. Drops what cannot show. */
export function placeLayers(moment: Moment): Group {
  const placer = new LayerPlacer(moment);
  for (const layer of moment.tree.layers.values()) placer.place(layer);
  return placer.finish();
}

export function tilingFor(layer: Layer, { spaces, viewport, time, detail, isLive }: Moment): Tiling {
  const space = spaces[layer.record.transform];
  const scale = chooseRasterScale(layer, space, viewport);
  return layer.tilingAt((isLive ? layer.scales.steadied(scale, time) : scale) * detail);
}

class LayerPlacer {
  /** The innermost open group. */
  private group: Group;
  private readonly clips: (ScreenClip | undefined)[] = [];

  constructor(private readonly moment: Moment) {
    this.group = new Group(null, 0, 0, moment.viewport);
  }

  place(layer: Layer): void {
    const { record } = layer;
    const damage = layer.takeDamage();
    this.enter(record.effect, record.id);
    const { group } = this;
    const space = this.moment.spaces[record.transform];
    const shows = !isEmpty(group.visible) && !space.isTurnedAway;
    const placement = shows ? this.placeChunks(layer, space, damage) : null;
    if (record.isMask) {
      if (placement) group.masks = [...group.masks, placement];
      else group.opacity = 0;
      return;
    }
    if (placement) group.children.push(placement);
    if (shows && record.stream !== 0) this.placeStream(record, space);
  }

  finish(): Group {
    this.enter(0, 0);
    this.placeScrollBars();
    return this.group;
  }

  private placeChunks(layer: Layer, space: Space, damage: readonly Rect[]): Placement | null {
    if (isEmpty(layer.list.bounds)) return null;
    const { record } = layer;
    const tiling = tilingFor(layer, this.moment);
    const toScreen = homographyOf(space.toScreen, record.x, record.y, 1 / tiling.scale);
    return this.placement(record.id, { kind: "layer", layer, tiling, damage }, tiling.bounds, toScreen, record);
  }

  private placeStream(record: LayerRecord, space: Space): void {
    const { streamRect } = record;
    const onScreen = mapRect(homographyOf(space.toScreen, record.x, record.y), streamRect);
    if (isEmpty(intersection(intersection(onScreen, this.clipWithinGroup(record.clip).scissor), this.group.visible)))
      return;
    const [width, height] = [widthOf(streamRect), heightOf(streamRect)];
    const shown = { width: Math.ceil(width * space.peakScale), height: Math.ceil(height * space.peakScale) };
    const frame = this.moment.streams.frameAt(record.stream, this.moment.time, shown);
    if (!frame) return;

    const { texture } = frame;
    const [x, y] = [record.x + streamRect.left, record.y + streamRect.top];
    const toScreen = homographyOf(space.toScreen, x, y, width / texture.width, height / texture.height);
    const content: Content = { kind: "stream", texture, serial: frame.serial };
    const placement = this.placement(
      `stream ${record.id}`,
      content,
      rect(0, 0, texture.width, texture.height),
      toScreen,
      record,
    );
    if (placement) this.group.children.push(placement);
  }

  /** What stands still is moved to the nearest whole pixel, to stay sharp. What an animation moves is not. */
  private placement(
    key: Placement["key"],
    content: Content,
    area: Rect,
    toScreen: number[],
    record: LayerRecord,
  ): Placement | null {
    const { group } = this;
    const space = this.moment.spaces[record.transform];
    const isAligned = snapToPixels(toScreen, space.isMoving ? UNNOTICED_SHIFT : 0.5);
    const clip = this.clipWithinGroup(record.clip);
    const bounds = intersection(intersection(roundedOut(mapRect(toScreen, area)), clip.scissor), group.visible);
    if (isEmpty(bounds)) return null;
    return { kind: "placement", key, content, area, toScreen, isAligned, clip, bounds, group, depth: depthOf(space) };
  }

  /** Content that has no pixels of its own, and fills a clip. */
  private fill(key: string, content: Content, clip: ScreenClip): Placement | null {
    const { group } = this;
    const bounds = intersection(clip.scissor, group.visible);
    if (isEmpty(bounds)) return null;
    return {
      kind: "placement",
      key,
      content,
      area: bounds,
      toScreen: IDENTITY,
      isAligned: true,
      clip,
      bounds,
      group,
      depth: null,
    };
  }

  private placeScrollBars(): void {
    const { tree, time } = this.moment;
    for (const position of tree.scrolling.all) {
      const alpha = Math.round(255 * THUMB_OPACITY * position.barOpacity(time));
      if (alpha === 0) continue;
      const { id, transform, clip } = position.scroller;
      const color = ((alpha << 24) | (Math.round((THUMB_GREY * alpha) / 255) * 0x010101)) >>> 0;
      thumbsOf(position, tree.structure.scale).forEach((thumb, index) => {
        const radii = Array(8).fill(Math.min(widthOf(thumb), heightOf(thumb)) / 2);
        const outline = bothClips(clipOnScreen(thumb, radii, this.toScreen(transform)), this.clipWithinGroup(clip));
        const placement = this.fill(`thumb ${id} ${index}`, { kind: "color", color }, outline);
        if (placement) this.group.children.push(placement);
      });
    }
  }

  /** Closes and opens groups until the innermost is that of `effect`. */
  private enter(effect: number, layer: number): void {
    const { effects } = this.moment.tree.structure;
    while (effects[this.group.effect].depth >= effects[effect].depth && this.group.effect !== effect) this.close();
    if (this.group.effect === effect) return;
    this.enter(effects[effect].record.parent, layer);
    this.open(effect, layer);
  }

  private open(effect: number, layer: number): void {
    const { tree, spaces, viewport, time } = this.moment;
    const { record, depth, filters, backdropFilters } = tree.structure.effects[effect];
    const target = tree.animations.get(record.target);
    const group = new Group(this.group, effect, layer, NOWHERE);
    group.opacity = target?.animations.some(({ property }) => property === "opacity")
      ? opacityAt(target, time)
      : Math.min(record.opacity, 1);
    group.blend = record.blendMode;
    group.clip = this.clipWithinGroup(record.clip);
    group.depth = depthOf(spaces[record.transform]);
    if (group.opacity >= INVISIBLE) group.visible = intersection(this.group.visible, group.clip.scissor);
    this.group = group;

    if (backdropFilters.length > 0) {
      const toScreen = this.toScreen(record.transform);
      const content: Content = { kind: "backdrop", filters: filtersOnScreen(backdropFilters, toScreen) };
      group.backdrop = this.fill(
        `backdrop ${layer} ${depth}`,
        content,
        clipOnScreen(record.backdrop, record.backdropRadii, toScreen),
      );
    }
    if (filters.length > 0) {
      group.filters = filtersOnScreen(filters, this.toScreen(record.transform));
      group.reach = reachOf(group.filters);
      group.visible = intersection(inflated(group.visible, group.reach), inflated(viewport, MAX_REACH));
    }
  }

  private close(): void {
    const { group } = this;
    const parent = group.parent as Group;
    group.close(parent);
    if (group.opacity >= INVISIBLE && !isEmpty(group.bounds)) parent.children.push(group);
    this.group = parent;
  }

  /** A node of the clip tree and its ancestors, but for those that the open group applies itself. */
  private clipWithinGroup(innermost: number): ScreenClip {
    const { clips, effects } = this.moment.tree.structure;
    let clip = UNCLIPPED;
    let applied = effects[this.group.effect].record.clip;
    for (let node = innermost; node !== applied; ) {
      if (node < applied) {
        applied = clips[applied].parent;
        continue;
      }
      const own =
        this.clips[node] ?? clipOnScreen(clips[node].rect, clips[node].radii, this.toScreen(clips[node].transform));
      this.clips[node] = own;
      clip = bothClips(clip, own);
      node = clips[node].parent;
    }
    return clip;
  }

  private toScreen(transform: number): Homography {
    const space = this.moment.spaces[transform];
    const toScreen = homographyOf(space.toScreen);
    if (!space.isMoving) snapToPixels(toScreen, 0.5);
    return toScreen;
  }
}

/** After the perspective divide a plane is still a plane, so its depth is linear in screen coordinates. */
function depthOf({ context, plane }: Space): Depth | null {
  const toPlane = context === 0 ? null : inverseOf(homographyOf(plane.toScreen));
  if (!toPlane) return null;
  const matrix = plane.toScreen;
  const along = (column: number): number =>
    matrix[2] * toPlane[column] + matrix[6] * toPlane[column + 1] + matrix[14] * toPlane[column + 2];
  return { context, z: [along(0), along(3), along(6)] };
}
