import type { VideoSource } from "../../layers/commit/commit";

/** https://fetch.spec.whatwg.org/#concept-request-destination */
export type Destination = "document" | "script" | "style" | "image" | "font" | "video";

export interface Resource {
  /** After redirects: the base for URLs inside the resource. */
  readonly url: string;
  readonly bytes: Uint8Array;
  /** In lower case and without parameters; empty when unknown. A local file's comes from its extension. */
  readonly mimeType: string;
  /** The encoding's label that came with the content type; empty when there was none. */
  readonly charset: string;
}

export interface OpenedVideo {
  readonly source: VideoSource;
  /** Its natural size. */
  readonly width: number;
  readonly height: number;
  /** In milliseconds. Infinity where the file does not say. */
  readonly duration: number;
}

/** The shell, as a page sees it. The page loads nothing by itself. */
export interface ResourceHost {
  /** Rejects with an error whose message is the bare cause, such as "no such file". */
  fetch(url: string, destination: Destination): Promise<Resource>;
  /** Finds a video's size, and that it can be decoded. Absent in a host that has no video. */
  openVideo?(url: string): Promise<OpenedVideo>;
}
