import type { Agent } from "node:http";
import type { NetworkRequest } from "../../../document/loading/network";
import { withoutCredentials } from "../../../document/loading/urls";
import { ACCEPTED_ENCODINGS } from "./body.node";
import { HttpCache } from "./cache.node";
import type { CookieFile, Cookies, CookieUser } from "./cookies.node";
import { Credentials } from "./credentials.node";
import { type Exchange, type Reply, Transport } from "./transport.node";

export interface HttpSettings {
  readonly userAgent: string;
  /** PEM certificates to trust beside Node's own. */
  readonly certificateAuthority?: string;
  readonly cookieFile?: CookieFile;
  /** The embedder's own headers for an origin, with names in lower case. */
  headersFor(origin: string): Readonly<Record<string, string>>;
}

export type HttpRequest = NetworkRequest & CookieUser & Pick<Exchange, "signal" | "silence">;

/** The connection's own business, which no page decides. */
const RESERVED_HEADER = /^(host|connection|content-length|transfer-encoding|upgrade|expect|cookie|proxy-.*)$/;

/** What the pages of one view share on the web: connections, the cache, cookies and credentials. */
export class HttpClient {
  readonly #transport: Transport;
  readonly #cache = new HttpCache();
  readonly #credentials = new Credentials();
  /** Its list of public suffixes is large, so it waits for the first cookie. */
  #cookies: Cookies | undefined;

  constructor(private readonly settings: HttpSettings) {
    this.#transport = new Transport(settings.certificateAuthority);
  }

  /** One exchange. A redirect is not followed. */
  request(request: HttpRequest): Promise<Reply> {
    const url = Object.assign(withoutCredentials(request.url), { hash: "" });
    const headers = { "accept-encoding": ACCEPTED_ENCODINGS, ...this.headersFor(request) };
    return this.#cache.fetch({ ...request, url, headers }, request.cache, async (exchange) => {
      const reply = await this.#transport.send(exchange);
      if (request.credentials) await this.setCookies(url, reply.headers["set-cookie"] ?? [], request);
      return reply;
    });
  }

  headersFor(request: Pick<HttpRequest, "url" | "headers" | "credentials"> & CookieUser): Record<string, string> {
    const url = new URL(request.url);
    const own = new Map<string, string>();
    for (const [name, value] of request.headers) {
      if (!RESERVED_HEADER.test(name)) own.set(name, own.has(name) ? `${own.get(name)}, ${value}` : value);
    }
    const embedders = this.settings.headersFor(url.origin);
    const headers = {
      accept: "*/*",
      "user-agent": this.settings.userAgent,
      referer: referrerFor(url, request.page),
      authorization: request.credentials && this.#credentials.authorizationFor(url),
      ...embedders,
      cookie: [embedders.cookie, request.credentials && this.cookies(url, request)].filter(Boolean).join("; "),
    };
    return {
      ...Object.fromEntries(Object.entries(headers).filter((header): header is [string, string] => Boolean(header[1]))),
      ...Object.fromEntries(own),
    };
  }

  cookies(url: URL, user: CookieUser): string {
    return this.#cookies?.header(url, user) ?? "";
  }

  async setCookies(url: URL, lines: readonly string[], user: CookieUser): Promise<void> {
    if (lines.length === 0) return;
    const cookies = await this.openCookies();
    for (const line of lines) cookies.set(url, line, user);
  }

  async openCookies(): Promise<Cookies> {
    const { Cookies } = await import("./cookies.node");
    this.#cookies ??= new Cookies(this.settings.cookieFile);
    return this.#cookies;
  }

  agentFor(url: URL): Promise<Agent> {
    return this.#transport.agentFor(url);
  }

  close(): void {
    this.#transport.close();
  }
}

/** https://w3c.github.io/webappsec-referrer-policy/#referrer-policy-strict-origin-when-cross-origin */
function referrerFor(url: URL, page: URL | null): string {
  if (!page || page.protocol === "file:" || (page.protocol === "https:" && url.protocol !== "https:")) return "";
  return page.origin + (page.origin === url.origin ? page.pathname + page.search : "/");
}
