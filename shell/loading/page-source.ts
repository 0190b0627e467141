import { readDataUrl } from "../../document/loading/data-url";
import type { ResourceHost } from "../../document/loading/resource";
import { describeUrl } from "../../document/loading/urls";
import type { VideoSource } from "../../layers/commit/commit";

/** A page's address, and the policy for what that page may load. */
export interface PageSource extends Required<ResourceHost> {
  readonly url: string;
  /** Gives up the loads that are still on the way. */
  close(): void;
}

export async function readVideo(url: string, host: ResourceHost): Promise<VideoSource> {
  const { bytes } = url.startsWith("data:") ? readDataUrl(url) : await host.fetch(url, "video");
  return { url: describeUrl(url), bytes };
}
