import type { Input } from "../input";
import type { Commit } from "./commit";

export type PageMessage =
  | { readonly type: "commit"; readonly commit: Commit }
  /** Asks for one `begin-frame`. */
  | { readonly type: "request-frame" }
  /** The page has a use for this pointer's drag, so it must not scroll. */
  | { readonly type: "hold-pointer"; readonly id: number };

export type CompositorMessage =
  /** The page's last commit has been drawn, and the display is ready for the frame that it will show at `time`. */
  | { readonly type: "begin-frame"; readonly time: number }
  /** An offset changed, in device pixels. It is stale if the page has set it in a commit later than `serial`. */
  | { readonly type: "scrolled"; readonly id: number; readonly x: number; readonly y: number; readonly serial: number }
  /** After the compositor has scrolled by it. A pointer that starts to scroll is cancelled. */
  | { readonly type: "input"; readonly input: Input };

/** The compositor's end of its channel to a page. A `MessagePort` is one, on Node as in a browser. */
export interface PagePort {
  postMessage(message: CompositorMessage): void;
  addEventListener(type: "message", listener: (event: { data: PageMessage }) => void): void;
  start(): void;
  close(): void;
}
