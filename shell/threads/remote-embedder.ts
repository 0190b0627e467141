import type { Network, NetworkRequest, NetworkResponse, Socket, SocketEvent } from "../../document/loading/network";
import type { ConsoleLevel } from "../../document/page/console-level";
import type { Embedder, Navigation } from "../../document/page/embedder";
import { MemoryStorage, type StorageName } from "../storage";
import type { Arguments, Channel, Result } from "./channel";
import { ConsoleRate } from "./console-rate";
import type { PageHost, PageNews, PageRouter, PageSettings } from "./protocol";

const EXPIRES = /;\s*expires=([^;]*)/i;
const MAX_AGE = /;\s*max-age=\s*(-?\d+)/i;

/** The shell as one page sees it, from the page's thread. */
export class RemoteEmbedder implements Embedder {
  readonly userAgent: string;
  readonly localStorage: MemoryStorage;
  readonly sessionStorage: MemoryStorage;
  readonly network: Network = {
    request: (request, signal) => this.#request(request, signal),
    openSocket: (url, protocols, listener) => this.#openSocket(url, protocols, listener),
  };
  readonly #page: number;
  readonly #sockets = new Map<number, (event: SocketEvent) => void>();
  readonly #consoleRate = new ConsoleRate((notice) => this.tell("console", "warn", notice));
  #cookies: string;
  #lastId = 0;
  #cookieWrites = 0;

  constructor(
    private readonly shell: Channel<PageRouter>,
    { id, userAgent, scripting }: PageSettings,
  ) {
    const storage = (area: StorageName): MemoryStorage =>
      new MemoryStorage(scripting?.[area], (change) => this.tell("store", area, change));
    this.#page = id;
    this.userAgent = userAgent;
    this.localStorage = storage("localStorage");
    this.sessionStorage = storage("sessionStorage");
    this.#cookies = scripting?.cookies ?? "";
  }

  get cookie(): string {
    return this.#cookies;
  }

  /** A script reads its cookie back at once, so this guesses the result until the shell's jar has decided. */
  set cookie(line: string) {
    this.#cookies = withCookie(this.#cookies, line);
    this.#cookieWrites++;
    void this.ask("setCookie", line).then((cookies) => {
      if (--this.#cookieWrites === 0) this.#cookies = cookies;
    });
  }

  navigate(navigation: Navigation): void {
    this.tell("navigate", navigation);
  }

  traverse(delta: number): void {
    this.tell("navigate", delta);
  }

  addressChanged(url: string): void {
    this.tell("addressChanged", url);
  }

  console(level: ConsoleLevel, text: string): void {
    const admitted = this.#consoleRate.admit(text, performance.now());
    if (admitted !== null) this.tell("console", level, admitted);
  }

  postMessage(data: unknown): void {
    this.tell("postMessage", data);
  }

  receive(news: PageNews): void {
    if (news.type === "socket") {
      const listener = this.#sockets.get(news.id);
      if (news.event.type === "close") this.#sockets.delete(news.id);
      listener?.(news.event);
    } else if (this.#cookieWrites === 0) {
      this.#cookies = news.cookies;
    }
  }

  async ask<Name extends keyof PageHost>(
    method: Name,
    ...args: Arguments<PageHost[Name]>
  ): Promise<Result<PageHost[Name]>> {
    const result = await this.shell.call("fromPage", this.#page, method, args);
    // The shell has closed this page, whose work can simply stop here.
    return result === undefined ? new Promise(() => {}) : (result as Result<PageHost[Name]>);
  }

  tell<Name extends keyof PageHost>(method: Name, ...args: Arguments<PageHost[Name]>): void {
    this.shell.notify("fromPage", this.#page, method, args);
  }

  async #request(request: NetworkRequest, signal?: AbortSignal): Promise<NetworkResponse> {
    signal?.throwIfAborted();
    const id = ++this.#lastId;
    const finish = (): void => signal?.removeEventListener("abort", cancel);
    const cancel = (): void => {
      finish();
      this.tell("cancelRequest", id);
    };
    const fail = (error: unknown): never => {
      finish();
      throw error;
    };
    const read = async (): Promise<Uint8Array | null> => {
      const part = await this.ask("readBody", id).catch(fail);
      signal?.throwIfAborted();
      if (!part) finish();
      return part;
    };
    signal?.addEventListener("abort", cancel);
    return { ...(await this.ask("request", id, request).catch(fail)), read, cancel };
  }

  #openSocket(url: string, protocols: readonly string[], listener: (event: SocketEvent) => void): Socket {
    const id = ++this.#lastId;
    this.#sockets.set(id, listener);
    this.tell("openSocket", id, url, protocols);
    return {
      send: (data) => this.tell("sendOnSocket", id, data),
      close: (code, reason) => this.tell("closeSocket", id, code, reason),
    };
  }
}

function withCookie(cookies: string, line: string): string {
  const pair = line.split(";", 1)[0].trim();
  const nameOf = (cookie: string): string => cookie.slice(0, cookie.indexOf("=") + 1);
  const maxAge = MAX_AGE.exec(line)?.[1];
  const isExpired = maxAge ? Number(maxAge) <= 0 : Date.parse(EXPIRES.exec(line)?.[1] ?? "") <= Date.now();
  const others = cookies.split("; ").filter((cookie) => cookie && nameOf(cookie) !== nameOf(pair));
  return (isExpired ? others : [...others, pair]).join("; ");
}
