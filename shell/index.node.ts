import { threadSettingsOf } from "./node/display-options.node";
import { NodeView } from "./node/node-view.node";
import { commonApi } from "./threaded-view";
import type { CommonLoadOptions, CommonView, CommonViewOptions, ViewSize } from "./view";
import type { DisplayOptions, WebOptions } from "./view.node";

export type { ConsoleLevel } from "../document/page/console-level";
export type { TreeName, TreeNode } from "../document/page/tree-node";
export type * from "../platform-backends/backend";
export type { CompositorName, ViewInput, ViewSize, ViewStats } from "./view";

export interface ViewOptions extends CommonViewOptions, WebOptions, DisplayOptions, Partial<ViewSize> {}

export interface LoadOptions extends CommonLoadOptions {
  /**
   * The folder that a local page may read, and that `/x` URLs resolve against. By default the working directory
   * where that holds the page, else the page's own folder.
   */
  readonly root?: string;
}

export interface View extends CommonView {
  /**
   * Loads a file, a folder with an `index.html`, or an http(s) URL, and waits for its resources.
   * If the page itself cannot be loaded this rejects, and the old page stays.
   */
  load(page: string | URL, options?: LoadOptions): Promise<void>;
  /** Only without a backend. Without a scale, the view keeps the one that it has. */
  resize(size: ViewSize): Promise<void>;
  /** Only without a backend. Moves the page's clock on, without waiting. It starts at 0 with each page, and moves in no other way. */
  advance(milliseconds: number): Promise<void>;
}

/**
 * With a `backend`, a live view on that display. Without one, a view for pictures, 1920×1080 unless told otherwise.
 * Its threads keep the process alive until `close`.
 */
export function createView(options: ViewOptions = {}): View {
  const view = new NodeView({ ...options, ...threadSettingsOf(options) });
  return Object.assign(commonApi(view), {
    load: (page, settings = {}) => view.loadPage(String(page), settings),
    resize: (size) => view.resize(size),
    advance: (milliseconds) => view.advance(milliseconds),
  } satisfies Omit<View, keyof CommonView>);
}
