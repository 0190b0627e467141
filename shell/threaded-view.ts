import type { Pixels } from "../document/images/pixels";
import { asOneLine, causeOf } from "../document/loading/diagnostics";
import { withoutCredentials } from "../document/loading/urls";
import type { Navigation } from "../document/page/embedder";
import { TREE_NAMES, type TreeName, type TreeNode } from "../document/page/tree-node";
import { MAX_REDIRECTS } from "./loading/limits";
import type { PageSource } from "./loading/page-source";
import { USER_AGENT } from "./loading/user-agent";
import { Navigator, Superseded, type Trip } from "./navigation/navigator";
import type { OpenPage } from "./navigation/open-page";
import type { Platform } from "./platform";
import type { CompositorHost, DisplaySettings } from "./threads/protocol";
import type { CommonView, CommonViewOptions, CompositorName, ViewInput, ViewSize, ViewStats } from "./view";
import { parseBackground } from "./view-background";
import { InputTranslator } from "./view-input";
import { checkViewSize } from "./view-size";
import { viewStats } from "./view-stats";
import { ViewThreads } from "./view-threads";

export const COMPOSITOR_NAMES: readonly CompositorName[] = ["software", "webgl", "webgpu"];

const TIME_LIMIT_MS = 30_000;

export interface ThreadedViewOptions extends CommonViewOptions, ViewSize {
  readonly isLive: boolean;
  readonly userAgent?: string;
  readonly display?: DisplaySettings;
  /** The display is gone for good: its window was closed, or it failed with this error. */
  onEnd?(failure?: Error): void;
  onUserActive?(): void;
  /** Takes the compositor's warnings in place of `onWarning`. They are about the page that shows, not one that loads. */
  onDrawingWarning?(line: string): void;
  /** The page that showed has crashed or was stuck. Its last frame stays. */
  onPageLost?(error: Error): void;
  /** A trip that a page asked for. */
  onTripFailed?(trip: Trip, error: unknown): void;
}

export interface Capture {
  readonly pixels: Promise<Pixels>;
}

