import type { StyleGroup } from "./style-group";

/** The part of the page's image store that styles need. */
export interface StyleImages {
  acquire(url: string): { readonly id: number };
  release(id: number): void;
}

function collectUrls(value: unknown, urls: Set<unknown>): void {
  if (typeof value !== "object" || value === null) return;
  if ("url" in value) urls.add(value.url);
  else if (Array.isArray(value)) for (const item of value) collectUrls(item, urls);
}

/** The images that a page's styles hold in the store. */
export class ImageTable {
  private readonly ids = new Map<string, number>();

  constructor(private readonly images: StyleImages) {}

  idFor(url: string): number {
    const id = this.ids.get(url) ?? this.images.acquire(url).id;
    this.ids.set(url, id);
    return id;
  }

  keepOnly(liveGroups: Iterable<StyleGroup>): void {
    if (this.ids.size === 0) return;
    const live = new Set<unknown>();
    for (const { values } of liveGroups) collectUrls(values, live);
    for (const [url, id] of this.ids) {
      if (live.has(url)) continue;
      this.ids.delete(url);
      this.images.release(id);
    }
  }
}
