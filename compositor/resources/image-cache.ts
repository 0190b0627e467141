import type { RasterResources } from "../../core-wasm/host/raster/raster-resources";
import type { Bitmap, ImageResource } from "../../layers/commit/commit";
import type { ImageUseRecord } from "../../layers/commit/generated/records";
import type { Size } from "../../layers/geometry/rect";
import { Texture } from "../../layers/tiles/texture";
import type { DecodedImage } from "../options";
import type { Services } from "../services";
import { ImagePlayback } from "./image-playback";

/** Bytes of decoded pixels. The images of the frame in hand may pass it, and tiles outlive the images in them. */
const BUDGET = 48 * 2 ** 20;
const MAX_PIXELS = 2 ** 24;
/** The samplers' positions must fit a float. */
const MAX_SIDE = 2 ** 14;

class CachedImage {
  texture: Texture | null = null;
  /** The largest size that it has been asked for, within its own. */
  wanted: Size = { width: 0, height: 0 };
  state: "idle" | "queued" | "decoding" | "broken" = "idle";
  playback: ImagePlayback | null = null;
  lastUsed = 0;

  constructor(readonly resource: ImageResource) {}

  get isSharp(): boolean {
    return !!this.texture && this.texture.width >= this.wanted.width && this.texture.height >= this.wanted.height;
  }
}

export interface ImageEvents {
  /** What was drawn with this image, or without it, is out of date. */
  changed(image: number): void;
  /** A decode has ended, well or not. */
  settled(): void;
}

/** A page's images. Each is decoded when a tile first needs it, and kept at the size at which it is shown. */
export class ImageCache {
  bytes = 0;
  /** Whether something has been asked for in vain since the flag was last lowered. */
  missedAny = false;
  /** Whether the frame in hand will be given up if it misses an image, so that nothing need be drawn without one. */
  isWorthWaiting = false;
  private readonly images = new Map<number, CachedImage>();
  private readonly animated = new Set<CachedImage>();
  private queue: CachedImage[] = [];
  private frame = 1;

  constructor(
    private readonly services: Services,
    private readonly resources: RasterResources,
    private readonly events: ImageEvents,
  ) {}

  /** Whether an image may be decoded before it is needed. */
  get hasRoom(): boolean {
    let bytes = 0;
    for (const { wanted, texture, state } of this.images.values()) {
      if (texture || state === "queued" || state === "decoding") bytes += wanted.width * wanted.height * 4;
    }
    return bytes < BUDGET * 0.75;
  }

  add(resource: ImageResource): void {
    this.release(resource.id);
    this.images.set(resource.id, new CachedImage(resource));
  }

  release(id: number): void {
    const image = this.images.get(id);
    if (!image) return;
    this.dropPixels(image);
    this.images.delete(id);
  }

  dispose(): void {
    for (const id of this.images.keys()) this.release(id);
  }

  /** Whether the image is as ready as it will get. If not, the next `startDecodes` sees to it. */
  require(use: ImageUseRecord, scale: number): boolean {
    const image = this.images.get(use.image);
    if (!image || image.state === "broken") return true;
    image.lastUsed = this.frame;
    image.wanted = wantedSize(image, use.width * scale, use.height * scale);
    if (image.playback?.isBehind && image.texture) this.showNextFrame(image, image.playback, image.texture);
    if (image.isSharp) return true;
    if (image.state === "idle") {
      image.state = "queued";
      this.queue.push(image);
    }
    this.missedAny = true;
    return false;
  }

  textureOf(id: number): Texture | null {
    return this.images.get(id)?.texture ?? null;
  }

  /** Apart from `require`, so that an image shown at several sizes is decoded once, for the largest. */
  startDecodes(): void {
    const { queue } = this;
    this.queue = [];
    for (const image of queue) void this.decode(image);
  }

  advance(time: number): void {
    for (const image of this.animated) if (image.playback?.advance(time)) this.events.changed(image.resource.id);
  }

  nextChange(): number {
    let next = Infinity;
    for (const { playback } of this.animated) next = Math.min(next, playback?.nextChange ?? Infinity);
    return next;
  }

  /** After a frame has been drawn. */
  trim(): void {
    if (this.bytes > BUDGET) {
      const spare = [...this.images.values()].filter(({ texture, lastUsed }) => texture && lastUsed < this.frame);
      for (const image of spare.sort((a, b) => a.lastUsed - b.lastUsed)) {
        if (this.bytes > BUDGET && (!image.playback || image.playback.isBehind)) this.dropPixels(image);
      }
    }
    this.frame++;
  }

  private async decode(image: CachedImage): Promise<void> {
    const { options, work, timer } = this.services;
    const { resource, wanted } = image;
    image.state = "decoding";
    try {
      const decoded = await timer.wait("decode", () => options.imageDecoder.decode(resource, wanted));
      if (this.images.get(resource.id) !== image) return;
      this.adopt(image, decoded, wanted);
      work.imagesDecoded++;
    } catch (error) {
      this.fail(image, error);
    } finally {
      this.events.settled();
    }
  }

  private adopt(image: CachedImage, decoded: DecodedImage, size: Size): void {
    this.store(image, decoded, size);
    image.state = "idle";
    if (decoded.animation) {
      const start = image.playback?.start ?? (this.services.options.manualClock ? 0 : this.services.now());
      image.playback = new ImagePlayback(decoded.animation, start);
      this.animated.add(image);
    }
    this.events.changed(image.resource.id);
  }

  private showNextFrame(image: CachedImage, playback: ImagePlayback, size: Size): void {
    try {
      this.store(image, playback.takeFrame(), size);
    } catch (error) {
      this.fail(image, error);
    }
  }

  private fail(image: CachedImage, error: unknown): void {
    image.state = "broken";
    image.playback = null;
    this.animated.delete(image);
    this.services.options.events.warning(`cannot show ${image.resource.url}: ${(error as Error).message}`);
  }

  private store(image: CachedImage, bitmap: Bitmap, { width, height }: Size): void {
    const isOpaque = this.resources.storeImage(image.resource.id, bitmap, { width, height });
    this.forgetTexture(image);
    image.texture = new Texture(this.resources.pixelsOf(image.resource.id), width, height);
    image.texture.isOpaque = isOpaque;
    this.bytes += image.texture.bytes;
  }

  private dropPixels(image: CachedImage): void {
    this.resources.releaseImage(image.resource.id);
    this.forgetTexture(image);
    this.animated.delete(image);
    image.playback = null;
  }

  private forgetTexture(image: CachedImage): void {
    if (!image.texture) return;
    this.bytes -= image.texture.bytes;
    this.services.memory.onRelease(image.texture);
    image.texture = null;
  }
}

/** An image that has outgrown its pixels by a little is probably still growing, so it gets room to. */
function wantedSize({ resource, wanted, texture }: CachedImage, width: number, height: number): Size {
  const share = Math.min(Math.sqrt(MAX_PIXELS / (resource.width * resource.height)), 1);
  const along = (axis: keyof Size, length: number): number => {
    const shown = Math.round(length);
    const isCreeping = texture && shown > texture[axis] && shown < 1.25 * texture[axis];
    const grown = Math.max(isCreeping ? 2 * texture[axis] : shown, wanted[axis]);
    return Math.max(Math.min(grown, Math.floor(resource[axis] * share), MAX_SIDE), 1);
  };
  return { width: along("width", width), height: along("height", height) };
}
