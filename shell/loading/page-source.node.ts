import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { NetworkRequest, NetworkResponse, Socket, SocketEvent } from "../../document/loading/network";
import type { OpenedVideo, Resource } from "../../document/loading/resource";
import type { Reply } from "./http/transport.node";
import { SCRIPT_SILENCE } from "./limits";
import { locatePage } from "./page-location.node";
import { Outage, type PageSource, Refusal, type ResourceRequest, readVideo } from "./page-source";
import { RootFolder } from "./root-folder.node";
import { describeSystemError, inPlainWords, plainError } from "./system-errors.node";
import type { Web } from "./web.node";

export interface LoadingContext {
  readonly web: Web;
  /** Hears of each file that a page is made of, whether or not it exists. */
  onFileWanted?(path: string): void;
}

/** A local page reads its root folder and the web. A remote page reads the web alone. */
export class NodePageSource implements PageSource {
  readonly url: string;
  readonly origin: string;

  /** For what a user names as a page. */
  static locate(context: LoadingContext, page: string, root?: string): NodePageSource {
    try {
      const url = locatePage(page);
      return new NodePageSource(
        context,
        url,
        url.protocol === "file:" ? chooseRoot(fileURLToPath(url), root) : null,
        null,
      );
    } catch (error) {
      throw plainError(error);
    }
  }

  private constructor(
    private readonly context: LoadingContext,
    private readonly address: URL,
    private readonly root: RootFolder | null,
    /** The page that led here. */
    private readonly referrer: URL | null,
  ) {
    this.url = address.href;
    this.origin = root?.origin ?? address.origin;
  }

  follow(url: string): PageSource {
    const target = new URL(url);
    return new NodePageSource(this.context, target, this.#rootFor(target), this.address);
  }

  at(url: string): PageSource {
    const target = new URL(url);
    return new NodePageSource(this.context, target, this.#rootFor(target), null);
  }

  fetch(request: ResourceRequest): Promise<Resource> {
    return inPlainWords(async () => {
      const isDocument = request.destination === "document";
      const root = this.#rootFor(new URL(request.url));
      if (root) this.context.onFileWanted?.(root.pathInside(request.url));
      if (root) return isDocument ? root.readPage(request.url) : root.read(request.url);
      const { fetchResource } = await import("./http/fetch-resource.node");
      const page = isDocument ? this.referrer : this.address;
      return fetchResource(await this.context.web.client(), request, page).catch((error: unknown) => {
        throw error instanceof Refusal ? error : new Outage(describeSystemError(error));
      });
    });
  }

  /** A local video is never read whole: the decoder gets its real path, once that has passed the root's check. */
  async openVideo(url: string, signal: AbortSignal, through: PageSource = this): Promise<OpenedVideo> {
    const path = url.startsWith("file:") ? this.root?.locate(url) : undefined;
    const source = path ? { url: pathToFileURL(path).href } : await readVideo(url, through, signal);
    const { width, height, duration } = await (await import("../video/ffprobe.node")).probeVideo(source);
    return { source, width, height, duration };
  }

  request(request: NetworkRequest, signal: AbortSignal): Promise<NetworkResponse> {
    return inPlainWords(async () => {
      const root = this.#rootFor(new URL(request.url));
      if (root) return responseOf(request.url, fileReply(await root.read(request.url), request.method));
      const context = { page: this.address, as: "request", signal, silence: SCRIPT_SILENCE } as const;
      return responseOf(request.url, await (await this.context.web.client()).request({ ...request, ...context }));
    });
  }

  async openSocket(url: string, protocols: readonly string[], listener: (event: SocketEvent) => void): Promise<Socket> {
    if (!/^wss?:/.test(url)) throw new Error("it is not a ws: or wss: URL");
    const { connectSocket } = await import("./http/web-socket.node");
    return connectSocket(await this.context.web.client(), { url, protocols, page: this.address }, listener);
  }

  cookies(): string {
    return this.root
      ? ""
      : (this.context.web.started?.cookies(this.address, { page: this.address, as: "script" }) ?? "");
  }

  async setCookie(line: string): Promise<void> {
    if (!this.root)
      await this.context.web.started?.setCookies(this.address, [line], { page: this.address, as: "script" });
  }

  /** The folder through which this page reads a URL, or null for the web. Throws where it may not read it at all. */
  #rootFor({ protocol }: URL): RootFolder | null {
    if (protocol === "http:" || protocol === "https:") return null;
    if (protocol !== "file:") throw new Error(`${protocol} URLs are not supported`);
    if (!this.root) throw new Error("a remote page may not read local files");
    return this.root;
  }
}

function chooseRoot(page: string, chosen: string | undefined): RootFolder {
  const root = new RootFolder(chosen ?? process.cwd());
  if (root.holds(page)) return root;
  if (chosen !== undefined) throw new Error(`it is outside the root folder ${chosen}`);
  return new RootFolder(dirname(page));
}

function fileReply({ bytes, mimeType }: Resource, method: string): Reply {
  if (method !== "GET" && method !== "HEAD") throw new Error(`a file cannot answer ${method}`);
  const headers = { "content-type": mimeType || undefined, "content-length": String(bytes.length) };
  return { status: 200, statusText: "OK", headers, body: method === "GET" ? [bytes] : [], cancel() {} };
}

function responseOf(url: string, { status, statusText, headers, body, cancel }: Reply): NetworkResponse {
  const parts = Symbol.asyncIterator in body ? body[Symbol.asyncIterator]() : body[Symbol.iterator]();
  return {
    url,
    status,
    statusText,
    // Node joins repeated headers, and gives a list for `set-cookie` alone.
    headers: Object.entries(headers).filter((header): header is [string, string] => typeof header[1] === "string"),
    isChecked: false,
    read: () => inPlainWords(async () => (await parts.next()).value ?? null),
    cancel,
  };
}
