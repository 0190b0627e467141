import type { CompositorStats } from "../compositor/stats";
import type { Resource } from "../document/loading/resource";
import type { Viewport } from "../document/page/viewport";
import type { PageBuilder } from "./navigation/navigator";
import type { Platform } from "./platform";
import type {
  CompositorHost,
  CompositorService,
  CompositorSettings,
  OpenedDisplay,
  PageRouter,
  PageService,
  PageSettings,
  ScriptingState,
} from "./threads/protocol";
import { SupervisedThread } from "./threads/supervised-thread";

/** How long the scripts of a live page may keep its thread, before the next page gets a new thread and stops waiting. */
const PATIENCE_MS = 5000;

export interface ThreadSettings
  extends Omit<CompositorSettings, "viewport">,
    Pick<PageSettings, "userAgent" | "isVerbose"> {
  readonly timeLimit: number;
}

export interface ThreadHosts {
  readonly page: PageRouter;
  readonly compositor: CompositorHost;
  isFetching(): boolean;
  /** The page that showed is gone, with one of the threads. */
  onLost(error: Error): void;
}

/** A view's two threads, and the steps that need both. */
export class ViewThreads implements PageBuilder {
  readonly page: SupervisedThread<PageService>;
  readonly compositor: SupervisedThread<CompositorService>;
  /** The compositor's counts when the page that shows took over. */
  statsAtLoad: Promise<CompositorStats> | undefined;
  display: OpenedDisplay | undefined;
  runsScripts = false;
  /** The clock of a view that is not live. */
  #time = 0;
  #drawing: Promise<unknown> | undefined;

  constructor(
    platform: Platform,
    public viewport: Viewport,
    private readonly settings: ThreadSettings,
    hosts: ThreadHosts,
  ) {
    const { timeLimit } = settings;
    const { onLost } = hosts;
    this.page = new SupervisedThread(platform, "page", {
      host: hosts.page,
      timeLimit,
      isExcused: hosts.isFetching,
      onLost,
    });
    this.compositor = new SupervisedThread(platform, "compositor", {
      host: hosts.compositor,
      timeLimit,
      prepare: async (channel) => {
        this.display = await channel.call("start", { ...settings, viewport: this.viewport });
        if (settings.display) this.viewport = this.display.viewport;
      },
      onLost,
    });
    this.page.start();
    this.compositor.start();
  }

  async prepare(id: number, document: Resource, scripting: ScriptingState | null): Promise<() => Promise<void>> {
    const { isLive, isVerbose, userAgent } = this.settings;
    // A display tells its size when it opens.
    if (isLive) await this.compositor.ready();
    if (isLive && this.runsScripts) await this.page.callOrAbandon(PATIENCE_MS, "catchUp");
    const { viewport } = this;
    const { port1, port2 } = new MessageChannel();
    await this.page.call("prepare", { id, document, scripting, userAgent, viewport, isLive, isVerbose }, port1);
    await this.#drawing;
    this.#drawing = undefined;
    return async () => {
      this.#time = 0;
      this.runsScripts = scripting !== null;
      const shown = this.page.call("show");
      this.statsAtLoad = this.compositor.call("openPage", port2);
      await Promise.all([shown, this.statsAtLoad]);
      if (viewport !== this.viewport) await this.page.call("resize", this.viewport);
    };
  }

  discard(id: number): void {
    this.page.notify("discard", id);
  }

  /** The next page is built meanwhile, but not shown: a page that closes takes its picture with it. */
  keepPageUntil(drawn: Promise<unknown>): void {
    this.#drawing = drawn.catch(() => {});
  }

  async advance(milliseconds: number): Promise<void> {
    this.#time += milliseconds;
    await Promise.all([this.page.call("setTime", this.#time), this.compositor.call("setTime", this.#time)]);
  }

  async close(reason: Error): Promise<void> {
    const pageStopped = this.page.close(reason);
    // A compositor that never started, or is stuck, has nothing to let go of.
    if (this.compositor.isRunning) await this.compositor.call("stop").catch(() => {});
    await Promise.all([pageStopped, this.compositor.close(reason)]);
  }
}
