import type { Input } from "../layers/input";

export type { GamepadInput, Input, KeyInput, PointerInput, WheelInput } from "../layers/input";

/** What a backend's module exports. */
export interface BackendModule {
  /** Throws an error whose message says what is wrong, and how to mend it. */
  openBackend(options: BackendOptions): Backend | Promise<Backend>;
}

/** The user's wishes. A backend heeds those that mean something to it. */
export interface BackendSettings {
  /** Of the display's mode or of the window, before any rotation. */
  readonly size?: { readonly width: number; readonly height: number };
  /** In hertz. */
  readonly refreshRate?: number;
  /** Such as `/dev/dri/card1` or `/dev/fb1`. */
  readonly device?: string;
  /** Such as `HDMI-A-2`. */
  readonly connector?: string;
  /** Degrees clockwise. The compositor turns the picture and the input; only a mouse's motion is left to a backend. */
  readonly rotate?: 0 | 90 | 180 | 270;
  /** For touch panels: the first two rows of libinput's calibration matrix. */
  readonly calibration?: readonly number[];
  /** XKB's name for it, such as `de` or `us(dvorak)`. */
  readonly keyboardLayout?: string;
}

export interface BackendOptions extends BackendSettings {
  /** One line for the user. */
  warn(line: string): void;
  /** The display is gone for good: by the user's wish, or else by this failure. */
  end(failure?: string): void;
}

/**
 * A backend gives a surface, takes a finished frame with its damage, and says when that frame was displayed.
 * It lives on the compositor's thread. Sizes and positions are in device pixels.
 */
export interface Backend {
  readonly display: Display;
  /** The kinds of surface that it has. The compositor opens one at a time. */
  readonly surfaces: Surfaces;
  /** Nothing else shows where its mouse points, so Vitrine draws a cursor in the picture. */
  readonly needsCursor?: boolean;
  /** Called once, before any surface is opened. */
  listen(listener: BackendListener): void;
  close(): void;
}

export interface Display {
  readonly width: number;
  readonly height: number;
  /** Device pixels in a CSS pixel. */
  readonly scale: number;
  /** Milliseconds from one refresh to the next. 0 for a display that is always ready. */
  readonly refreshInterval: number;
  /** No frame is drawn while nobody can see it. */
  readonly visible: boolean;
}

export interface BackendListener {
  /** The reply to each `present`, made later than that call. `time` is `performance.timeOrigin + performance.now()`. */
  frameDisplayed(time: number): void;
  /** `display` has new values. The next frame is drawn whole. */
  displayChanged(): void;
  /** A buffer is free again, after `acquire` found none. */
  bufferReleased(): void;
  input(event: Input): void;
  /** The open surface is of no more use. The compositor closes it and opens another. */
  surfaceLost(): void;
}

export interface Surfaces {
  memory?(lender: MemoryLender): MemorySurface;
  egl?(): EglSurface;
  /** A canvas keeps the first kind of context that it is asked for, so each call gives a fresh one. */
  canvas?(): CanvasSurface;
}

export interface Surface {
  /** Shows the frame just drawn. The next call waits for `frameDisplayed`, though the next drawing may not. */
  present(damage: readonly DamageRect[]): void;
  close(): void;
}

/** Differs from the last frame presented. The right and bottom edges are outside it. */
export interface DamageRect {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface MemorySurface extends Surface {
  /** A buffer of the display's size for the next frame, or null if the display holds them all. */
  acquire(): FrameBuffer | null;
}

export interface FrameBuffer {
  readonly pixels: Uint8Array;
  /** Bytes from one row to the next: a multiple of 4. */
  readonly stride: number;
  /** The order of bytes, premultiplied. DRM's and Wayland's XRGB8888 is `bgra`. */
  readonly format: "rgba" | "bgra";
  /** How many frames ago it was presented, as in EGL_EXT_buffer_age. 0 if it holds no frame. */
  readonly age: number;
}

/**
 * The memory that the raster threads can write. They draw straight into a frame buffer that was borrowed from here,
 * or mapped over a borrowed range; any other buffer gets a copy of the damage.
 */
export interface MemoryLender {
  /** Starts and ends on a multiple of 64 KiB, so that it suits any page size. */
  borrow(bytes: number): Uint8Array;
  giveBack(memory: Uint8Array): void;
}

/** The native handles for `eglGetPlatformDisplay` and `eglCreateWindowSurface`. */
export interface EglSurface extends Surface {
  /** `EGL_PLATFORM_GBM_KHR`, `EGL_PLATFORM_WAYLAND_KHR` or `EGL_PLATFORM_SURFACELESS_MESA`. */
  readonly platform: number;
  readonly nativeDisplay: bigint;
  /** The compositor swaps its buffers just before `present`. */
  readonly nativeWindow: bigint;
  /** The `EGL_NATIVE_VISUAL_ID` that the config must have, if any. */
  readonly visualId?: number;
}

export interface CanvasSurface extends Surface {
  readonly canvas: OffscreenCanvas;
}
