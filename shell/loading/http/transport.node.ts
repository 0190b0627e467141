import { Agent, type IncomingHttpHeaders, type IncomingMessage, type RequestOptions, request } from "node:http";
import { silenceError } from "../limits";
import { readBody } from "./body.node";
import { proxyFor, proxyHeaders, throughTunnel } from "./proxy.node";

/** TCP's keep-alive finds out that a quiet stream's server has gone. */
const CONNECTIONS = { keepAlive: true, keepAliveMsecs: 30_000, maxSockets: 6 };
const MAX_HEADER_BYTES = 256 * 1024;
const SAFE_METHODS = ["GET", "HEAD", "OPTIONS"];

export interface Exchange {
  /** Without credentials. */
  readonly url: URL;
  readonly method: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: Uint8Array;
  readonly signal: AbortSignal;
  /** Milliseconds that the server may stay silent. */
  readonly silence: number;
}

export interface Reply {
  readonly status: number;
  readonly statusText: string;
  readonly headers: IncomingHttpHeaders;
  /** Decompressed. */
  readonly body: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  cancel(): void;
}

/** Connections: kept alive, through the environment's proxy, and with TLS verified. */
export class Transport {
  readonly #agents = new Map<string, Promise<Agent>>();

  /** `authority` has PEM certificates to trust beside Node's own. */
  constructor(private readonly authority?: string) {}

  async send(exchange: Exchange): Promise<Reply> {
    const message = await this.#request(exchange);
    const { statusCode = 0, statusMessage = "", headers } = message;
    if (headers["content-type"]?.startsWith("text/event-stream")) message.socket.setTimeout(0);
    const body = readBody(message);
    return { status: statusCode, statusText: statusMessage, headers, body, cancel: () => message.destroy() };
  }

  /** For an http(s) URL: an agent that connects straight to its host, or through a tunnel in the proxy. */
  agentFor(url: URL, proxy = proxyFor(url)): Promise<Agent> {
    const key = `${url.protocol} ${proxy}`;
    const agent = this.#agents.get(key) ?? this.#makeAgent(url, proxy);
    this.#agents.set(key, agent);
    return agent;
  }

  close(): void {
    for (const agent of this.#agents.values()) void agent.then((made) => made.destroy());
  }

  async #makeAgent(url: URL, proxy: URL | null): Promise<Agent> {
    const agent = url.protocol === "https:" ? await this.#secureAgent() : new Agent(CONNECTIONS);
    return proxy ? throughTunnel(agent, proxy, await this.agentFor(proxy, null)) : agent;
  }

  async #secureAgent(): Promise<Agent> {
    const [https, tls] = await Promise.all([import("node:https"), import("node:tls")]);
    const ca = this.authority ? [...tls.rootCertificates, this.authority] : undefined;
    return new https.Agent({
      ...CONNECTIONS,
      secureContext: tls.createSecureContext({ ca }),
      rejectUnauthorized: true,
    });
  }

  /** Plain HTTP goes to a proxy as a request for the whole URL, since many open tunnels to port 443 alone. */
  async #route({ url, headers }: Exchange): Promise<[URL, RequestOptions]> {
    const proxy = url.protocol === "http:" && proxyFor(url);
    if (!proxy) return [url, { headers, agent: await this.agentFor(url) }];
    const path = url.origin + url.pathname + url.search;
    const agent = await this.agentFor(proxy, null);
    return [new URL(proxy.origin), { path, agent, headers: { ...headers, ...proxyHeaders(proxy, url.host) } }];
  }

  async #request(exchange: Exchange): Promise<IncomingMessage> {
    const { method, body, signal, silence } = exchange;
    const [target, route] = await this.#route(exchange);
    return new Promise((resolve, reject) => {
      let message: IncomingMessage | undefined;
      const options = { ...route, method, signal, timeout: silence, maxHeaderSize: MAX_HEADER_BYTES };
      const outgoing = request(target, options, (incoming) => {
        message = incoming;
        resolve(incoming);
      });
      outgoing.on("timeout", () => (message ?? outgoing).destroy(silenceError(silence)));
      outgoing.on("error", (error: NodeJS.ErrnoException) => {
        // A server may close an idle connection just as it is used again.
        const wasStale = !message && outgoing.reusedSocket && error.code === "ECONNRESET";
        if (wasStale && SAFE_METHODS.includes(method)) resolve(this.#request(exchange));
        else reject(error);
      });
      // A request that still waits for a connection would only report its end once it has one.
      const abort = (): void => reject(signal.reason);
      signal.addEventListener("abort", abort);
      for (const end of ["response", "close"]) outgoing.on(end, () => signal.removeEventListener("abort", abort));
      outgoing.end(body);
    });
  }
}
