// What one frame draws, decided once for every renderer. All passes share the screen's pixels and coordinates, so
// nothing is resampled twice. A pixel is sampled at its centre, (x + 0.5, y + 0.5). Colours are premultiplied.

import type { Blend, FilterKind } from "../../core-wasm/display-list/vocabulary";
import type { HalfPlane, Homography } from "../../layers/geometry/homography";
import type { Rect } from "../../layers/geometry/rect";
import type { Texture } from "../../layers/tiles/texture";
import type { Rotation } from "../rotation";

export interface FramePlan {
  readonly width: number;
  readonly height: number;
  /** How the picture lies on the display, whose sides are swapped by 90 and 270. All else here is before it. */
  readonly rotation: Rotation;
  /** They never overlap. Pixels outside them must stay as they are. */
  readonly repaint: readonly Rect[];
  /** What they start as, in the order of bytes RGBA. Null if opaque quads cover them all. */
  readonly background: number | null;
  /** Back to front. */
  readonly quads: readonly Quad[];
}

/** Quads drawn apart on a transparent surface, which is then filtered. */
export interface Pass {
  readonly kind: "pass";
  /** The surface. It has room for all that the filters read. */
  readonly bounds: Rect;
  readonly quads: readonly Quad[];
  readonly filters: readonly Filter[];
  /** The source of the first quad, if that shows what lies behind this pass. */
  readonly backdrop: Backdrop | null;
}

/** A filtered copy of what has been drawn so far where its pass is going. Beyond `bounds` it is mirrored. */
export interface Backdrop {
  readonly kind: "backdrop";
  readonly bounds: Rect;
  readonly filters: readonly Filter[];
}

/** As in display lists, with lengths in screen pixels. */
export interface Filter {
  readonly kind: FilterKind;
  readonly amount: number;
  readonly x: number;
  readonly y: number;
  /** Not premultiplied. */
  readonly color: number;
}

/** A number is a colour. */
export type Source = number | Texture | Pass | Backdrop;

export enum Edge {
  Left = 1,
  Top = 2,
  Right = 4,
  Bottom = 8,
}

export const MAX_SHAPES = 4;
export const MAX_CUTS = 4;

/** A pixel gets source × coverage × opacity, where coverage comes from `area`, `shapes` and `cuts` together. */
export interface Quad {
  readonly source: Source;
  /** Whole pixels. Nothing is drawn outside. */
  readonly bounds: Rect;
  /** From the screen to the source's space, which for a pass or a backdrop is the screen's. */
  readonly toSource: Homography;
  /** `toSource` moves by whole pixels and `area` holds all of `bounds`, so that a copy will do. */
  readonly isAligned: boolean;
  /** In the source's space. A pixel is in if its centre is on or after the left and top edge, and before the others. */
  readonly area: Rect;
  /** A set of `Edge`. Such an edge fades instead: its coverage is 0.5 plus the distance inside it, in screen pixels. */
  readonly smoothEdges: number;
  /** Where a texture's corner is in the source's space. It is sampled bilinearly, and clamped to its edges. */
  readonly textureX: number;
  readonly textureY: number;
  readonly shapes: readonly Shape[];
  /** Hard edges in screen space, where planes in 3D cross. */
  readonly cuts: readonly HalfPlane[];
  readonly opacity: number;
  /** Only a pass has other than `Blend.Normal`. A mask multiplies what is under it by its alpha. */
  readonly blend: Blend | "mask";
}

/** A clip that `bounds` cannot express, as it is rounded or turned. Its edge is smooth. */
export interface Shape {
  readonly toShape: Homography;
  readonly rect: Rect;
  /** x and y of each corner, clockwise from the top left. */
  readonly radii: readonly number[];
  /** Screen pixels in a unit of the shape's space. */
  readonly scaleX: number;
  readonly scaleY: number;
  /** Screen pixels that are wholly inside: those between the corners, across and down. Either may be empty. */
  readonly across: Rect;
  readonly down: Rect;
}
