import type { NetworkRequest, ResponseHead, SocketEvent } from "../../document/loading/network";
import type { Destination, OpenedVideo, Resource } from "../../document/loading/resource";
import { describeUrl } from "../../document/loading/urls";
import type { ConsoleLevel } from "../../document/page/console-level";
import type { Navigation } from "../../document/page/embedder";
import { isOutage, type PageSource } from "../loading/page-source";
import type { OriginStorage, StorageChange, StorageName } from "../storage";
import type { PageHost, PageNews } from "../threads/protocol";
import { PageConnections } from "./page-connections";

/** A page as the history keeps it. */
export interface Visit {
  readonly source: PageSource;
  /** The origin of the page that the user started from, and whether they trust it. */
  readonly start: { readonly origin: string; readonly isTrusted: boolean };
}

/** What a page says that concerns the whole view. */
export interface PageListener {
  warn(line: string): void;
  ignore(line: string): void;
  console(level: ConsoleLevel, text: string): void;
  message(data: unknown): void;
  navigate(from: OpenPage, to: Navigation | number): void;
  addressChanged(page: OpenPage): void;
  tell(page: OpenPage, news: PageNews): void;
}

/** The shell's side of one page: it serves what the page asks for, by that page's own policy. */
export class OpenPage implements PageHost {
  /** Only a page whose scripts run has any. */
  storage: OriginStorage | undefined;
  readonly #loads = new Set<AbortController>();
  /** Null for one that loaded, else the outage that kept it away. */
  readonly #styleSheets = new Map<string, Error | null>();
  readonly #connections = new PageConnections();
  #toldCookies = "";
  #isClosed = false;

  constructor(
    readonly id: number,
    public visit: Visit,
    private readonly isReload: boolean,
    private readonly listener: PageListener,
  ) {}

  get isFetching(): boolean {
    return this.#loads.size > 0;
  }

  get #source(): PageSource {
    return this.visit.source;
  }

  async fetchDocument(form: Navigation["form"]): Promise<Resource> {
    const request = { url: this.#source.url, destination: "document", form, revalidate: this.isReload } as const;
    const document = await this.#load((signal) => this.#source.fetch({ ...request, signal }));
    this.visit = { ...this.visit, source: this.#source.at(document.url) };
    return document;
  }

  /** What `document.cookie` should be from now on. */
  takeCookies(): string {
    this.#toldCookies = this.#source.cookies();
    return this.#toldCookies;
  }

  fetch(url: string, destination: Destination): Promise<Resource> {
    const loading = this.#load((signal) => this.#source.fetch({ url, destination, signal, revalidate: this.isReload }));
    if (destination === "style") {
      loading.then(
        () => this.#styleSheets.set(url, null),
        (error: Error) => isOutage(error) && this.#styleSheets.set(url, error),
      );
    }
    return loading;
  }

  /** Throws if an outage has cost this page a style sheet of its own origin, or one that `old` has. */
  checkStyledAsWellAs(old: OpenPage): void {
    for (const [url, cause] of this.#styleSheets) {
      if (cause && (old.#styleSheets.get(url) === null || new URL(url).origin === this.#source.origin)) {
        throw new Error(`its style sheet ${describeUrl(url)} did not load: ${cause.message}`, { cause });
      }
    }
  }

  openVideo(url: string): Promise<OpenedVideo> {
    return this.#load((signal) => this.#source.openVideo(url, signal));
  }

  async request(id: number, request: NetworkRequest): Promise<ResponseHead> {
    const head = await this.#connections.request(id, this.#source, request);
    this.#tellNewCookies();
    return head;
  }

  readBody(id: number): Promise<Uint8Array | null> {
    return this.#connections.read(id);
  }

  cancelRequest(id: number): void {
    this.#connections.cancel(id);
  }

  openSocket(id: number, url: string, protocols: readonly string[]): void {
    const tell = (event: SocketEvent): void => this.listener.tell(this, { type: "socket", id, event });
    this.#connections.openSocket(id, (listener) => this.#source.openSocket(url, protocols, listener), tell);
  }

  sendOnSocket(id: number, data: string | Uint8Array): void {
    this.#connections.useSocket(id, (socket) => socket.send(data));
  }

  closeSocket(id: number, code?: number, reason?: string): void {
    this.#connections.useSocket(id, (socket) => socket.close(code, reason));
  }

  async setCookie(line: string): Promise<string> {
    await this.#source.setCookie(line);
    return this.takeCookies();
  }

  store(area: StorageName, change: StorageChange): void {
    this.storage?.[area].apply(change);
  }

  navigate(to: Navigation | number): void {
    this.listener.navigate(this, to);
  }

  /** Only within the origin, as `history.pushState` demands. */
  addressChanged(url: string): void {
    if (URL.parse(url)?.origin !== new URL(this.#source.url).origin) return;
    this.visit = { ...this.visit, source: this.#source.at(url) };
    this.listener.addressChanged(this);
  }

  warn(line: string): void {
    this.listener.warn(line);
  }

  ignore(line: string): void {
    this.listener.ignore(line);
  }

  console(level: ConsoleLevel, text: string): void {
    this.listener.console(level, text);
  }

  postMessage(data: unknown): void {
    this.listener.message(data);
  }

  /** Gives up all that is still on the way. */
  close(): void {
    this.#isClosed = true;
    for (const load of this.#loads) load.abort();
    this.#connections.close();
  }

  /** Each load has a signal of its own: on Node, a lasting signal remembers all that were ever derived from it. */
  async #load<Result>(start: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
    if (this.#isClosed) throw new Error("the page is closed");
    const load = new AbortController();
    this.#loads.add(load);
    try {
      return await start(load.signal);
    } finally {
      this.#loads.delete(load);
      this.#tellNewCookies();
    }
  }

  #tellNewCookies(): void {
    const told = this.#toldCookies;
    if (this.storage && this.takeCookies() !== told)
      this.listener.tell(this, { type: "cookies", cookies: this.#toldCookies });
  }
}
