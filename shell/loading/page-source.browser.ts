import { parseContentType } from "../../document/loading/content-type";
import type { NetworkRequest, NetworkResponse, Socket, SocketEvent } from "../../document/loading/network";
import type { OpenedVideo, Resource } from "../../document/loading/resource";
import { withoutFragment } from "../../document/loading/urls";
import { checkResourceSize, TIME_LIMITS } from "./limits";
import { htmlResource, type PageSource, type ResourceRequest, readVideo } from "./page-source";

type Bytes = Uint8Array<ArrayBuffer>;

/** Loads with the browser's `fetch`, so the embedding page's origin and CORS are the policy. */
export class BrowserPageSource implements PageSource {
  readonly url: string;
  readonly origin: string;

  /** `html`, where given, stands in for the document at `page`. */
  constructor(
    page: string,
    private readonly html?: string,
  ) {
    ({ href: this.url, origin: this.origin } = new URL(page, document.baseURI));
  }

  follow(url: string): PageSource {
    if (!/^https?:/.test(url)) throw new Error(`${new URL(url).protocol} URLs are not supported`);
    return withoutFragment(url) === withoutFragment(this.url) ? this.at(url) : new BrowserPageSource(url);
  }

  at(url: string): PageSource {
    return new BrowserPageSource(url, this.html);
  }

  async fetch({ url, destination, signal, form, revalidate }: ResourceRequest): Promise<Resource> {
    if (destination === "document" && this.html !== undefined) return htmlResource(url, this.html);
    const deadline = AbortSignal.timeout(TIME_LIMITS.total);
    const post = form && { method: "POST", headers: { "content-type": form.contentType }, body: form.body as Bytes };
    try {
      const cache = revalidate ? "no-cache" : "default";
      return await read(await fetch(url, { ...post, cache, signal: AbortSignal.any([signal, deadline]) }));
    } catch (error) {
      if (deadline.aborted) throw new Error(`it passed the limit of ${TIME_LIMITS.total / 1000} s for a load`);
      return throwPlainly(error);
    }
  }

  async openVideo(url: string, signal: AbortSignal): Promise<OpenedVideo> {
    const [source, { naturalSizeOf, openTrack }] = await Promise.all([
      readVideo(url, this, signal),
      import("../video/demux.browser"),
    ]);
    const track = await openTrack(source);
    return { source, ...(await naturalSizeOf(track)), duration: (await track.computeDuration()) * 1000 };
  }

  async request(request: NetworkRequest, signal: AbortSignal): Promise<NetworkResponse> {
    const { url, status, statusText, headers, body } = await fetch(request.url, {
      method: request.method,
      headers: request.headers as [string, string][],
      body: request.body as Bytes | undefined,
      cache: request.cache,
      credentials: request.credentials ? "same-origin" : "omit",
      signal,
    }).catch(throwPlainly);
    const reader = body?.getReader();
    return {
      ...{ url, status, statusText, headers: [...headers], isChecked: true },
      read: async () => (await reader?.read().catch(throwPlainly))?.value ?? null,
      cancel: () => void reader?.cancel().catch(() => {}),
    };
  }

  async openSocket(url: string, protocols: readonly string[], listener: (event: SocketEvent) => void): Promise<Socket> {
    const socket = new WebSocket(url, [...protocols]);
    socket.binaryType = "arraybuffer";
    socket.onopen = () => listener({ type: "open", protocol: socket.protocol, extensions: socket.extensions });
    socket.onmessage = ({ data }) =>
      listener({ type: "message", data: typeof data === "string" ? data : new Uint8Array(data) });
    socket.onerror = () => listener({ type: "error", cause: "the connection failed" });
    socket.onclose = ({ code, reason, wasClean }) => listener({ type: "close", code, reason, wasClean });
    return socket as Socket;
  }

  /** The embedding page's cookies are not the shown page's to read or write. */
  cookies(): string {
    return "";
  }

  async setCookie(): Promise<void> {}
}

function throwPlainly(error: unknown): never {
  throw error instanceof TypeError ? new Error("the network failed, or CORS does not allow it") : error;
}

async function read(response: Response): Promise<Resource> {
  const { url, headers } = response;
  if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`);
  checkResourceSize(Number(headers.get("content-length")));
  const bytes = new Uint8Array(await response.arrayBuffer());
  checkResourceSize(bytes.length);
  return { url, bytes, ...parseContentType(headers.get("content-type") ?? "") };
}
