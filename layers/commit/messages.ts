import type { Commit } from "./commit";

export type PageMessage =
  | { readonly type: "commit"; readonly commit: Commit }
  /** Asks for one `begin-frame`. */
  | { readonly type: "request-frame" };

export type CompositorMessage =
  /** The page's last commit has been drawn, and the display is ready for the frame that it will show at `time`. */
  | { readonly type: "begin-frame"; readonly time: number }
  /** The user scrolled. The offset is in device pixels. */
  | { readonly type: "scrolled"; readonly id: number; readonly x: number; readonly y: number };

/** The compositor's end of its channel to a page. A `MessagePort` is one, on Node as in a browser. */
export interface PagePort {
  postMessage(message: CompositorMessage): void;
  addEventListener(type: "message", listener: (event: { data: PageMessage }) => void): void;
  start(): void;
  close(): void;
}
