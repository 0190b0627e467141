import { causeOf } from "../../document/loading/diagnostics";
import { htmlResource, isOutage, type PageSource } from "../loading/page-source";
import { Superseded, type Trip } from "../navigation/navigator";
import { threadSettingsOf } from "../node/display-options.node";
import { NodeView } from "../node/node-view.node";
import type { StartPageCopy } from "../store/start-page-copy.node";
import type { StoredData } from "../store/stored-data.node";
import type { CommonViewOptions, ViewSize } from "../view";
import type { DisplayOptions, WebOptions } from "../view.node";
import { FileWatcher } from "./file-watcher.node";
import { noticePage } from "./notice-page";
import { Retry } from "./retry";
import { Watchdog, type WatchdogOptions } from "./watchdog.node";

/** How long the display stays empty for the web's sake, when there is a stored copy to show. */
const WAIT_FOR_WEB_MS = 1500;

export interface KioskOptions
  extends Omit<CommonViewOptions, "timeLimit">,
    WebOptions,
    DisplayOptions,
    WatchdogOptions,
    Partial<ViewSize> {
  readonly page: string;
  readonly root?: string;
  readonly trust?: boolean;
  /** Milliseconds without input after which the start page comes back. */
  readonly idleTime?: number;
  readonly watch?: boolean;
  readonly data?: StoredData;
  /** A thread that is lost ends the kiosk, and is not replaced. */
  readonly endsOnFailure?: boolean;
  onWarning(line: string): void;
}

/** A view that looks after itself: it keeps trying for its page, and goes back to it when left alone. */
export class Kiosk {
  readonly view: NodeView;
  readonly #watcher: FileWatcher | undefined;
  readonly #watchdog: Watchdog;
  readonly #retry = new Retry();
  #copy: StartPageCopy | undefined;
  #idle: NodeJS.Timeout | undefined;
  /** The notice that stands in for a page, if that is what shows. */
  #notice: unknown;
  /** What waits to be tried again is a link, which is of no use once the visitor has gone on. */
  #retriesLink = false;
  #isClosed = false;

  constructor(private readonly options: KioskOptions) {
    if (options.watch) this.#watcher = new FileWatcher(() => void this.#keepTrying(() => this.#again()));
    this.view = new NodeView({
      ...options,
      ...threadSettingsOf(options),
      onFileWanted: (path) => this.#watcher?.add(path),
      onUserActive: () => this.#noteActivity(),
      onPageLost: (error) => this.#recover(error),
      onTripFailed: (trip, error) => this.#retryOutage(trip, error),
    });
    this.#watchdog = new Watchdog(this.view.threads, options);
  }

  /** Rejects if there is no display or no such file. A server that does not answer is tried again and again. */
  async start(): Promise<void> {
    const trip = this.#toStart();
    try {
      const { url } = trip.visit().source;
      this.#copy = this.options.data?.copyOf(url);
    } catch {
      await this.view.travel(trip);
    }
    void this.#keepTrying(() => this.#toStart());
    await this.view.threads.compositor.ready();
  }

  /** If this fails, the old page stays. */
  open(page: string): Promise<void> {
    return this.#obey(this.view.navigator.tripTo(page, () => this.view.locate(page, this.options.root)));
  }

  reload(): Promise<void> {
    return this.#obey(this.#again());
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#retry.close();
    this.#watchdog.close();
    clearTimeout(this.#idle);
    this.#watcher?.close();
    await this.view.close();
  }

  /** A page that has shown keeps the screen, even if only its last frame is left. */
  get #lacksPage(): boolean {
    const { navigator, threads } = this.view;
    return navigator.shown === this.#notice && (this.#notice !== undefined || !threads.statsAtLoad);
  }

  #toStart(): Trip {
    const { page, root, trust = false } = this.options;
    const locate = (): PageSource => {
      const source = this.view.locateStart(page, root);
      return this.#copy?.recording(source) ?? source;
    };
    return { ...this.view.navigator.tripTo(page, locate, trust), place: 0, isReload: true };
  }

  #again(): Trip {
    return this.view.navigator.tripThroughHistory(0) ?? this.#toStart();
  }

  async #obey(trip: Trip): Promise<void> {
    try {
      await this.view.travel(trip);
      this.#retry.reset();
    } catch (error) {
      this.#retryOutage(trip, error);
      throw error;
    }
  }

  async #keepTrying(nextTrip: () => Trip): Promise<void> {
    this.#retry.cancel();
    this.#retriesLink = false;
    const trip = nextTrip();
    const again = (): void => void this.#keepTrying(nextTrip);
    const impatience = setTimeout(() => this.#showCopy().then((isShown) => isShown && again()), WAIT_FOR_WEB_MS);
    try {
      await this.view.travel(trip).finally(() => clearTimeout(impatience));
    } catch (error) {
      if (error instanceof Superseded || this.#isClosed || !(await this.#hasDisplay())) return;
      const hasCopy = await this.#showCopy(true);
      const seconds = this.#retry.later(again);
      this.options.onWarning(`${causeOf(error)}. The next try is in ${seconds} s`);
      if (!hasCopy && this.#lacksPage) await this.#showNotice(trip, noticePage(causeOf(error), seconds));
    }
  }

  #retryOutage(trip: Trip, error: unknown): void {
    if (error instanceof Superseded || trip.form || !isOutage(error)) return;
    const { shown } = this.view.navigator;
    this.#retriesLink = Boolean(trip.isFromPage && !trip.isReload);
    this.#retry.later(() => {
      if (this.view.navigator.shown === shown) this.view.travel(trip).catch((next) => this.#retryOutage(trip, next));
    });
  }

  #recover(error: Error): void {
    if (this.options.endsOnFailure) this.options.onEnd?.(new Error(`Ending, since ${error.message}`));
    else this.#retry.later(() => this.#bringBack());
  }

  /** Another page may have been on its way when the old one was lost. */
  #bringBack(): void {
    const { isUnderWay, shown } = this.view.navigator;
    if (isUnderWay) this.#retry.later(() => this.#bringBack());
    else if (!shown) void this.#keepTrying(() => this.#again());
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

  /** Only where no page is running. Unless the web `hasFailed`, a page that is being built from it is left to finish. */
  async #showCopy(hasFailed = false): Promise<boolean> {
    const { navigator } = this.view;
    const isWanted = (!navigator.shown || navigator.shown === this.#notice) && (hasFailed || navigator.isFetching);
    const trip = isWanted && this.#copy?.replaying(this.#toStart());
    if (!trip || !(await this.#standIn(trip))) return false;
    this.options.onWarning("Showing the stored copy of the page, until its server answers");
    return true;
  }

  async #showNotice(failed: Trip, html: string): Promise<void> {
    const isShown = await this.#standIn({ ...failed, document: htmlResource("about:blank", html) });
    if (isShown) this.#notice = this.view.navigator.shown;
  }

  async #standIn(trip: Trip): Promise<boolean> {
    try {
      await this.view.travel(trip);
      return true;
    } catch (error) {
      if (!(error instanceof Superseded) && !this.#isClosed) this.options.onWarning(causeOf(error));
      return false;
    }
  }

  /** After the idle time, the next visitor finds neither the last one's history nor their session. */
  #noteActivity(): void {
    if (this.#retriesLink) this.#retry.cancel();
    clearTimeout(this.#idle);
    if (!this.options.idleTime || this.#isClosed) return;
    this.#idle = setTimeout(() => {
      this.view.navigator.endSession();
      void this.#keepTrying(() => this.#toStart());
    }, this.options.idleTime);
  }
}
