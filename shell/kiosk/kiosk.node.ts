import { causeOf } from "../../document/loading/diagnostics";
import { htmlResource, type PageSource } from "../loading/page-source";
import { Superseded, type Trip } from "../navigation/navigator";
import { type DisplayOptions, threadSettingsOf } from "../node/display-options.node";
import { NodeView, type WebOptions } from "../node/node-view.node";
import type { CommonViewOptions, ViewSize } from "../view";
import { FileWatcher } from "./file-watcher.node";
import { noticePage } from "./notice-page";

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 60_000;

export interface KioskOptions extends CommonViewOptions, WebOptions, DisplayOptions, Partial<ViewSize> {
  readonly page: string;
  readonly root?: string;
  readonly trust?: boolean;
  /** Milliseconds without input after which the start page comes back. */
  readonly idleTime?: number;
  readonly watch?: boolean;
  onWarning(line: string): void;
}

/** A view that looks after itself: it keeps trying for its page, and goes back to it when left alone. */
export class Kiosk {
  readonly view: NodeView;
  readonly #watcher: FileWatcher | undefined;
  #retry: NodeJS.Timeout | undefined;
  #idle: NodeJS.Timeout | undefined;
  #lastFailure = { time: Number.NEGATIVE_INFINITY, wait: 0 };
  /** The notice that stands in for a page, if that is what shows. */
  #notice: unknown;
  #isClosed = false;

  constructor(private readonly options: KioskOptions) {
    if (options.watch) this.#watcher = new FileWatcher(() => void this.#keepTrying(() => this.#again()));
    this.view = new NodeView({
      ...options,
      ...threadSettingsOf(options),
      onFileWanted: (path) => this.#watcher?.add(path),
      onUserActive: () => this.#restartIdleTimer(),
      onPageLost: () => this.#tryLater(() => this.#recover()),
    });
  }

  /** Rejects if there is no display or no such file. A server that does not answer is tried again and again. */
  async start(): Promise<void> {
    const trip = this.#toStart();
    try {
      trip.visit();
    } catch {
      await this.view.travel(trip);
    }
    void this.#keepTrying(() => this.#toStart());
    await this.view.threads.compositor.ready();
  }

  /** If this fails, the old page stays. */
  async open(page: string): Promise<void> {
    await this.view.travel(this.view.navigator.tripTo(page, () => this.view.locate(page, this.options.root)));
    clearTimeout(this.#retry);
  }

  async reload(): Promise<void> {
    await this.view.travel(this.#again());
    clearTimeout(this.#retry);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#retry);
    clearTimeout(this.#idle);
    this.#watcher?.close();
    await this.view.close();
  }

  #toStart(): Trip {
    const { page, root, trust = false } = this.options;
    const locate = (): PageSource => this.view.locateStart(page, root);
    return { ...this.view.navigator.tripTo(page, locate, trust), place: 0, isReload: true };
  }

  #again(): Trip {
    return this.view.navigator.tripThroughHistory(0) ?? this.#toStart();
  }

  /** Another page may have been on its way when the old one was lost. */
  #recover(): void {
    const { isUnderWay, shown } = this.view.navigator;
    if (isUnderWay) this.#tryLater(() => this.#recover());
    else if (!shown) void this.#keepTrying(() => this.#again());
  }

  async #keepTrying(nextTrip: () => Trip): Promise<void> {
    clearTimeout(this.#retry);
    const trip = nextTrip();
    try {
      await this.view.travel(trip);
    } catch (error) {
      if (error instanceof Superseded || this.#isClosed || !(await this.#hasDisplay())) return;
      const seconds = this.#tryLater(() => void this.#keepTrying(nextTrip)) / 1000;
      this.options.onWarning(`${causeOf(error)}. The next try is in ${seconds} s`);
      // A page that has shown keeps the screen, even if only its last frame is left.
      if (this.view.navigator.shown === this.#notice && (this.#notice || !this.view.threads.statsAtLoad)) {
        await this.#showNotice(trip, noticePage(causeOf(error), seconds));
      }
    }
  }

  async #hasDisplay(): Promise<boolean> {
    try {
      await this.view.threads.compositor.ready();
      return true;
    } catch (error) {
      this.options.onEnd?.(error as Error);
      return false;
    }
  }

  async #showNotice(failed: Trip, html: string): Promise<void> {
    try {
      await this.view.travel({ ...failed, document: htmlResource("about:blank", html) });
      this.#notice = this.view.navigator.shown;
    } catch (error) {
      if (!(error instanceof Superseded) && !this.#isClosed) this.options.onWarning(causeOf(error));
    }
  }

  /** Gives the wait, which doubles for as long as failures follow each other. */
  #tryLater(step: () => void): number {
    const { time, wait: lastWait } = this.#lastFailure;
    const isRepeated = performance.now() - time < lastWait + LONGEST_RETRY_MS;
    const wait = isRepeated ? Math.min(lastWait * 2, LONGEST_RETRY_MS) : FIRST_RETRY_MS;
    this.#lastFailure = { time: performance.now(), wait };
    clearTimeout(this.#retry);
    if (!this.#isClosed) this.#retry = setTimeout(step, wait);
    return wait;
  }

  /** The next visitor finds neither the last one's history nor their session. */
  #restartIdleTimer(): void {
    clearTimeout(this.#idle);
    if (!this.options.idleTime || this.#isClosed) return;
    this.#idle = setTimeout(() => {
      this.view.navigator.endSession();
      void this.#keepTrying(() => this.#toStart());
    }, this.options.idleTime);
  }
}
