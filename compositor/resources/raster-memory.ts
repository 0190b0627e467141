import { FilterKind } from "../../core-wasm/display-list/vocabulary";
import type { RasterExports } from "../../core-wasm/host/generated/raster-interface";
import { RasterHeap } from "../../core-wasm/host/raster/raster-heap";
import { instantiateRaster } from "../../core-wasm/host/raster/raster-module";
import { Texture, type TextureMemory } from "../../layers/tiles/texture";
import type { MemoryLender } from "../../platform-backends/backend";

const PAGE_BYTES = 0x10000;
const wholePages = (bytes: number): number => Math.ceil(bytes / PAGE_BYTES) * PAGE_BYTES;

/** The raster module's memory as the compositor's thread uses it: for textures, and for the backend's buffers. */
export class RasterMemory implements TextureMemory, MemoryLender {
  readonly heap: RasterHeap;
  readonly raster: RasterExports;
  /** Told of each texture whose pixels go. */
  onRelease: (texture: Texture) => void = () => {};
  private readonly loans = new Map<Uint8Array, number>();
  /** Shared memory has a new buffer after each growth, and all of them stay views of it. */
  private readonly lentBuffers = new WeakSet<ArrayBufferLike>();

  constructor(
    module: WebAssembly.Module,
    private readonly isShared: boolean,
  ) {
    this.heap = new RasterHeap(isShared);
    this.raster = instantiateRaster(module, this.heap.memory, this.heap.allocateScratch());
  }

  create(width: number, height: number): Texture {
    return new Texture(this.heap.allocate(width * height * 4), width, height);
  }

  destroy(texture: Texture): void {
    this.onRelease(texture);
    this.heap.free(texture.address);
  }

  pixelsOf(texture: Texture): Uint8Array {
    return this.heap.bytes(texture.address, texture.bytes);
  }

  /** Four rows of five, for straight RGBA in 0..1. */
  colorMatrix(kind: FilterKind, amount: number): Float32Array {
    const matrix = new Float32Array(20);
    matrix[0] = matrix[6] = matrix[12] = 1;
    matrix[18] = kind === FilterKind.Opacity ? Math.min(Math.max(amount, 0), 1) : 1;
    if (kind === FilterKind.Opacity) return matrix;
    const rows = new Float32Array(this.heap.words.buffer, this.raster.colorMatrixOf(kind, amount), 12);
    for (let row = 0; row < 3; row++) {
      matrix.set(rows.subarray(row * 4, row * 4 + 3), row * 5);
      matrix[row * 5 + 4] = rows[row * 4 + 3];
    }
    return matrix;
  }

  /** Growth detaches every view of memory that is not shared, so that kind is never lent. */
  borrow(bytes: number): Uint8Array {
    if (!this.isShared) return new Uint8Array(wholePages(bytes));
    const address = this.heap.allocate(wholePages(bytes) + PAGE_BYTES);
    const view = this.heap.bytes(wholePages(address), wholePages(bytes));
    this.loans.set(view, address);
    this.lentBuffers.add(view.buffer);
    return view;
  }

  giveBack(view: Uint8Array): void {
    const address = this.loans.get(view);
    if (address !== undefined) this.heap.free(address);
    this.loans.delete(view);
  }

  /** Where a view lies in this memory, or null if it is of another. */
  addressOf(view: Uint8Array): number | null {
    return this.lentBuffers.has(view.buffer) ? view.byteOffset : null;
  }
}
