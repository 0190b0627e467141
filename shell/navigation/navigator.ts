import { asOneLine, causeOf } from "../../document/loading/diagnostics";
import type { Resource } from "../../document/loading/resource";
import { describeUrl } from "../../document/loading/urls";
import type { Navigation } from "../../document/page/embedder";
import type { PageSource } from "../loading/page-source";
import { type MemoryStorage, newSession, type OriginStorage } from "../storage";
import type { PageRouter, ScriptingState } from "../threads/protocol";
import { OpenPage, type PageListener, type Visit } from "./open-page";
import { OriginList } from "./origins";
import { type HistoryPlace, SessionHistory } from "./session-history";

/** The threads' part in a navigation. */
export interface PageBuilder {
  /** Builds the page, unseen, as far as its first frame. Gives the step that puts it in the old one's place. */
  prepare(id: number, document: Resource, scripting: ScriptingState | null): Promise<() => Promise<void>>;
  discard(id: number): void;
}

export interface NavigationPolicy {
  /** Scripts run in pages from these, beside a start page that is trusted. */
  readonly trustOrigins?: readonly string[];
  /** Where given, a page may lead only to these and to the start page's origin. */
  readonly allowOrigins?: readonly string[];
  /** Someone may be watching, so a page that an outage has left half-styled does not replace another. */
  readonly isLive?: boolean;
  /** Where `localStorage` outlasts the view. */
  readonly data?: { localStorageOf(origin: string): MemoryStorage };
}

export interface Trip {
  /** The page as messages call it. */
  readonly name: string;
  /** Throws where the trip may not be made. */
  visit(): Visit;
  readonly place: HistoryPlace;
  readonly form?: Navigation["form"];
  readonly isReload?: boolean;
  /** Stands in for the document, which is then not fetched. */
  readonly document?: Resource;
  /** The page asked for it, and not the embedder, so the list of allowed origins holds. */
  readonly isFromPage?: boolean;
}

/** A navigation that gave way to a later one. */
export class Superseded extends Error {}

/** Which page shows, which is on its way, and what each may do. The old page stays until the new one has a frame. */
export class Navigator {
  readonly #trusted: OriginList;
  readonly #allowed: OriginList | undefined;
  readonly #storage = new Map<string, OriginStorage>();
  readonly #listener: PageListener;
  #history = new SessionHistory<Visit>();
  #shown: OpenPage | undefined;
  #coming: OpenPage | undefined;
  #lastId = 0;

