import { Blend } from "../../core-wasm/display-list/vocabulary";
import type { HalfPlane, Homography } from "../../layers/geometry/homography";
import { inflated, intersection, NOWHERE, type Rect, union } from "../../layers/geometry/rect";
import type { Layer } from "../../layers/layer";
import type { Texture } from "../../layers/tiles/texture";
import type { Tiling } from "../../layers/tiles/tiling";
import { NO_FILTERS } from "./filters";
import type { Filter } from "./frame-plan";
import { type ScreenClip, UNCLIPPED } from "./screen-clip";

export type Content =
  /** `damage` is what changed since the last frame, in the layer's pixels. */
  | { readonly kind: "layer"; readonly layer: Layer; readonly tiling: Tiling; readonly damage: readonly Rect[] }
  | { readonly kind: "stream"; readonly texture: Texture; readonly serial: number }
  | { readonly kind: "color"; readonly color: number }
  | { readonly kind: "backdrop"; readonly filters: readonly Filter[] };

/** Where something is in a 3D rendering context: at a pixel, `z` gives how near it is to the viewer. */
export interface Depth {
  readonly context: number;
  readonly z: HalfPlane;
}

/** Something on the screen at one moment. */
export interface Placement {
  readonly kind: "placement";
  /** The same from frame to frame. */
  readonly key: number | string;
  readonly content: Content;
  /** In the content's own pixels. */
  readonly area: Rect;
  readonly toScreen: Homography;
  /** Whether its pixels fall exactly on the screen's. */
  readonly isAligned: boolean;
  /** What its group does not clip already. */
  readonly clip: ScreenClip;
  readonly bounds: Rect;
  readonly group: Group;
  readonly depth: Depth | null;
}

/** A node of the effect tree at one moment, with whatever shows in it. */
export class Group {
  readonly kind = "group";
  opacity = 1;
  blend: Blend = Blend.Normal;
  filters: readonly Filter[] = NO_FILTERS;
  /** Of the filters. */
  reach = 0;
  clip: ScreenClip = UNCLIPPED;
  depth: Depth | null = null;
  /** Back to front, before any sorting by depth. */
  readonly children: (Placement | Group)[] = [];
  backdrop: Placement | null = null;
  masks: readonly Placement[] = NO_MASKS;
  /** After filters, masks and clip. */
  bounds: Rect = NOWHERE;
  /** Whether it must be drawn apart. Otherwise its children take on its opacity and its clip. */
  isPass = false;
  /** Whether something in it filters what lies behind it. */
  looksBehind = false;

  constructor(
    readonly parent: Group | null,
    readonly effect: number,
    /** Tells two groups apart from one, where all else is equal. */
    readonly firstLayer: number,
    /** Where its children can make a difference. */
    public visible: Rect,
  ) {}

  /** Once it has all its children. */
  close(parent: Group): void {
    let bounds = NOWHERE;
    let blendsWithin = false;
    for (const child of this.children) {
      bounds = union(bounds, child.bounds);
      if (child.kind !== "group") continue;
      blendsWithin ||= child.blend !== Blend.Normal;
      this.looksBehind ||= child.backdrop !== null || (child.looksBehind && !child.isPass);
    }
    if (this.reach > 0) bounds = inflated(bounds, this.reach);
    if (this.backdrop) bounds = union(bounds, this.backdrop.bounds);
    for (const mask of this.masks) bounds = intersection(bounds, mask.bounds);
    this.bounds = intersection(intersection(bounds, this.clip.scissor), parent.visible);

    const fadesAsOne = this.opacity < 1 && (this.children.length > 1 || this.looksBehind);
    const changesPixels = this.filters.length > 0 || this.masks.length > 0 || this.backdrop !== null;
    this.isPass = fadesAsOne || changesPixels || blendsWithin || this.blend !== Blend.Normal;
  }
}

const NO_MASKS: readonly Placement[] = [];

/** In paint order. */
export function forEachPlacement(group: Group, visit: (placement: Placement) => void): void {
  if (group.backdrop) visit(group.backdrop);
  for (const child of group.children) {
    if (child.kind === "group") forEachPlacement(child, visit);
    else visit(child);
  }
  for (const mask of group.masks) visit(mask);
}