/** The shell's side of a view, the same on Node and in a browser. */
export class ThreadedView implements CommonView {
  readonly threads: ViewThreads;
  readonly navigator: Navigator;
  readonly #input = new InputTranslator();
  #whyNoPage = new Error("no page is loaded");
  /** Where a page wants to go. It waits while the embedder's own trips are under way. */
  #wish: { readonly from: OpenPage; readonly to: Navigation | number } | undefined;
  #embeddersTrips = 0;
  #queue: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  constructor(
    private readonly platform: Platform,
    private readonly options: ThreadedViewOptions,
  ) {
    const { compositor, isLive, display, onIgnored, userAgent = USER_AGENT, timeLimit = TIME_LIMIT_MS } = options;
    if (compositor !== undefined && !COMPOSITOR_NAMES.includes(compositor)) {
      throw new RangeError(`the compositor must be one of ${COMPOSITOR_NAMES.join(", ")}, not ${compositor}`);
    }
    if (!(timeLimit > 0 && timeLimit < 2 ** 31))
      throw new RangeError(`the time limit must be above 0, not ${timeLimit}`);
    const viewport = checkViewSize(options);
    const background = options.background === undefined ? undefined : parseBackground(options.background);
    this.navigator = this.#makeNavigator();
    const renderer = compositor ?? (isLive ? "auto" : "software");
    this.threads = new ViewThreads(
      platform,
      viewport,
      { renderer, isLive, display, background, userAgent, timeLimit, isVerbose: onIgnored !== undefined },
      {
        page: this.navigator.router,
        compositor: this.#compositorHost(),
        isFetching: () => this.navigator.isFetching,
        onLost: (error) => this.#losePage(error),
      },
    );
  }

  get url(): string {
    const { shown } = this.navigator;
    return shown ? withoutCredentials(shown.visit.source.url).href : "";
  }

  /** `name` is the page as the caller knows it. If this fails, the old page stays. */
  load(name: string, locate: () => PageSource, isTrusted = false): Promise<void> {
    return this.#inTurn(() => this.travel(this.navigator.tripTo(name, locate, isTrusted)));
  }

  /** Makes the embedder's trip at once, ahead of calls that wait and in place of any trip that is under way. */
  async travel(trip: Trip): Promise<void> {
    this.#embeddersTrips++;
    try {
      await this.navigator.go(trip);
    } finally {
      this.#embeddersTrips--;
    }
    await this.#followWishes();
  }

  async reload(): Promise<void> {
    if (!(await this.#traverse(0))) throw this.#whyNoPage;
  }

  back(): Promise<boolean> {
    return this.#traverse(-1);
  }

  forward(): Promise<boolean> {
    return this.#traverse(1);
  }

  resize(size: ViewSize): Promise<void> {
    return this.#inTurn(async () => {
      const { threads } = this;
      if (this.options.display) throw new Error("a view on a display has that display's size");
      threads.viewport = checkViewSize({ ...size, scale: size.scale ?? threads.viewport.scale });
      await threads.compositor.call("resize", threads.viewport);
      if (this.navigator.shown) await threads.page.call("resize", threads.viewport);
    });
  }

  advance(milliseconds: number): Promise<void> {
    return this.#onPage(() => {
      if (this.options.isLive) throw new Error("a live view keeps the display's time");
      if (!Number.isFinite(milliseconds) || milliseconds < 0) {
        throw new RangeError(`the time must be a number that is not negative, not ${milliseconds}`);
      }
      return this.threads.advance(milliseconds);
    });
  }

  sendInput(input: ViewInput): Promise<void> {
    return this.#onPage(async ({ compositor, page, viewport }) => {
      await compositor.call("input", this.#input.translate(input, viewport.scale));
      await page.call("catchUp");
    });
  }

  evaluate(source: string): Promise<unknown> {
    // A promise that never settles must not look like a thread that is stuck.
    const patience = (this.options.timeLimit ?? TIME_LIMIT_MS) / 2;
    return this.#onTrustedPage(({ page }) => page.call("evaluate", String(source), patience));
  }

  postMessage(data: unknown): Promise<void> {
    return this.#onTrustedPage(({ page }) => page.call("postMessage", data));
  }

  /** For a page that is done with: the next may load while the compositor still draws this one. */
  lastPicture(): Promise<Capture> {
    return this.#onPage(async (threads) => {
      const capture = await this.#capture();
      threads.keepPageUntil(capture.pixels);
      return capture;
    });
  }

  async screenshot(): Promise<Uint8Array> {
    return this.platform.encodePng(await this.#onPage(async () => (await this.#capture()).pixels));
  }

  async dump(tree: TreeName): Promise<TreeNode> {
    if (!TREE_NAMES.includes(tree))
      throw new RangeError(`the tree must be one of ${TREE_NAMES.join(", ")}, not ${tree}`);
    return this.#onPage(({ page }) => page.call("dump", tree));
  }

  stats(): Promise<ViewStats> {
    return this.#onPage(async ({ compositor, page, statsAtLoad }) => {
      const now = await compositor.call("stats");
      return viewStats(await page.call("times"), now, (await statsAtLoad) ?? now);
    });
  }

  async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    const closed = this.threads.close(new Error("the view is closed"));
    this.navigator.close();
    await closed;
  }

  protected warn(line: string): void {
    (this.options.onWarning ?? console.warn)(line);
  }

  async #capture(): Promise<Capture> {
    for (;;) {
      const { shown } = this.navigator;
      const serial = await this.threads.page.call("commit");
      // A serial means nothing to the next page.
      if (shown === this.navigator.shown) return { pixels: this.threads.compositor.call("screenshot", serial) };
    }
  }

  #losePage(error: Error): void {
    const wasLive = this.options.isLive && this.navigator.shown;
    this.#whyNoPage = error;
    this.navigator.dropShown();
    if (!wasLive) return;
    this.warn(`The page has stopped: ${error.message}`);
    this.options.onPageLost?.(error);
  }

  #makeNavigator(): Navigator {
    const { onIgnored, onMessage, onConsole = (_, text) => console.error(text) } = this.options;
    return new Navigator(() => this.threads, this.options, {
      warn: (line) => this.warn(line),
      ignore: (line) => onIgnored?.(line),
      console: onConsole,
      message: (data) => onMessage?.(data),
      tell: ({ id }, news) => this.threads.page.notify("tell", id, news),
      navigate: (from, to) => {
        this.#wish = { from, to };
        if (from !== this.navigator.shown) return;
        // A view that is not live goes in turn, so that its pictures are repeatable.
        if (this.options.isLive) void this.#followWishes();
        else this.#inTurn(() => this.#followWishes()).catch(() => {});
      },
    });
  }

  #compositorHost(): CompositorHost {
    return {
      warn: (line) => (this.options.onDrawingWarning ?? this.warn.bind(this))(asOneLine(line)),
      pageFailed: (reason) => this.threads.page.abandon(new Error(`the page sent an invalid commit: ${reason}`)),
      displayChanged: (viewport) => {
        this.threads.viewport = viewport;
        // A page that fails here is reported as lost.
        if (this.navigator.shown) this.threads.page.call("resize", viewport).catch(() => {});
      },
      displayEnded: (failure) => this.options.onEnd?.(failure === undefined ? undefined : new Error(failure)),
      userActive: () => this.options.onUserActive?.(),
    };
  }

  /** A page may ask for the next while it still loads, and that one for another. */
  async #followWishes(): Promise<void> {
    const { navigator } = this;
    for (let count = 0; this.#wish && this.#wish.from === navigator.shown && !this.#embeddersTrips; count++) {
      const { from, to } = this.#wish;
      this.#wish = undefined;
      if (count === MAX_REDIRECTS)
        return this.warn(`Pages led on at once past the limit of ${MAX_REDIRECTS} redirects`);
      const trip = typeof to === "number" ? navigator.tripThroughHistory(to) : navigator.tripFrom(from, to);
      if (trip) await navigator.go(trip).catch((error: unknown) => this.#reportTrip(trip, error));
    }
  }

  #reportTrip(trip: Trip, error: unknown): void {
    if (error instanceof Superseded || this.#isClosed) return;
    this.warn(causeOf(error));
    this.options.onTripFailed?.(trip, error);
  }

  #traverse(delta: number): Promise<boolean> {
    return this.#inTurn(async () => {
      if (delta && this.navigator.shown?.storage && (await this.threads.page.call("traverse", delta))) return true;
      const trip = this.navigator.tripThroughHistory(delta);
      if (trip) await this.travel(trip);
      return trip !== null;
    });
  }

  #onTrustedPage<Result>(operation: (threads: ViewThreads) => Promise<Result>): Promise<Result> {
    return this.#onPage((threads) => {
      if (!this.navigator.shown?.storage) throw new Error("the page is not trusted, so it has no scripts");
      return operation(threads);
    });
  }

  #onPage<Result>(operation: (threads: ViewThreads) => Promise<Result>): Promise<Result> {
    return this.#inTurn(async () => {
      if (!this.navigator.shown) throw this.#whyNoPage;
      const result = await operation(this.threads);
      if (!this.options.isLive) await this.#followWishes();
      return result;
    });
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

/** The methods that every view offers, and no other. */
export function commonApi(view: ThreadedView): CommonView {
  return {
    get url(): string {
      return view.url;
    },
    reload: () => view.reload(),
    back: () => view.back(),
    forward: () => view.forward(),
    sendInput: (input) => view.sendInput(input),
    evaluate: (source) => view.evaluate(source),
    postMessage: (data) => view.postMessage(data),
    screenshot: () => view.screenshot(),
    dump: (tree) => view.dump(tree),
    stats: () => view.stats(),
    close: () => view.close(),
  };
}
