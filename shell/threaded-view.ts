import type { CompositorStats } from "../compositor/stats";
import type { Pixels } from "../document/images/pixels";
import { asOneLine, causeOf } from "../document/loading/diagnostics";
import { describeUrl } from "../document/loading/urls";
import { TREE_NAMES, type TreeName, type TreeNode } from "../document/page/tree-node";
import type { Viewport } from "../document/page/viewport";
import { OpenSources } from "./loading/open-sources";
import type { PageSource } from "./loading/page-source";
import type { Platform } from "./platform";
import type { CompositorHost, CompositorService, PageHost, PageService } from "./threads/protocol";
import { SupervisedThread } from "./threads/supervised-thread";
import type { CommonView, CommonViewOptions, CompositorName, ViewSize, ViewStats } from "./view";
import { checkViewSize } from "./view-size";
import { viewStats } from "./view-stats";

export const COMPOSITOR_NAMES: readonly CompositorName[] = ["software", "webgl", "webgpu"];

const TIME_LIMIT_MS = 30_000;

export interface ThreadedViewOptions extends CommonViewOptions, ViewSize {
  readonly isLive: boolean;
  readonly timeLimit?: number;
}

interface ShownPage {
  readonly id: number;
  readonly statsAtLoad: CompositorStats;
  time: number;
}

/** The shell's side of a view, the same on Node and in a browser: it starts the threads, and loads for the page. */
export class ThreadedView implements CommonView {
  readonly page: SupervisedThread<PageService>;
  readonly compositor: SupervisedThread<CompositorService>;
  readonly #sources = new OpenSources();
  #viewport: Viewport;
  /** The page, or why there is none. */
  #shown: ShownPage | Error = new Error("no page is loaded");
  #queue: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  constructor(
    private readonly platform: Platform,
    private readonly options: ThreadedViewOptions,
  ) {
    const { compositor, isLive, timeLimit = TIME_LIMIT_MS } = options;
    if (compositor !== undefined && !COMPOSITOR_NAMES.includes(compositor)) {
      throw new RangeError(`the compositor must be one of ${COMPOSITOR_NAMES.join(", ")}, not ${compositor}`);
    }
    this.#viewport = checkViewSize(options);
    const renderer = compositor ?? (isLive ? "auto" : "software");
    const onLost = (error: Error): void => this.#losePage(error);
    this.page = new SupervisedThread(platform, "page", {
      host: this.#pageHost(),
      timeLimit,
      isExcused: () => this.#sources.isFetching,
      onLost,
    });
    this.compositor = new SupervisedThread(platform, "compositor", {
      host: this.#compositorHost(),
      timeLimit,
      prepare: (channel) => channel.call("start", { viewport: this.#viewport, renderer, isLive }),
      onLost,
    });
    this.page.start();
    this.compositor.start();
  }

  /** `name` is the page as the caller knows it. If this fails, the old page stays. */
  load(name: string, openSource: () => PageSource): Promise<void> {
    return this.#inTurn(() =>
      this.#open(openSource).catch((cause: unknown) => {
        throw new Error(asOneLine(`Cannot load ${describeUrl(name)}: ${causeOf(cause)}`), { cause });
      }),
    );
  }

  resize(size: ViewSize): Promise<void> {
    return this.#inTurn(async () => {
      this.#viewport = checkViewSize({ ...size, scale: size.scale ?? this.#viewport.scale });
      await this.compositor.call("resize", this.#viewport);
      if (!(this.#shown instanceof Error)) await this.page.call("resize", this.#viewport);
    });
  }

  advance(milliseconds: number): Promise<void> {
    return this.#inTurn(async () => {
      if (!Number.isFinite(milliseconds) || milliseconds < 0) {
        throw new RangeError(`the time must be a number that is not negative, not ${milliseconds}`);
      }
      const shown = this.#requirePage();
      shown.time += milliseconds;
      await Promise.all([this.page.call("setTime", shown.time), this.compositor.call("setTime", shown.time)]);
    });
  }

  pixels(): Promise<Pixels> {
    return this.#inTurn(async () => {
      this.#requirePage();
      return this.compositor.call("screenshot", await this.page.call("commit"));
    });
  }

  async screenshot(): Promise<Uint8Array> {
    return this.platform.encodePng(await this.pixels());
  }

  dump(tree: TreeName): Promise<TreeNode> {
    return this.#inTurn(() => {
      if (!TREE_NAMES.includes(tree))
        throw new RangeError(`the tree must be one of ${TREE_NAMES.join(", ")}, not ${tree}`);
      this.#requirePage();
      return this.page.call("dump", tree);
    });
  }

  stats(): Promise<ViewStats> {
    return this.#inTurn(async () => {
      const { statsAtLoad } = this.#requirePage();
      return viewStats(await this.page.call("times"), await this.compositor.call("stats"), statsAtLoad);
    });
  }

  async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    const reason = new Error("the view is closed");
    this.#sources.closeAll();
    const pageStopped = this.page.close(reason);
    // A compositor that never started, or is stuck, has nothing to let go of.
    if (this.compositor.isRunning) await this.compositor.call("stop").catch(() => {});
    await Promise.all([pageStopped, this.compositor.close(reason)]);
  }

  async #open(openSource: () => PageSource): Promise<void> {
    const source = openSource();
    const id = this.#sources.add(source);
    const { isLive, onIgnored } = this.options;
    const { port1, port2 } = new MessageChannel();
    try {
      const settings = { id, url: source.url, viewport: this.#viewport, isLive, isVerbose: onIgnored !== undefined };
      await this.page.call("open", settings, port1);
      if (!(this.#shown instanceof Error)) this.#sources.close(this.#shown.id);
      this.#shown = { id, time: 0, statsAtLoad: await this.compositor.call("openPage", port2) };
    } catch (error) {
      this.#sources.close(id);
      port2.close();
      throw error;
    }
  }

  #pageHost(): PageHost {
    return {
      fetch: (page, url, destination) => this.#sources.load(page, (source) => source.fetch(url, destination)),
      openVideo: (page, url) => this.#sources.load(page, (source) => source.openVideo(url)),
      warn: (page, line) => this.#sources.has(page) && this.warn(line),
      ignore: (page, line) => this.#sources.has(page) && this.options.onIgnored?.(line),
    };
  }

  #compositorHost(): CompositorHost {
    return {
      warn: (line) => this.warn(asOneLine(line)),
      pageFailed: (reason) => this.page.abandon(new Error(`the page sent an invalid commit: ${reason}`)),
    };
  }

  protected warn(line: string): void {
    (this.options.onWarning ?? console.warn)(line);
  }

  #losePage(error: Error): void {
    if (this.options.isLive && !(this.#shown instanceof Error)) this.warn(`The page has stopped: ${error.message}`);
    this.#shown = error;
    this.#sources.closeAll();
  }

  #requirePage(): ShownPage {
    if (this.#shown instanceof Error) throw this.#shown;
    return this.#shown;
  }

  #inTurn<Result>(operation: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(() => {
      if (this.#isClosed) throw new Error("the view is closed");
      return operation();
    });
    this.#queue = result.catch(() => {});
    return result;
  }
}
