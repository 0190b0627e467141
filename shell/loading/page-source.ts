import { readDataUrl } from "../../document/loading/data-url";
import type { NetworkRequest, NetworkResponse, Socket, SocketEvent } from "../../document/loading/network";
import type { Destination, OpenedVideo, Resource } from "../../document/loading/resource";
import { describeUrl } from "../../document/loading/urls";
import type { Navigation } from "../../document/page/embedder";
import type { VideoSource } from "../../layers/commit/commit";

export interface ResourceRequest {
  readonly url: string;
  readonly destination: Destination;
  readonly signal: AbortSignal;
  readonly form?: Navigation["form"];
  /** A copy in the cache counts only if the server confirms it. */
  readonly revalidate?: boolean;
}

/** A page's address, and the policy for what that page may load. Errors have the bare cause as their message. */
export interface PageSource {
  readonly url: string;
  /** Pages that have the same one share their trust and their storage. A local page's stands for its root folder. */
  readonly origin: string;
  /** The source of a page that this one leads to. Throws if it may not go there. */
  follow(url: string): PageSource;
  /** The source of this page, once redirects or its own scripts have given it another address. */
  at(url: string): PageSource;
  fetch(request: ResourceRequest): Promise<Resource>;
  openVideo(url: string, signal: AbortSignal): Promise<OpenedVideo>;
  request(request: NetworkRequest, signal: AbortSignal): Promise<NetworkResponse>;
  openSocket(url: string, protocols: readonly string[], listener: (event: SocketEvent) => void): Promise<Socket>;
  /** As `document.cookie` reads and writes them. */
  cookies(): string;
  setCookie(line: string): Promise<void>;
}

export async function readVideo(url: string, source: PageSource, signal: AbortSignal): Promise<VideoSource> {
  const { bytes } = url.startsWith("data:")
    ? readDataUrl(url)
    : await source.fetch({ url, destination: "video", signal });
  return { url: describeUrl(url), bytes };
}

export function htmlResource(url: string, html: string): Resource {
  return { url, bytes: new TextEncoder().encode(html), mimeType: "text/html", charset: "utf-8" };
}
