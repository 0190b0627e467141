import { parseContentType } from "../../document/loading/content-type";
import type { Destination, OpenedVideo, Resource } from "../../document/loading/resource";
import { checkResourceSize, TIME_LIMITS } from "./limits";
import { type PageSource, readVideo } from "./page-source";

/** Loads with the browser's `fetch`, so the embedding page's origin and CORS are the policy. */
export class BrowserPageSource implements PageSource {
  readonly url: string;
  readonly #closing = new AbortController();

  /** `html`, where given, stands in for the document at `page`. */
  constructor(
    page: string,
    private readonly html?: string,
  ) {
    this.url = new URL(page, document.baseURI).href;
  }

  async fetch(url: string, destination: Destination): Promise<Resource> {
    if (destination === "document" && this.html !== undefined) {
      return { url, bytes: new TextEncoder().encode(this.html), mimeType: "text/html", charset: "utf-8" };
    }
    const deadline = AbortSignal.timeout(TIME_LIMITS.total);
    try {
      return await read(await fetch(url, { signal: AbortSignal.any([this.#closing.signal, deadline]) }));
    } catch (error) {
      if (deadline.aborted) throw new Error(`it passed the limit of ${TIME_LIMITS.total / 1000} s for a load`);
      throw error instanceof TypeError ? new Error("the network failed, or CORS does not allow it") : error;
    }
  }

  async openVideo(url: string): Promise<OpenedVideo> {
    const [source, { naturalSizeOf, openTrack }] = await Promise.all([
      readVideo(url, this),
      import("../video/demux.browser"),
    ]);
    return { source, ...(await naturalSizeOf(await openTrack(source))) };
  }

  close(): void {
    this.#closing.abort();
  }
}

async function read(response: Response): Promise<Resource> {
  const { url, headers } = response;
  if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`);
  checkResourceSize(Number(headers.get("content-length")));
  const bytes = new Uint8Array(await response.arrayBuffer());
  checkResourceSize(bytes.length);
  return { url, bytes, ...parseContentType(headers.get("content-type") ?? "") };
}
