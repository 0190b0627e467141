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
  /** A video from the web is fetched `through` this source, or through one that wraps it. */
  openVideo(url: string, signal: AbortSignal, through?: PageSource): Promise<OpenedVideo>;
  request(request: NetworkRequest, signal: AbortSignal): Promise<NetworkResponse>;
  openSocket(url: string, protocols: readonly string[], listener: (event: SocketEvent) => void): Promise<Socket>;
  /** As `document.cookie` reads and writes them. */
  cookies(): string;
  setCookie(line: string): Promise<void>;
  /** Its page has taken the screen. */
  shown?(): void;
}

/** The server has said that it will not give a resource, so there is no use in asking again. */
export class Refusal extends Error {}

/** The network or the server has failed, and may well work again later. */
export class Outage extends Error {}

export function isOutage(error: unknown): boolean {
  return error instanceof Outage || (error instanceof Error && isOutage(error.cause));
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
