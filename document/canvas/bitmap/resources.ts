import type { CanvasImage, CanvasResource } from "../../../layers/commit/commit";
import type { Resource } from "../../loading/resource";
import type { Page } from "../../page/page";
import { premultiply, wordsOf } from "./pixel-blocks";

/** Of resources that the latest list did not use. */
const SPARE_BYTES = 4 << 20;
/** What keeping one costs beside its content, on both threads. For a glyph that is most of it. */
const OVERHEAD_BYTES = 4096;

/** The images of colour glyphs take the ids above it. */
const LAST_ID = 2 ** 30 - 1;

let lastId = 0;

/** A resource never changes, so whoever has had it once can keep it. */
export function newResourceId(): number {
  lastId = (lastId % LAST_ID) + 1;
  return lastId;
}

/** Null, and reported, if the file is damaged. */
export function decodeImage(
  page: Page,
  { url, bytes }: Pick<Resource, "url" | "bytes">,
  id = newResourceId(),
): CanvasImage | null {
  try {
    const { width, height, data } = page.canvasEngine.decodeImage(bytes);
    const pixels = wordsOf(new Uint8Array(data));
    premultiply(pixels);
    return { id, width, height, pixels };
  } catch (error) {
    page.loader.reportFailure(url, "image", error);
    return null;
  }
}

export function bytesOf(resource: CanvasResource): number {
  const content = "pixels" in resource ? resource.pixels : "path" in resource ? resource.path : resource.list;
  return content.byteLength + OVERHEAD_BYTES;
}

/** Decides which glyphs and images a rasterizer keeps from one list to the next. */
export class ResidentResources {
  /** The least recently used come first. */
  readonly #resident = new Set<CanvasResource>();
  #bytes = 0;

  /** What the rasterizer must store, and may drop, before it plays a list that uses these. */
  admit(used: ReadonlySet<CanvasResource>): { added: CanvasResource[]; dropped: number[] } {
    const added: CanvasResource[] = [];
    let allowed = SPARE_BYTES;
    for (const resource of used) {
      if (!this.#resident.delete(resource)) {
        added.push(resource);
        this.#bytes += bytesOf(resource);
      }
      this.#resident.add(resource);
      allowed += bytesOf(resource);
    }
    const dropped: number[] = [];
    for (const resource of this.#resident) {
      if (this.#bytes <= allowed) break;
      this.#resident.delete(resource);
      this.#bytes -= bytesOf(resource);
      dropped.push(resource.id);
    }
    return { added, dropped };
  }
}
