import CachePolicy from "http-cache-semantics";
import type { NetworkRequest } from "../../../document/loading/network";
import type { Exchange, Reply } from "./transport.node";

const MAX_BYTES = 16 * 1024 * 1024;
const MAX_ENTRY_BYTES = 4 * 1024 * 1024;
/** What an entry's URL, headers and policy are taken to cost. */
const ENTRY_OVERHEAD = 2048;
/** A sign must not show an old file because of a guess: without a stated lifetime, a reply is revalidated. */
const POLICY = { shared: false, cacheHeuristic: 0 };
/** A request with one of these asks the server a question of its own. */
const CONDITIONS = ["if-modified-since", "if-none-match", "if-unmodified-since", "if-match", "if-range", "range"];

interface Entry {
  readonly policy: CachePolicy;
  readonly status: number;
  readonly statusText: string;
  readonly body: Uint8Array;
}

/** https://fetch.spec.whatwg.org/#http-network-or-cache-fetch, in memory. The least recently used reply goes first. */
export class HttpCache {
  readonly #entries = new Map<string, Entry>();
  #bytes = 0;

  async fetch(
    exchange: Exchange,
    mode: NetworkRequest["cache"],
    send: (exchange: Exchange) => Promise<Reply>,
  ): Promise<Reply> {
    const { method, headers } = exchange;
    const url = exchange.url.href;
    if (!["GET", "HEAD", "OPTIONS"].includes(method)) this.#remove(url);
    if (method !== "GET" || mode === "no-store" || CONDITIONS.some((name) => name in headers)) return send(exchange);

    const request = { url, method, headers };
    const entry = mode === "reload" ? undefined : this.#entries.get(url);
    const takesStale = mode === "force-cache" || mode === "only-if-cached";
    if (entry && (takesStale || (mode !== "no-cache" && entry.policy.satisfiesWithoutRevalidation(request)))) {
      return this.#serve(url, entry);
    }
    if (mode === "only-if-cached") throw new Error("it is not in the cache");

    const conditional = entry ? (entry.policy.revalidationHeaders(request) as Exchange["headers"]) : headers;
    const reply = await send({ ...exchange, headers: conditional });
    if (entry && reply.status === 304) {
      for await (const _ of reply.body);
      const { policy, matches } = entry.policy.revalidatedPolicy(request, reply);
      return this.#serve(url, matches ? { ...entry, policy } : entry);
    }
    this.#remove(url);
    const policy = new CachePolicy(request, reply, POLICY);
    const canBeUsedAgain = policy.timeToLive() > 0 || "etag" in reply.headers || "last-modified" in reply.headers;
    return policy.storable() && canBeUsedAgain ? { ...reply, body: this.#keepWhileRead(url, policy, reply) } : reply;
  }

  #serve(url: string, entry: Entry): Reply {
    this.#store(url, entry);
    const { policy, status, statusText, body } = entry;
    return { status, statusText, headers: policy.responseHeaders() as Reply["headers"], body: [body], cancel() {} };
  }

  async *#keepWhileRead(url: string, policy: CachePolicy, reply: Reply): AsyncGenerator<Uint8Array> {
    const parts: Uint8Array[] = [];
    let size = 0;
    for await (const part of reply.body) {
      size += part.length;
      if (size <= MAX_ENTRY_BYTES) parts.push(part);
      else parts.length = 0;
      yield part;
    }
    const { status, statusText } = reply;
    if (size <= MAX_ENTRY_BYTES) this.#store(url, { policy, status, statusText, body: Buffer.concat(parts) });
  }

  #store(url: string, entry: Entry): void {
    this.#remove(url);
    this.#entries.set(url, entry);
    this.#bytes += entry.body.length + ENTRY_OVERHEAD;
    for (const oldest of this.#entries.keys()) {
      if (this.#bytes <= MAX_BYTES) break;
      this.#remove(oldest);
    }
  }

  #remove(url: string): void {
    const entry = this.#entries.get(url);
    if (entry) this.#bytes -= entry.body.length + ENTRY_OVERHEAD;
    this.#entries.delete(url);
  }
}
