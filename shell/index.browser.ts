import { CanvasView } from "./browser/canvas-view.browser";
import { BrowserPageSource } from "./loading/page-source.browser";
import { commonApi } from "./threaded-view";
import type { CommonLoadOptions, CommonView, CommonViewOptions } from "./view";

export type { ConsoleLevel } from "../document/page/console-level";
export type { TreeName, TreeNode } from "../document/page/tree-node";
export type { CompositorName, ViewInput, ViewStats } from "./view";

export interface ViewOptions extends CommonViewOptions {
  /** Lays the page out this many CSS pixels wide, and scales it to the canvas. By default, the canvas's own width. */
  readonly pageWidth?: number;
}

export interface LoadOptions extends CommonLoadOptions {
  /** The page's source. Its URL then only serves as the base for the URLs in it. */
  readonly html?: string;
}

export interface View extends CommonView {
  /** Loads a page and waits for its resources. If the page itself cannot be loaded this rejects, and the old one stays. */
  load(url: string | URL, options?: LoadOptions): Promise<void>;
}

/** A live view that takes the canvas over for good. It follows the canvas's size, and scrolls by its pointer and wheel. */
export function createView(canvas: HTMLCanvasElement, options: ViewOptions = {}): View {
  const view = new CanvasView(canvas, options);
  return Object.assign(commonApi(view), {
    load: (url, { html, trust } = {}) => view.load(String(url), () => new BrowserPageSource(String(url), html), trust),
  } satisfies Omit<View, keyof CommonView>);
}
