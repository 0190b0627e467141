import type { AnimatedTarget } from "../animation/animated-target";
import type { Rect, Size } from "../geometry/rect";

/** One atomic update of what a page shows. Resources travel once, no later than the first commit that uses them. */
export interface Commit {
  /** Rises from 1 with each commit of a page. */
  readonly serial: number;
  /** The records of `schema.ts`. Transfer its buffer. */
  readonly words: Int32Array;
  readonly glyphs?: GlyphUpdate;
  /** A known id is replaced. */
  readonly images?: readonly ImageResource[];
  readonly releasedImages?: readonly number[];
  /** Each replaces all that its target had. One with no animations releases the target. */
  readonly animations?: readonly AnimatedTarget[];
  /** Sent again, with the same id, when it is played, paused or moved to another time. */
  readonly videos?: readonly VideoResource[];
  readonly canvases?: readonly CanvasFrame[];
  /** Ids of videos and canvases, which this commit may use again. */
  readonly releasedStreams?: readonly number[];
}

export interface GlyphUpdate {
  /** Ids rise and are never used again, so this releases every glyph below it. */
  readonly oldestLiveId: number;
  readonly glyphs: readonly Glyph[];
}

/** A path, or a display list for a colour glyph. Both are in em units, with y down. */
export type Glyph = { readonly id: number } & ({ readonly path: Float32Array } | { readonly list: Int32Array });

export interface ImageResource {
  readonly id: number;
  /** For messages. */
  readonly url: string;
  /** The file as it was loaded. */
  readonly bytes: Uint8Array;
  /** In the file's pixels, after its orientation. */
  readonly width: number;
  readonly height: number;
}

export interface VideoSource {
  readonly url: string;
  /** The file as it was loaded, unless the decoder may read `url` by itself. */
  readonly bytes?: Uint8Array;
}

export interface VideoResource {
  readonly id: number;
  /** Needed the first time, and to change it. */
  readonly source?: VideoSource;
  readonly loop: boolean;
  /** The view's time at which the video was at its start. Null while it is paused. */
  readonly startTime: number | null;
  /** Where it stands while it is paused, in milliseconds. */
  readonly holdTime: number;
}

/** Rows of RGBA with straight alpha, as decoders give them. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** Premultiplied. */
export interface CanvasImage extends Size {
  readonly id: number;
  readonly pixels: Uint32Array;
}

/** What a canvas's lists can name. Each canvas has its own, until it is released. */
export type CanvasResource = Glyph | CanvasImage;

export type CanvasContent =
  /** Premultiplied pixels that replace a part of the canvas. */
  | { readonly area: Rect; readonly pixels: Uint32Array }
  /** Draws all of it anew, in its own pixels. */
  | { readonly list: Int32Array; readonly added: readonly CanvasResource[]; readonly dropped: readonly number[] };

export const MOST_CANVAS_PIXELS = 2 ** 25;

export interface CanvasFrame extends Size {
  readonly id: number;
  readonly content: CanvasContent;
}
