import type { AnimatedTarget } from "./animation/animated-target";
import { nextValueChange } from "./animation/rests";
import type { Commit } from "./commit/commit";
import { parseCommit } from "./commit/parse-commit";
import { Layer } from "./layer";
import { ScrollPositions } from "./scrolling/scroll-positions";
import { Structure } from "./structure";
import type { TileStore } from "./tiles/tile-store";

/** The compositor's own copy of a page: all that it needs to draw, animate and scroll without the page's help. */
export class CommittedTree {
  structure: Structure = new Structure(1, 0);
  /** By id, in paint order. */
  layers = new Map<number, Layer>();
  readonly animations = new Map<number, AnimatedTarget>();
  readonly scrolling = new ScrollPositions();

  constructor(private readonly tiles: TileStore) {}

  /** All of it, or none and an `InvalidCommit`. Glyphs, images and streams are checked, but left to the caller. */
  apply(commit: Commit, now: number): void {
    const { structure, lists, scrolls } = parseCommit(commit, this.layers);
    if (structure) this.restructure(structure);
    for (const [id, list] of lists) this.layers.get(id)?.replaceList(list);
    for (const { id, x, y, smooth } of scrolls) this.scrolling.byId(id)?.scrollTo(x, y, smooth ? now : null);
    for (const target of commit.animations ?? []) {
      if (target.animations.length > 0) this.animations.set(target.target, target);
      else this.animations.delete(target.target);
    }
  }

  imageChanged(image: number): void {
    for (const layer of this.layers.values()) layer.invalidate(layer.list.areasShowing(image));
  }

  /** When an animation next moves: `now` while one runs, and infinity if none will. */
  nextAnimationTime(now: number, targets: Iterable<AnimatedTarget> = this.animations.values()): number {
    let next = Infinity;
    for (const { animations } of targets) {
      for (const { timing, keyframes } of animations) next = Math.min(next, nextValueChange(timing, keyframes, now));
      if (next <= now) break;
    }
    return next;
  }

  /** When a layer that a script has been zooming is next due to be rasterized at its exact scale. */
  nextSharpening(now: number): number {
    let next = Infinity;
    for (const { scales } of this.layers.values()) if (scales.settlesAt > now) next = Math.min(next, scales.settlesAt);
    return next;
  }

  dispose(): void {
    for (const layer of this.layers.values()) layer.dropTiles();
  }

  private restructure(structure: Structure): void {
    const layers = new Map<number, Layer>();
    for (const record of structure.layers) {
      const layer = this.layers.get(record.id) ?? new Layer(record, this.tiles);
      layer.record = record;
      layers.set(record.id, layer);
    }
    for (const [id, layer] of this.layers) if (!layers.has(id)) layer.dropTiles();
    this.layers = layers;
    this.structure = structure;
    this.scrolling.restructure(structure.scrollers);
  }
}
