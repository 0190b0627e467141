import { HEAP_START, SCRATCH_BYTES } from "../../raster/protocol";

const PAGE_BYTES = 0x10000;
/** Both as in `asconfig.json`. */
const INITIAL_PAGES = 16;
const MAXIMUM_PAGES = 32768;
const ALIGNMENT = 16;
/** Kernels read, but never write, a whole vector past the end of a row. */
const END_PADDING = 64;
const GROWTH_PAGES = 64;

/** Four classes to each power of two. A class's blocks are all smaller than those of the next. */
function sizeClass(bytes: number): number {
  const power = Math.floor(Math.log2(bytes));
  return power * 4 + ((bytes >>> (power - 2)) & 3);
}

/** The raster module's memory, and its allocator. One thread owns it; the others only get `memory`. */
export class RasterHeap {
  readonly memory: WebAssembly.Memory;
  usedBytes = 0;
  private top = HEAP_START;
  private readonly usedSizes = new Map<number, number>();
  private readonly freeSizes = new Map<number, number>();
  private readonly freeStartsByEnd = new Map<number, number>();
  private readonly freeByClass = Array.from({ length: 128 }, () => new Set<number>());
  private retired: number[] = [];
  private wordView: Int32Array;

  /** A shared heap goes with the target `raster`, the other kind with `raster-unshared`. */
  constructor(shared: boolean) {
    this.memory = new WebAssembly.Memory({ initial: INITIAL_PAGES, maximum: MAXIMUM_PAGES, shared });
    this.wordView = new Int32Array(this.memory.buffer);
  }

  /** The whole memory. An allocation may replace this view. */
  get words(): Int32Array {
    return this.wordView;
  }

  /** A view that holds until the next allocation. */
  bytes(address: number, length: number): Uint8Array {
    return new Uint8Array(this.wordView.buffer, address, length);
  }

  /** The address of uninitialised memory, aligned for vectors. */
  allocate(bytes: number): number {
    const size = Math.max(Math.ceil(bytes / ALIGNMENT), 1) * ALIGNMENT;
    const address = this.reuse(size) ?? this.extend(size);
    this.usedSizes.set(address, size);
    this.usedBytes += size;
    return address;
  }

  /** A thread's working memory, to keep for good. It is untouched, so it is zero and costs nothing until written. */
  allocateScratch(): number {
    return this.extend(SCRATCH_BYTES);
  }

  free(address: number): void {
    const size = this.usedSizes.get(address);
    if (size === undefined) throw new Error(`no raster memory is allocated at ${address}`);
    this.usedSizes.delete(address);
    this.usedBytes -= size;
    const start = this.freeStartsByEnd.get(address) ?? address;
    if (start !== address) this.takeFreeBlock(start);
    const end = address + size + (this.freeSizes.has(address + size) ? this.takeFreeBlock(address + size) : 0);
    this.addFreeBlock(start, end - start);
  }

  /** Frees, at the next `reclaim`, what another thread may still be reading. */
  retire(address: number): void {
    this.retired.push(address);
  }

  /** Only while no other thread has a job. */
  reclaim(): void {
    for (const address of this.retired) this.free(address);
    this.retired = [];
  }

  private reuse(size: number): number | undefined {
    for (let index = sizeClass(size); index < this.freeByClass.length; index++) {
      const [address] = this.freeByClass[index];
      if (address === undefined || (this.freeSizes.get(address) ?? 0) < size) continue;
      const spare = this.takeFreeBlock(address) - size;
      if (spare > 0) this.addFreeBlock(address + size, spare);
      return address;
    }
    return undefined;
  }

  private extend(size: number): number {
    const missingPages = Math.ceil((this.top + size + END_PADDING - this.wordView.byteLength) / PAGE_BYTES);
    if (missingPages > 0) this.grow(missingPages);
    this.top += size;
    return this.top - size;
  }

  private grow(pages: number): void {
    const available = MAXIMUM_PAGES - this.wordView.byteLength / PAGE_BYTES;
    if (pages > available) throw new RangeError(`raster memory is over its limit of ${MAXIMUM_PAGES / 16} MB`);
    this.memory.grow(Math.min(pages + GROWTH_PAGES, available));
    this.wordView = new Int32Array(this.memory.buffer);
  }

  private addFreeBlock(address: number, size: number): void {
    this.freeSizes.set(address, size);
    this.freeStartsByEnd.set(address + size, address);
    this.freeByClass[sizeClass(size)].add(address);
  }

  private takeFreeBlock(address: number): number {
    const size = this.freeSizes.get(address) ?? 0;
    this.freeSizes.delete(address);
    this.freeStartsByEnd.delete(address + size);
    this.freeByClass[sizeClass(size)].delete(address);
    return size;
  }
}
