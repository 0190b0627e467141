import { RasterResources } from "../core-wasm/host/raster/raster-resources";
import { interpolateNumber } from "../layers/animation/keyframes";
import type { Commit } from "../layers/commit/commit";
import { CommittedTree } from "../layers/committed-tree";
import type { Rect } from "../layers/geometry/rect";
import { Region } from "../layers/geometry/region";
import { Spaces } from "../layers/spaces";
import type { Texture } from "../layers/tiles/texture";
import { animationsInSight } from "./plan/animations-in-sight";
import { DamageTracker } from "./plan/damage-tracker";
import { explodeLayers, STAGE_COLOR } from "./plan/explode-layers";
import type { FramePlan } from "./plan/frame-plan";
import { type Moment, placeLayers } from "./plan/place-layers";
import type { Group } from "./plan/placement";
import { FramePlanner } from "./plan/plan-frame";
import { prepareAnimations } from "./plan/prepare-animations";
import { TileRasterizer } from "./pool/tile-rasterizer";
import { ImageCache } from "./resources/image-cache";
import { Streams } from "./resources/streams";
import type { Rotation } from "./rotation";
import type { Services } from "./services";

/** Where a frame's tiles do not fit their budget, the raster scale falls by this factor at a time, down to a limit. */
const DETAIL_STEP = Math.SQRT1_2;
const LEAST_DETAIL = 1 / 16;
const WHITE = 0xffffffff;

/** One page on the compositor's side: its committed tree, its resources, and how they look at a moment. */
export class Scene {
  readonly tree: CommittedTree;
  readonly spaces: Spaces;
  readonly images: ImageCache;
  readonly streams: Streams;
  /** What has changed on the screen since the display last got a frame. */
  damage = new Region();
  private readonly resources: RasterResources;
  private readonly rasterizer: TileRasterizer;
  private tracker = new DamageTracker();
  private placed: { readonly moment: Moment; readonly root: Group } | null = null;
  private detail = 1;
  private needsPreparing = false;
  private wasUnchanged = false;
  private background = 0;

  /** `onChange` tells of a picture that has arrived, or failed to. */
  constructor(
    private readonly services: Services,
    onChange: () => void,
  ) {
    this.tree = new CommittedTree(services.tiles);
    this.spaces = new Spaces(this.tree);
    this.resources = new RasterResources(services.memory.heap, services.memory.raster);
    this.images = new ImageCache(services, this.resources, {
      changed: (image) => this.tree.imageChanged(image),
      settled: () => {
        this.needsPreparing = true;
        onChange();
      },
    });
    this.streams = new Streams(services, onChange);
    this.rasterizer = new TileRasterizer(services, this.resources, this.images);
  }

  /** All of it, or none and an `InvalidCommit`. */
  apply(commit: Commit, now: number): void {
    const { tree, resources, images } = this;
    tree.apply(commit, now);
    if (commit.glyphs) resources.releaseGlyphsBelow(commit.glyphs.oldestLiveId);
    for (const glyph of commit.glyphs?.glyphs ?? []) {
      if ("path" in glyph) resources.storeOutlineGlyph(glyph.id, glyph.path);
      else resources.storeColorGlyph(glyph.id, glyph.list);
    }
    for (const image of commit.images ?? []) {
      images.add(image);
      tree.imageChanged(image.id);
    }
    for (const id of commit.releasedImages ?? []) images.release(id);
    this.streams.apply(commit);
    this.needsPreparing ||= commit.animations !== undefined && commit.animations.length > 0;
  }

  /** Forgets the frames so far, as the screen's size may have changed. */
  redrawAll(viewport: Rect): void {
    this.tracker = new DamageTracker();
    this.damage = new Region();
    this.damage.add(viewport);
    this.needsPreparing = true;
  }

  /** Moves everything on to `time`, and adds what that changes to `damage`. */
  place(time: number, viewport: Rect, explosion: number): void {
    this.services.timer.time("plan", () => this.moveOn(time, viewport, explosion));
  }

