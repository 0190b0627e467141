import { type CanvasContent, type CanvasImage, MOST_CANVAS_PIXELS } from "../../../layers/commit/commit";
import { intersection, isEmpty, NOWHERE, type Rect, rect, sameRect, union } from "../../../layers/geometry/rect";
import type { PageRasterizer } from "./page-rasterizer";
import { blankBlock, copyArea, makeOpaque, type PixelBlock, premultiply, unpremultiply } from "./pixel-blocks";
import { Recording } from "./recording";
import { newResourceId, type ResidentResources } from "./resources";

const LONGEST_SIDE = 16384;
/** A recording that holds more than this, with its images, is rasterized without waiting for a frame. */
const RECORDING_BYTES = 32 << 20;

export const SIZE_LIMIT = `the limit of ${LONGEST_SIDE} pixels a side and ${MOST_CANVAS_PIXELS} in all`;

export function fitsInMemory(width: number, height: number): boolean {
  return Math.max(width, height) <= LONGEST_SIDE && width * height <= MOST_CANVAS_PIXELS;
}

/**
 * What a canvas shows: pixels, if it has needed any since it was last cleared, and a recording over them. A canvas
 * that is cleared and redrawn in each frame never has pixels here, and its recordings go to the compositor.
 */
export class CanvasBitmap {
  /** Empty for a canvas that is too large, which then shows nothing. */
  readonly area: Rect;
  #block: PixelBlock | null = null;
  #recording = new Recording();
  /** Shares the block's pixels, until either changes. */
  #snapshot: CanvasImage | null = null;
  /** Where the compositor's picture is out of date. */
  #unsent: Rect;
  #hasSentRecording = false;

  constructor(
    readonly width: number,
    readonly height: number,
    readonly isOpaque: boolean,
    private readonly rasterizer: () => PageRasterizer,
  ) {
    this.area = fitsInMemory(width, height) ? rect(0, 0, width, height) : NOWHERE;
    this.#unsent = this.area;
    this.clear();
  }

  clear(): void {
    this.#block = this.#snapshot = null;
    this.#recording = new Recording();
    this.#unsent = this.area;
    this.#hasSentRecording = false;
    if (this.isOpaque) this.record(this.area).list.fillRect([0, 0, this.width, this.height]);
  }

  /** For drawing that stays within `area`, which is whole pixels of the canvas. */
  record(area: Rect): Recording {
    if (this.#recording.bytes > RECORDING_BYTES) this.#rasterized();
    this.#recording.area = union(this.#recording.area, area);
    this.#unsent = union(this.#unsent, area);
    return this.#recording;
  }

  /** With straight alpha. What lies outside the canvas is clear. */
  read(area: Rect): Uint32Array {
    const block = blankBlock(area);
    const inside = intersection(area, this.area);
    if (!isEmpty(inside)) copyArea(this.#rasterized(), block, inside, unpremultiply);
    return block.pixels;
  }

  /** Replaces pixels with those of `source`, whose alpha is straight. */
  write(source: PixelBlock, area: Rect): void {
    const inside = intersection(intersection(area, source.area), this.area);
    if (isEmpty(inside)) return;
    if (sameRect(inside, this.area)) this.#recording = new Recording();
    this.#rasterized();
    copyArea(source, this.#writable(), inside, this.isOpaque ? makeOpaque : premultiply);
    this.#unsent = union(this.#unsent, inside);
  }

  snapshot(): CanvasImage {
    const { pixels } = this.#rasterized();
    this.#snapshot ??= { id: newResourceId(), width: this.area.right, height: this.area.bottom, pixels };
    return this.#snapshot;
  }

  /** The compositor no longer has the picture. */
  forgetSent(): void {
    this.#unsent = this.area;
    this.#hasSentRecording = false;
  }

  /** What brings the compositor's picture up to date, or null if it is. */
  takeChange(sentResources: ResidentResources): CanvasContent | null {
    const area = this.#hasSentRecording ? this.area : this.#unsent;
    if (isEmpty(this.#unsent)) return null;
    this.#unsent = NOWHERE;
    // Sending a recording again each time that it grows would cost more with every frame.
    this.#hasSentRecording = !this.#block && !this.#hasSentRecording;
    if (this.#hasSentRecording) {
      return { list: this.#recording.words(), ...sentResources.admit(this.#recording.resources) };
    }
    const changed = blankBlock(area);
    copyArea(this.#rasterized(), changed, area);
    return changed;
  }

  #rasterized(): PixelBlock {
    if (!isEmpty(this.#recording.area)) {
      this.rasterizer().play(this.#recording, this.#writable());
      this.#recording = new Recording();
    }
    return this.#block ?? this.#writable();
  }

  #writable(): PixelBlock {
    this.#block ??= blankBlock(this.area);
    if (this.#snapshot) this.#block = { area: this.area, pixels: this.#block.pixels.slice() };
    this.#snapshot = null;
    return this.#block;
  }
}
