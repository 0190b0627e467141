import { RESOURCE_BUCKETS, ResourceKind, ResourceWord } from "../../raster/protocol";
import type { RasterExports } from "../generated/raster-interface";
import type { RasterHeap } from "./raster-heap";
import { isOpaque } from "./tile-content";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Rows of RGBA with straight alpha, as decoders give them. */
export interface DecodedPixels extends Size {
  readonly data: Uint8Array | Uint8ClampedArray;
}

interface PremultipliedPixels extends Size {
  readonly pixels: Uint32Array;
}

type ReadyResource = { readonly id: number } & (
  | { readonly path: Float32Array }
  | { readonly list: Int32Array }
  | PremultipliedPixels
);

const HEADER_BYTES = ResourceWord.Content * 4;
/** How much of an image is in raster memory at its natural size at one time, while it is scaled down. */
const BAND_BYTES = 1 << 19;

let nextSerial = 1;

/**
 * One page's glyphs and images, where display lists find them by id. A missing one draws nothing. Other threads may
 * go on drawing while this changes, since what it drops is only retired.
 */
export class RasterResources {
  /** For `rasterize`. */
  readonly address: number;
  private readonly glyphs = new Map<number, number>();
  private readonly images = new Map<number, number>();

  constructor(
    private readonly heap: RasterHeap,
    private readonly raster: RasterExports,
  ) {
    this.address = heap.allocate(RESOURCE_BUCKETS * 4);
    heap.bytes(this.address, RESOURCE_BUCKETS * 4).fill(0);
  }

  /** A validated path in em units, with y down and the origin on the baseline. */
  storeOutlineGlyph(id: number, path: Float32Array): void {
    this.storeGlyph(id, ResourceKind.OutlineGlyph, new Int32Array(path.buffer, path.byteOffset, path.length));
  }

  /** A validated display list in em units. It starts with the text's paint. */
  storeColorGlyph(id: number, list: Int32Array): void {
    this.storeGlyph(id, ResourceKind.ColorGlyph, list);
  }

  releaseGlyphsBelow(oldestLiveId: number): void {
    for (const id of this.glyphs.keys()) if (id < oldestLiveId) this.release(this.glyphs, id);
  }

  /** Premultiplies an image and keeps it at `size`, in place of any earlier one. Returns whether it is opaque. */
  storeImage(id: number, image: DecodedPixels, size: Size = image): boolean {
    const { width, height } = size;
    const resource = this.create(id, ResourceKind.Image, width, height);
    const pixels = resource + HEADER_BYTES;
    if (width === image.width && height === image.height) this.copyRows(image, 0, height, pixels);
    else this.scaleImage(image, pixels, size);
    return this.publishImage(id, resource, size);
  }

  /** For a canvas, which numbers its glyphs and images together. */
  update({ added, dropped }: { readonly added: readonly ReadyResource[]; readonly dropped: readonly number[] }): void {
    for (const id of dropped) this.release(this.glyphs.has(id) ? this.glyphs : this.images, id);
    for (const resource of added) {
      if ("path" in resource) this.storeOutlineGlyph(resource.id, resource.path);
      else if ("list" in resource) this.storeColorGlyph(resource.id, resource.list);
      else this.storePremultiplied(resource.id, resource);
    }
  }

  /** The address of a stored image's pixels. */
  pixelsOf(id: number): number {
    const resource = this.images.get(id);
    if (resource === undefined) throw new Error(`image ${id} is not stored`);
    return resource + HEADER_BYTES;
  }

  releaseImage(id: number): void {
    this.release(this.images, id);
  }

  dispose(): void {
    for (const address of [...this.glyphs.values(), ...this.images.values(), this.address]) this.heap.retire(address);
    this.glyphs.clear();
    this.images.clear();
  }

  private storeGlyph(id: number, kind: ResourceKind, words: Int32Array): void {
    const resource = this.create(id, kind, words.length, 1);
    this.heap.words.set(words, (resource + HEADER_BYTES) >> 2);
    this.publish(this.glyphs, id, resource);
  }

  private storePremultiplied(id: number, image: PremultipliedPixels): void {
    const resource = this.create(id, ResourceKind.Image, image.width, image.height);
    this.heap.words.set(image.pixels, (resource + HEADER_BYTES) >> 2);
    this.publishImage(id, resource, image);
  }

  /** Returns whether it is opaque. */
  private publishImage(id: number, resource: number, { width, height }: Size): boolean {
    const pixels = resource + HEADER_BYTES;
    const hides = isOpaque(this.raster.classifyPixels(pixels, width * 4, width, height), this.heap.words[pixels >> 2]);
    this.heap.words[(resource >> 2) + ResourceWord.IsOpaque] = Number(hides);
    this.publish(this.images, id, resource);
    return hides;
  }

  private copyRows({ data, width }: DecodedPixels, top: number, count: number, address: number): void {
    this.heap.bytes(address, count * width * 4).set(data.subarray(top * width * 4, (top + count) * width * 4));
    this.raster.premultiplyPixels(address, count * width);
  }

  /** Goes band by band, since WebAssembly memory that held a whole photograph is never given back. */
  private scaleImage(image: DecodedPixels, pixels: number, { width, height }: Size): void {
    const ratio = image.height / height;
    const rowsPerBand = Math.max(1, Math.floor(BAND_BYTES / (image.width * 4 * ratio)));
    const band = this.heap.allocate((Math.ceil(rowsPerBand * ratio) + 4) * image.width * 4);
    for (let y = 0; y < height; y += rowsPerBand) {
      const rows = Math.min(rowsPerBand, height - y);
      const top = Math.max(0, Math.floor(y * ratio) - 1);
      const count = Math.min(image.height, Math.ceil((y + rows) * ratio) + 1) - top;
      this.copyRows(image, top, count, band);
      const target = pixels + y * width * 4;
      this.raster.scalePixels(band, image.width, count, y * ratio - top, rows * ratio, target, width, rows);
    }
    this.heap.free(band);
  }

  private create(id: number, kind: ResourceKind, width: number, height: number): number {
    const resource = this.heap.allocate(HEADER_BYTES + width * height * 4);
    const header = this.heap.words.subarray(resource >> 2);
    header[ResourceWord.Id] = id;
    header[ResourceWord.Kind] = kind;
    header[ResourceWord.Serial] = nextSerial++;
    header[ResourceWord.Width] = width;
    header[ResourceWord.Height] = height;
    return resource;
  }

  /** The new resource is linked before the old one goes, so that a reader always finds one of them. */
  private publish(index: Map<number, number>, id: number, resource: number): void {
    const { words } = this.heap;
    words[(resource >> 2) + ResourceWord.Next] = words[this.bucketOf(id)];
    Atomics.store(words, this.bucketOf(id), resource);
    this.release(index, id);
    index.set(id, resource);
  }

  private release(index: Map<number, number>, id: number): void {
    const resource = index.get(id);
    if (resource === undefined) return;
    const { words } = this.heap;
    let link = this.bucketOf(id);
    while (words[link] !== resource) link = (words[link] >> 2) + ResourceWord.Next;
    Atomics.store(words, link, words[(resource >> 2) + ResourceWord.Next]);
    index.delete(id);
    this.heap.retire(resource);
  }

  private bucketOf(id: number): number {
    return (this.address >> 2) + (id & (RESOURCE_BUCKETS - 1));
  }
}
