import type { Rect } from "../layers/geometry/rect";
import type { Texture } from "../layers/tiles/texture";
import type { Backend } from "../platform-backends/backend";
import type { FramePlan } from "./plan/frame-plan";
import type { WorkCounts } from "./stats";

export type RendererName = "software" | "webgl" | "webgpu";

/** Draws frame plans with one graphics API, on one of the backend's surfaces. */
export interface Renderer {
  readonly name: RendererName;
  /** Takes a buffer of the display's size for the next `draw`. Returns its age, or null if none is free. */
  acquire(): number | null;
  draw(plan: FramePlan): void;
  /** Hands the frame to the backend, with its damage in the display's own pixels. It may come a while after `draw`. */
  present(damage: readonly Rect[]): void;
  /** Draws a whole frame away from the display, and gives its premultiplied RGBA rows, top first. Null after `lost`. */
  capture(plan: FramePlan): Promise<Uint8Array | null>;
  /** A running animation will want this texture. */
  prepare?(texture: Texture): void;
  /** Its pixels are gone, and no plan will name it again. */
  release?(texture: Texture): void;
  close(): void;
}

export interface GpuContext {
  readonly backend: Backend;
  /** Whether a GPU that is emulated on the CPU will do, as it does when the renderer was asked for by name. */
  readonly allowsEmulation: boolean;
  /** A view of raster memory, which may be shared. It lasts until the renderer returns. */
  pixelsOf(texture: Texture): Uint8Array;
  /** The matrix of a filter that is no blur or shadow: four rows of five, for straight RGBA in 0..1. */
  colorMatrix(kind: number, amount: number): Float32Array;
  /** The renderer adds to `pixelsUploaded` and `drawCalls`. */
  readonly work: WorkCounts;
  /** The context or device is gone. The renderer is closed, and another is opened. */
  lost(): void;
}

/** Rejects, with a message that says what to install, where the API is missing. */
export type OpenGpuRenderer = (context: GpuContext) => Promise<Renderer>;
