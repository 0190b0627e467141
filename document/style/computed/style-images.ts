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

const LEAST_IMAGES_TO_SWEEP = 4;
/** A slide show of up to so many pictures is not loaded again with each round. */
const REMEMBERED_URLS = 64;

/** The images that a page's styles hold in the store. */
export class ImageTable {
  private readonly ids = new Map<string, number>();
  /** The latest to be loaded, oldest first. True for one that has come back after a sweep, and now outlives them. */
  private readonly recurs = new Map<string, boolean>();
  private sweepThreshold = LEAST_IMAGES_TO_SWEEP;

  constructor(private readonly images: StyleImages) {}

  /** An image weighs as much as thousands of styles, so a slide show cannot wait for the styles to pile up. */
  get wantsSweep(): boolean {
    return this.ids.size >= this.sweepThreshold;
  }

  idFor(url: string): number {
    const id = this.ids.get(url) ?? this.load(url);
    this.ids.set(url, id);
    return id;
  }

  keepOnly(liveGroups: Iterable<StyleGroup>): void {
    if (this.ids.size === 0) return;
    const live = new Set<unknown>();
    for (const { values } of liveGroups) collectUrls(values, live);
    for (const [url, id] of this.ids) {
      if (live.has(url) || this.recurs.get(url)) continue;
      this.ids.delete(url);
      this.images.release(id);
    }
    this.sweepThreshold = Math.max(LEAST_IMAGES_TO_SWEEP, 2 * this.ids.size);
  }

  private load(url: string): number {
    if (!url.startsWith("data:")) this.recurs.set(url, this.recurs.delete(url));
    const [oldest] = this.recurs.keys();
    if (this.recurs.size > REMEMBERED_URLS) this.recurs.delete(oldest);
    return this.images.acquire(url).id;
  }
}
