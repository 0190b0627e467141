import type { BackendSettings } from "../platform-backends/backend";

export interface WebOptions {
  readonly userAgent?: string;
  /** Sent to the origin of each page that is loaded by name, and to `trustOrigins`. They may hold a secret. */
  readonly headers?: Readonly<Record<string, string>>;
  /** PEM certificates of authorities to trust, beside Node's own. */
  readonly certificateAuthority?: string;
}

export interface DisplayOptions extends Omit<BackendSettings, "size"> {
  /**
   * `drm`, `wayland`, `fbdev`, `headless`, `auto`, or the name or path of a module that exports `openBackend`.
   * `width` and `height` then ask for a mode or a window of that size, and by default the view fills the display.
   */
  readonly backend?: string;
  /** Shows the frame rate, dropped frames, layers and memory on the display. */
  readonly overlay?: boolean;
  /** The display is gone for good: its window was closed, or it failed with this error. */
  onEnd?(failure?: Error): void;
}
