import type {
  NetworkRequest,
  NetworkResponse,
  ResponseHead,
  Socket,
  SocketEvent,
} from "../../document/loading/network";
import type { OpenedVideo, Resource } from "../../document/loading/resource";
import { isOutage, type PageSource, type ResourceRequest } from "../loading/page-source";
import type { PageCopy, Recording } from "./page-copy.node";

/** A larger reply to a script is taken for a stream or a download, and not for the page's data. */
const MAX_REPLY_BYTES = 2 * 1024 * 1024;
const DOCUMENT = "document";

type ResourceHead = Omit<Resource, "bytes">;

/** The start page's source. It records what the page gets from the web, and answers from the copy in an outage. */
export class CopyingSource implements PageSource {
  readonly url: string;
  readonly origin: string;
  /** For the page whose document was fetched last, which gets its own source through `at`. */
  #next: Recording | undefined;
  readonly #replayed = new Set<string>();

  /** With no `recording`, the page came from the copy, and its parts are looked for there first. */
  constructor(
    private readonly inner: PageSource,
    private readonly copy: PageCopy,
    private readonly recording?: Recording,
  ) {
    this.url = inner.url;
    this.origin = inner.origin;
  }

  static storedDocument(copy: PageCopy): Resource | null {
    return storedResource(copy, DOCUMENT);
  }

  follow(url: string): PageSource {
    const next = this.inner.follow(url);
    return url === this.url ? new CopyingSource(next, this.copy) : next;
  }

  at(url: string): PageSource {
    const recording = this.#next ?? this.recording;
    this.#next = undefined;
    return new CopyingSource(this.inner.at(url), this.copy, recording);
  }

  shown(): void {
    if (this.recording) this.copy.keep(this.recording);
  }

  async fetch(request: ResourceRequest): Promise<Resource> {
    if (request.destination === "document") return this.#fetchDocument(request);
    if (!isRemote(request.url)) return this.inner.fetch(request);
    const key = `resource ${request.url}`;
    const resource = (!this.recording && storedResource(this.copy, key)) || (await this.#fetchOrRecall(request, key));
    return record(this.recording, key, resource);
  }

  async request(request: NetworkRequest, signal: AbortSignal): Promise<NetworkResponse> {
    const isPlainGet = request.method === "GET" && !request.headers.some(([name]) => /^(range|if-)/.test(name));
    if (!isPlainGet || !isRemote(request.url)) return this.inner.request(request, signal);
    const key = `reply ${request.url}`;
    // The copy's data is for starting with. After that the page must hear of the outage, or it would show old data as new.
    const stored = this.recording || this.#replayed.has(key) ? null : this.copy.get<ResponseHead>(key);
    if (stored) {
      this.#replayed.add(key);
      const parts = [stored.bytes];
      return { ...stored.head, read: async () => parts.pop() ?? null, cancel() {} };
    }
    const response = await this.inner.request(request, signal);
    return response.status === 200 ? this.#recordWhileRead(key, response) : response;
  }

  openVideo(url: string, signal: AbortSignal): Promise<OpenedVideo> {
    return this.inner.openVideo(url, signal, this);
  }

  openSocket(url: string, protocols: readonly string[], listener: (event: SocketEvent) => void): Promise<Socket> {
    return this.inner.openSocket(url, protocols, listener);
  }

  cookies(): string {
    return this.inner.cookies();
  }

  setCookie(line: string): Promise<void> {
    return this.inner.setCookie(line);
  }

  async #fetchDocument(request: ResourceRequest): Promise<Resource> {
    const document = await this.inner.fetch(request);
    this.#next = this.copy.record();
    this.#next.isPartial = request.form !== undefined;
    return isRemote(document.url) ? record(this.#next, DOCUMENT, document) : document;
  }

  async #fetchOrRecall(request: ResourceRequest, key: string): Promise<Resource> {
    try {
      return await this.inner.fetch(request);
    } catch (error) {
      if (request.signal.aborted || !isOutage(error)) throw error;
      const stored = storedResource(this.copy, key);
      if (stored) return stored;
      if (this.recording && new URL(request.url).origin === this.origin) this.recording.isPartial = true;
      throw error;
    }
  }

  #recordWhileRead(key: string, response: NetworkResponse): NetworkResponse {
    const { read, cancel, ...head } = response;
    const parts: Uint8Array[] = [];
    let size = 0;
    const readAndKeep = async (): Promise<Uint8Array | null> => {
      const part = await read();
      size += part?.length ?? 0;
      if (size > MAX_REPLY_BYTES) parts.length = 0;
      else if (part) parts.push(part);
      else this.recording?.add(key, head, Buffer.concat(parts));
      return part;
    };
    return { ...head, read: readAndKeep, cancel };
  }
}

function isRemote(url: string): boolean {
  return /^https?:/.test(url);
}

function record(recording: Recording | undefined, key: string, resource: Resource): Resource {
  const { bytes, ...head } = resource;
  recording?.add(key, head, bytes);
  return resource;
}

function storedResource(copy: PageCopy, key: string): Resource | null {
  const stored = copy.get<ResourceHead>(key);
  return stored && { ...stored.head, bytes: stored.bytes };
}
