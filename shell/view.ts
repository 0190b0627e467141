import type { TreeName, TreeNode } from "../document/page/tree-node";

export type CompositorName = "software" | "webgl" | "webgpu";

export interface ViewSize {
  /** In CSS pixels. */
  readonly width: number;
  readonly height: number;
  /** Device pixels in a CSS pixel. */
  readonly scale?: number;
}

export interface CommonViewOptions {
  readonly compositor?: CompositorName;
  /** Gets one line for each thing that keeps a page from looking right. By default they go to `console.warn`. */
  onWarning?(line: string): void;
  /** Gets one line for each property, value, selector or element that Vitrine ignores. */
  onIgnored?(line: string): void;
}

export type Stage =
  | "parse"
  | "style"
  | "attach"
  | "layout"
  | "stack"
  | "group"
  | "paint"
  | "commit"
  | "decode"
  | "raster"
  | "composite"
  | "present";

export interface ViewStats {
  /** The compositor in use. */
  readonly compositor: string;
  /** Milliseconds spent in each stage since the page was loaded, in the pipeline's order. */
  readonly stages: Readonly<Record<Stage, number>>;
  /** Frames drawn since then. */
  readonly frames: number;
  /** Bytes that hold tiles and decoded images. */
  readonly pixelBytes: number;
}

/** One page on one display. Calls take effect in the order in which they were made. */
export interface CommonView {
  /** The page as it is now, as a PNG file. */
  screenshot(): Promise<Uint8Array>;
  dump(tree: TreeName): Promise<TreeNode>;
  stats(): Promise<ViewStats>;
  /** Ends the view's threads. Calls that still wait are rejected. */
  close(): Promise<void>;
}
