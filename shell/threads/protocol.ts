/** What the shell and its threads ask of each other. A page's commits go straight to the compositor, on a port of their own. */

import type { RendererName } from "../../compositor/options";
import type { CompositorStats } from "../../compositor/stats";
import type { Pixels } from "../../document/images/pixels";
import type { Destination, OpenedVideo, Resource } from "../../document/loading/resource";
import type { PageStage } from "../../document/page/stage-timer";
import type { TreeName, TreeNode } from "../../document/page/tree-node";
import type { Viewport } from "../../document/page/viewport";
import type { Input } from "../../platform-backends/backend";

export interface PageSettings {
  /** Tells the shell which page is asking. */
  readonly id: number;
  readonly url: string;
  readonly viewport: Viewport;
  /** Its clock is the display's, and not one that the shell sets. */
  readonly isLive: boolean;
  readonly isVerbose: boolean;
}

export interface PageService {
  /** If the document cannot be loaded, the old page stays. */
  open(settings: PageSettings, compositor: MessagePort): Promise<void>;
  resize(viewport: Viewport): Promise<void>;
  setTime(time: number): Promise<void>;
  /** Gives the serial of a commit that shows the page as it is now. */
  commit(): Promise<number>;
  dump(tree: TreeName): TreeNode;
  times(): Record<PageStage, number>;
  highlight(tree: TreeName, index: number | null): void;
  /** Keeps the thread busy, as a script in a loop would. */
  block(milliseconds: number): void;
}

export interface PageHost {
  fetch(page: number, url: string, destination: Destination): Promise<Resource>;
  openVideo(page: number, url: string): Promise<OpenedVideo>;
  warn(page: number, line: string): void;
  ignore(page: number, line: string): void;
}

export interface CompositorSettings {
  readonly viewport: Viewport;
  readonly renderer: RendererName | "auto";
  readonly isLive: boolean;
}

export interface CompositorService {
  start(settings: CompositorSettings): Promise<void>;
  /** Gives the counts so far, against which the new page's can be measured. */
  openPage(page: MessagePort): CompositorStats;
  resize(viewport: Viewport): void;
  setTime(time: number): void;
  input(event: Input): void;
  screenshot(serial: number): Promise<Pixels>;
  stats(): CompositorStats;
  /** Lets go of native resources, before the thread ends. */
  stop(): void;
}

export interface CompositorHost {
  warn(line: string): void;
  pageFailed(reason: string): void;
}