  private moveOn(time: number, viewport: Rect, explosion: number): void {
    const { tree, spaces, streams, services } = this;
    if (this.detail < 1 && services.tiles.bytes < services.tiles.budget / 4)
      this.detail = Math.min(this.detail / DETAIL_STEP, 1);
    const pageColor = blendOver(tree.structure.background, services.options.background ?? WHITE);
    const background = explosion > 0 ? STAGE_COLOR : pageColor;
    if (background !== this.background) this.damage.add(viewport);
    this.background = background;
    tree.scrolling.advance(time);
    this.images.advance(time);
    spaces.update(time);
    this.placeLayers({
      tree,
      spaces: spaces.all,
      streams,
      viewport,
      time,
      isLive: !services.options.manualClock,
      detail: this.detail,
      explosion,
      pageColor,
    });
  }

  /**
   * Plans the placed layers within `repaint`, which may grow, and rasterizes what that needs. If it `mayWait`, it gives
   * null rather than a frame that lacks an image or a frame of video.
   */
  plan(repaint: Region, rotation: Rotation, mayWait: boolean): FramePlan | null {
    const { images, services } = this;
    images.isWorthWaiting = mayWait;
    images.missedAny = false;
    const plan = services.timer.time("plan", () => this.planWithinBudget(repaint, rotation));
    images.startDecodes();
    return mayWait && (images.missedAny || this.streams.isWaiting) ? null : plan;
  }

  /** After a frame has gone to the display. Gives the textures that its animations will want, if there are new ones. */
  prepareAnimations(): Texture[] {
    const { placed, images } = this;
    if (!placed || !this.needsPreparing) return [];
    this.needsPreparing = false;
    if (this.tree.nextAnimationTime(placed.moment.time) === Infinity) return [];
    images.isWorthWaiting = true;
    const textures = prepareAnimations(placed.moment, this.services.tiles, this.rasterizer, images);
    images.startDecodes();
    return textures;
  }

  /** After a frame has been drawn, when no plan is in use. */
  endFrame(): void {
    const { tiles, memory, pool } = this.services;
    this.images.trim();
    tiles.frame++;
    memory.heap.reclaim();
    pool.endFrame();
    this.services.timer.endFrame(this.services.work);
  }

  /** When the picture next changes by itself: `time` or earlier while it moves, and infinity if it is still. */
  nextChange(time: number): number {
    const { tree, images, streams } = this;
    return Math.min(
      this.nextAnimationTime(time),
      tree.nextSharpening(time),
      tree.scrolling.nextChange(time),
      images.nextChange(),
      streams.nextChange(),
    );
  }

  dispose(): void {
    this.tree.dispose();
    this.images.dispose();
    this.streams.dispose();
    this.resources.dispose();
    this.services.memory.heap.reclaim();
  }

  /** What is out of sight is looked for only after a frame that changed nothing, so a moving page pays nothing for it. */
  private nextAnimationTime(time: number): number {
    const { tree, placed } = this;
    const next = tree.nextAnimationTime(time);
    if (next > time || !this.wasUnchanged || !placed || placed.moment.explosion > 0) return next;
    return tree.nextAnimationTime(time, animationsInSight(placed.moment));
  }

  private placeLayers(moment: Moment): void {
    this.streams.beginFrame();
    const flat = placeLayers(moment);
    this.placed = {
      moment,
      root: moment.explosion > 0 ? explodeLayers(flat, moment.explosion, moment.pageColor) : flat,
    };
    this.tracker.compare(this.placed.root, this.damage);
    this.wasUnchanged = this.damage.isEmpty;
  }

  private planWithinBudget(repaint: Region, rotation: Rotation): FramePlan {
    const { placed, rasterizer } = this;
    if (!placed) throw new Error("the layers have not been placed");
    for (const area of this.damage.rects) repaint.add(area);
    this.tracker.includeBackdrops(repaint);
    rasterizer.ranOutOfMemory = false;
    const plan = new FramePlanner(rasterizer, this.images, placed.moment.viewport).plan(
      placed.root,
      repaint.rects,
      this.background,
      rotation,
    );
    if (!rasterizer.ranOutOfMemory || this.detail <= LEAST_DETAIL) return plan;
    this.detail *= DETAIL_STEP;
    this.placeLayers({ ...placed.moment, detail: this.detail });
    return this.planWithinBudget(repaint, rotation);
  }
}

/** `color` has straight alpha, and `under` counts as opaque. */
function blendOver(color: number, under: number): number {
  const channel = (shift: number): number =>
    Math.round(interpolateNumber((under >>> shift) & 255, (color >>> shift) & 255, (color >>> 24) / 255)) << shift;
  return (0xff000000 | channel(16) | channel(8) | channel(0)) >>> 0;
}
