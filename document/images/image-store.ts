import type { CanvasEngine } from "../canvas/canvas-engine";
import type { Resource } from "../loading/resource";
import type { ResourceLoader } from "../loading/resource-loader";
import { readBitmapHeader } from "./bitmap-header";
import { sniffImageFormat } from "./image-format";
import { type NaturalSize, NO_NATURAL_SIZE } from "./natural-size";

/** https://html.spec.whatwg.org/#cors-settings-attribute; null for no CORS. */
export type CorsMode = "anonymous" | "use-credentials" | null;

export interface PageImage {
  /** From 1, and never used again within a page. */
  readonly id: number;
  readonly url: string;
  readonly cors: CorsMode;
  /** Where it came from in the end, unless its server has agreed to share it with this page. */
  readonly privateTo?: string;
  readonly state: "loading" | "loaded" | "broken";
  readonly naturalSize: NaturalSize;
  /** Of a loaded bitmap, on a page where a canvas could draw it. */
  readonly file?: Resource;
  /** Resolves when the state has left "loading". What waits on it directly runs before the page counts as loaded. */
  readonly settled: Promise<void>;
}

/** Where loaded images go: sizes to the core, encoded bytes to the compositor. */
export interface ImageClient {
  addBitmap(id: number, size: NaturalSize, resource: Resource): void;
  /** Builds the nested document of an SVG file. `url` still has its fragment. */
  addVector(id: number, url: string, resource: Resource): Promise<NaturalSize>;
  remove(id: number): void;
}

type Entry = { -readonly [Key in keyof PageImage]: PageImage[Key] } & { users: number };

function keyOf({ url, cors }: Pick<PageImage, "url" | "cors">): string {
  return `${cors} ${url}`;
}

/** A page's images by URL. This thread reads only their headers; the compositor decodes them. */
export class ImageStore {
  /** Set once scripts run. Until then nothing can read an image's pixels, and no server is asked to share them. */
  fetchWithCors: ((url: string, mode: CorsMode) => Promise<Resource>) | undefined;
  readonly #byRequest = new Map<string, Entry>();
  readonly #byId = new Map<number, Entry>();
  readonly #unused = new Set<Entry>();
  #lastId = 0;

  constructor(
    private readonly loader: ResourceLoader,
    private readonly client: ImageClient,
    private readonly canvasEngine?: CanvasEngine,
  ) {}

  /** Starts the load on first use. `url` is absolute. Pair each call with a `release`. */
  acquire(url: string, cors: CorsMode = null): PageImage {
    const entry = this.#byRequest.get(keyOf({ url, cors })) ?? this.#create(url, cors);
    entry.users++;
    this.#unused.delete(entry);
    return entry;
  }

  imageWithId(id: number): PageImage | undefined {
    return this.#byId.get(id);
  }

  release(id: number): void {
    const entry = this.#byId.get(id);
    if (entry && --entry.users === 0) this.#unused.add(entry);
  }

  /** Once a frame, so that an image that only passes from one style to the next is not loaded again. */
  removeUnused(): void {
    for (const entry of this.#unused) {
      if (entry.state === "loading") continue;
      this.#unused.delete(entry);
      this.#byRequest.delete(keyOf(entry));
      this.#byId.delete(entry.id);
      if (entry.state === "loaded") this.client.remove(entry.id);
    }
  }

  #create(url: string, cors: CorsMode): Entry {
    const id = ++this.#lastId;
    const entry: Entry = {
      id,
      url,
      cors,
      state: "loading",
      naturalSize: NO_NATURAL_SIZE,
      settled: Promise.resolve(),
      users: 0,
    };
    this.#byRequest.set(keyOf(entry), entry);
    this.#byId.set(id, entry);
    entry.settled = this.loader.track(this.#load(entry));
    return entry;
  }

  async #load(entry: Entry): Promise<void> {
    try {
      const { url, cors } = entry;
      const shared = cors && url.startsWith("http") ? this.fetchWithCors?.(url, cors) : undefined;
      const resource = await (shared ?? this.loader.fetch(url, "image"));
      if (!shared) entry.privateTo = resource.url;
      entry.naturalSize = await this.#add(entry, resource);
      entry.state = "loaded";
    } catch (error) {
      entry.state = "broken";
      this.loader.reportFailure(entry.url, "image", error);
    }
  }

  async #add(entry: Entry, resource: Resource): Promise<NaturalSize> {
    const { id, url } = entry;
    const format = sniffImageFormat(resource.bytes, resource.mimeType);
    if (!format) throw new Error("it is not a PNG, JPEG, GIF, WebP, AVIF or SVG file");
    if (format === "svg") return this.client.addVector(id, url, resource);
    const { width, height } = readBitmapHeader(format, resource.bytes);
    const size = { width, height, ratio: width / height };
    if (this.canvasEngine) {
      await this.canvasEngine.prepareImage?.(resource.bytes);
      entry.file = resource;
    }
    this.client.addBitmap(id, size, resource);
    return size;
  }
}