  constructor(
    private readonly builder: () => PageBuilder,
    private readonly policy: NavigationPolicy,
    listener: Omit<PageListener, "addressChanged">,
  ) {
    const { trustOrigins = [], allowOrigins } = policy;
    this.#trusted = new OriginList(trustOrigins);
    this.#allowed = allowOrigins && new OriginList(allowOrigins);
    this.#listener = {
      ...listener,
      addressChanged: (page) => page === this.#shown && this.#history.put(page.visit, 0),
    };
  }

  get shown(): OpenPage | undefined {
    return this.#shown;
  }

  get isUnderWay(): boolean {
    return this.#coming !== undefined;
  }

  get isFetching(): boolean {
    return Boolean(this.#shown?.isFetching || this.#coming?.isFetching);
  }

  /** Serves the page's thread. What a closed page still says is dropped. */
  readonly router: PageRouter = {
    fromPage: (id, method, args) => {
      const page = [this.#shown, this.#coming].find((open) => open?.id === id);
      return page && Reflect.apply(page[method], page, args);
    },
  };

  /** To a page that the embedder names. Without `isTrusted` it keeps the start page that there is. */
  tripTo(name: string, locate: () => PageSource, isTrusted?: boolean): Trip {
    const visit = (): Visit => {
      const source = locate();
      const kept = isTrusted === undefined ? this.#history.at(0)?.start : undefined;
      return { source, start: kept ?? { origin: source.origin, isTrusted: isTrusted ?? false } };
    };
    return { name, visit, place: "push" };
  }

  /** Back, forward, or for 0 to the same page again. Null where the history ends sooner. */
  tripThroughHistory(delta: number): Trip | null {
    const visit = this.#history.at(delta);
    return visit ? { name: visit.source.url, visit: () => visit, place: delta, isReload: delta === 0 } : null;
  }

  tripFrom({ visit: { source, start } }: OpenPage, { url, replace, form }: Navigation): Trip {
    const isSamePage = url === source.url && !form;
    const visit = (): Visit => ({ source: source.follow(url), start });
    return {
      name: url,
      visit,
      place: replace || isSamePage ? 0 : "push",
      form,
      isReload: isSamePage,
      isFromPage: true,
    };
  }

  /** If this fails, the old page stays. */
  async go(trip: Trip): Promise<void> {
    let page: OpenPage | undefined;
    try {
      const visit = trip.visit();
      if (trip.isFromPage) this.#checkAllowed(visit);
      page = new OpenPage(++this.#lastId, visit, trip.isReload ?? false, this.#listener);
      this.#dropComing();
      this.#coming = page;
      await this.#bring(page, trip);
    } catch (cause) {
      const isSuperseded = page && page !== this.#coming && page !== this.#shown;
      if (page === this.#coming) this.#dropComing();
      const line = `Cannot load ${describeUrl(trip.name)}: ${isSuperseded ? "another page was asked for" : causeOf(cause)}`;
      throw new (isSuperseded ? Superseded : Error)(asOneLine(line), { cause });
    }
  }

  /** The shown page's thread is gone. Its entry in the history stays, to be loaded again. */
  dropShown(): void {
    this.#shown?.close();
    this.#shown = undefined;
  }

  /** Leaves nothing of earlier pages for the next to find. */
  forget(): void {
    this.#storage.clear();
    this.#history = new SessionHistory();
  }

  /** As when a browser's tab is closed and another opened, for the next page that is loaded. */
  endSession(): void {
    for (const [origin, { localStorage }] of this.#storage) this.#storage.set(origin, newSession(localStorage));
    this.#history = new SessionHistory();
  }

  close(): void {
    this.dropShown();
    this.#dropComing();
  }

  #dropComing(): void {
    if (!this.#coming) return;
    this.#coming.close();
    this.builder().discard(this.#coming.id);
    this.#coming = undefined;
  }

  async #bring(page: OpenPage, trip: Trip): Promise<void> {
    const document = trip.document ?? (await page.fetchDocument(trip.form));
    if (trip.isFromPage) this.#checkAllowed(page.visit);
    if (page !== this.#coming) throw new Superseded();
    const show = await this.builder().prepare(page.id, document, this.#scriptingFor(page));
    if (page !== this.#coming) throw new Superseded();
    if (this.policy.isLive && this.#shown) page.checkStyledAsWellAs(this.#shown);
    this.dropShown();
    [this.#shown, this.#coming] = [page, undefined];
    this.#history.put(page.visit, trip.place);
    await show();
    page.visit.source.shown?.();
  }

  #checkAllowed({ source, start }: Visit): void {
    if (!this.#allowed || source.origin === start.origin || this.#allowed.has(source.origin)) return;
    throw new Error(`${source.origin} is not an allowed origin (--allow-origin adds one)`);
  }

  /** Trust goes by where the document came from in the end, so that no link or redirect carries it elsewhere. */
  #scriptingFor(page: OpenPage): ScriptingState | null {
    const { source, start } = page.visit;
    if (!(start.isTrusted && source.origin === start.origin) && !this.#trusted.has(source.origin)) return null;
    page.storage = this.#storage.get(source.origin) ?? newSession(this.policy.data?.localStorageOf(source.origin));
    this.#storage.set(source.origin, page.storage);
    const { localStorage, sessionStorage } = page.storage;
    return { cookies: page.takeCookies(), localStorage: localStorage.items, sessionStorage: sessionStorage.items };
  }
}
