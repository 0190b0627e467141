import type { RasterHeap } from "./raster-heap";

/** A validated chunk or scope in raster memory, and the scope that it is drawn in. */
export interface PlacedChunk {
  readonly address: number;
  readonly scope: PlacedChunk | null;
}

/** Stores the number of words, then the words. The caller frees or retires the address. */
export function storeChunk(heap: RasterHeap, words: Int32Array): number {
  const address = heap.allocate(4 + words.byteLength);
  heap.words[address >> 2] = words.length;
  heap.words.set(words, (address >> 2) + 1);
  return address;
}

/**
 * Stores what `rasterize` draws: a count, then an address and a depth for each chunk and for each scope where it
 * opens. An entry closes whatever is open at its depth or deeper. The caller frees the address.
 */
export function storeSequence(heap: RasterHeap, chunks: Iterable<PlacedChunk>): number {
  const entries: number[] = [];
  const open: number[] = [];
  const enter = (chunk: PlacedChunk): number => {
    const depth = chunk.scope ? enter(chunk.scope) + 1 : 0;
    if (open[depth] !== chunk.address) {
      open.length = depth;
      open.push(chunk.address);
      entries.push(chunk.address, depth);
    }
    return depth;
  };
  for (const chunk of chunks) open.length = enter(chunk);

  const address = heap.allocate(4 + entries.length * 4);
  heap.words[address >> 2] = entries.length / 2;
  heap.words.set(entries, (address >> 2) + 1);
  return address;
}
