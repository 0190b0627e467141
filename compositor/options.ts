import type { Bitmap, ImageResource, VideoSource } from "../layers/commit/commit";
import type { Size } from "../layers/geometry/rect";
import type { Backend, Display, Input } from "../platform-backends/backend";
import type { RendererName } from "./renderer";
import type { Rotation } from "./rotation";

export type { RendererName };

/** What the compositor's thread is given. It starts no thread and does no I/O by itself. */
export interface CompositorOptions {
  readonly backend: Backend;
  /** `auto` takes a real GPU where there is one, else software. */
  readonly renderer: RendererName | "auto";
  /** Degrees clockwise by which the picture, and the input with it, is turned on the display. */
  readonly rotation?: Rotation;
  /** What lies under a page that has no opaque background, as 0xAABBGGRR. White by default. */
  readonly background?: number;
  readonly rasterModule: WebAssembly.Module;
  /** Absent where memory cannot be shared. */
  readonly rasterThreads?: RasterThreads;
  readonly imageDecoder: ImageDecoder;
  readonly videoDecoder?: VideoDecoder;
  /** Time starts at 0 and moves only by `setTime`, and frames are drawn only for screenshots. */
  readonly manualClock: boolean;
  /** Bytes for all tiles together. By default, eight screens' worth and at least 32 MiB. */
  readonly tileBudget?: number;
  readonly events: CompositorEvents;
}

export interface CompositorEvents {
  /** One line about a resource that cannot be shown. */
  warning(line: string): void;
  /** The newest page sent an invalid commit. Its port is closed, and its last good picture stays. */
  pageFailed(reason: string): void;
  /** As the page sees it, which a rotation makes differ from the backend's. */
  displayChanged?(display: Display): void;
  /** All input, as the page gets it. */
  input?(event: Input): void;
}

export interface RasterThreads {
  /** How many may run beside the compositor's own. */
  readonly limit: number;
  /** Starts a thread that calls `runRasterThread(start)`. Only called once there is work enough to share. */
  start(start: RasterThreadStart): { terminate(): void };
}

/** Survives a structured clone. */
export interface RasterThreadStart {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly queue: number;
  readonly scratch: number;
}

export interface ImageDecoder {
  /**
   * `shown` is the most that is needed: a decoder that can skip detail may give any size from there up to the image's
   * own, and the compositor reduces the rest. Rejects, with the cause as its message, if the file is damaged.
   */
  decode(image: ImageResource, shown: Size): Promise<DecodedImage>;
}

export interface DecodedImage extends Bitmap {
  /** Only if it has more than one frame. The bitmap is the first. */
  readonly animation?: ImageAnimation;
}

export interface ImageAnimation {
  /** Of each frame, in milliseconds. */
  readonly durations: readonly number[];
  /** How many times it plays: Infinity for ever. */
  readonly plays: number;
  /** The whole picture as it stands at that frame, valid until the next call. Mostly asked for in order. */
  frame(index: number): Bitmap;
}

export interface VideoDecoder {
  /** Frames in order, from the one that shows at `from` milliseconds. They need be no larger than `shown`. */
  open(source: VideoSource, from: number, shown: Size): VideoFrames;
}

export interface VideoFrames {
  /** Null after the last. Rejects, with the cause as its message, without a decoder or on a damaged file. */
  next(): Promise<DecodedVideoFrame | null>;
  close(): void;
}

/** Opaque. Its pixels need only last until `next` is called again. */
export interface DecodedVideoFrame extends Bitmap {
  /** Milliseconds from the start of the video. */
  readonly time: number;
  readonly duration: number;
}
