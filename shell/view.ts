import type { ConsoleLevel } from "../document/page/console-level";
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
  /** What lies under a page that has no background of its own: a CSS colour's name, `#rgb` or `#rrggbb`. */
  readonly background?: string;
  /** Gets one line for each thing that keeps a page from looking right. By default they go to `console.warn`. */
  onWarning?(line: string): void;
  /** Gets one line for each property, value, selector or element that Vitrine ignores. */
  onIgnored?(line: string): void;
  /** Hears the page's `console`, and its uncaught errors. By default they go to `console.error`. */
  onConsole?(level: ConsoleLevel, text: string): void;
  /** Gets what the page's scripts send to the embedder. */
  onMessage?(data: unknown): void;
  /** Milliseconds for which a thread may leave a call unanswered, before it is replaced. By default 30,000. */
  readonly timeLimit?: number;
  /** Origins whose pages may run scripts, such as `https://example.com` or `https://*.example.com`. */
  readonly trustOrigins?: readonly string[];
  /** Where given, a page may lead only to these origins and to that of the page that was loaded. */
  readonly allowOrigins?: readonly string[];
}

export interface CommonLoadOptions {
  /** Runs the scripts of this page, and of other pages of its origin. They have the rights of the process. */
  readonly trust?: boolean;
}

/** Positions and distances are in CSS pixels. */
export type ViewInput =
  | {
      readonly type: "pointer";
      readonly phase: "down" | "move" | "up" | "cancel";
      readonly x: number;
      readonly y: number;
      /** By default a mouse. */
      readonly device?: "mouse" | "touch" | "pen";
      /** Tells fingers apart. */
      readonly id?: number;
      /** As `PointerEvent.buttons`. By default, the first button from `down` until `up`. */
      readonly buttons?: number;
    }
  | {
      readonly type: "wheel";
      readonly x: number;
      readonly y: number;
      readonly deltaX?: number;
      readonly deltaY?: number;
    }
  | {
      readonly type: "key";
      readonly phase: "down" | "repeat" | "up";
      /** As `KeyboardEvent.key` and `KeyboardEvent.code`. */
      readonly key: string;
      readonly code?: string;
      readonly modifiers?: readonly ("Shift" | "Control" | "Alt" | "Meta")[];
    };

export type Stage =
  | "parse"
  | "script"
  | "style"
  | "attach"
  | "layout"
  | "stack"
  | "group"
  | "paint"
  | "collect"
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
  /** The address of the page that shows, without credentials. Empty if there is none. */
  readonly url: string;
  /** Loads the page again, and asks its server whether each resource has changed. */
  reload(): Promise<void>;
  /** These give false, and do nothing, at the end of the history. */
  back(): Promise<boolean>;
  forward(): Promise<boolean>;
  /** Acts as the user would. Resolves once the page has handled it. */
  sendInput(input: ViewInput): Promise<void>;
  /** Runs a script in a trusted page, and gives its value. A promise is waited for. */
  evaluate(source: string): Promise<unknown>;
  /** Sends a value that survives a structured clone to the scripts of a trusted page. */
  postMessage(data: unknown): Promise<void>;
  /** The page as it is now, as a PNG file. */
  screenshot(): Promise<Uint8Array>;
  dump(tree: TreeName): Promise<TreeNode>;
  stats(): Promise<ViewStats>;
  /** Ends the view's threads. Calls that still wait are rejected. */
  close(): Promise<void>;
}
