import { expect, test } from "vitest";
import { RasterHeap } from "../../../core-wasm/host/raster/raster-heap";
import { noise } from "./drawing";

test("live blocks never overlap, and freed ones merge so that memory stops growing", () => {
  const heap = new RasterHeap(false);
  const live: [address: number, size: number][] = [];
  for (let i = 0; i < 5000; i++) {
    const size = 1 + (noise(i, 0) % (1 << (i % 18)));
    const address = heap.allocate(size);
    expect(live.some(([other, length]) => address < other + length && other < address + size)).toBe(false);
    live.push([address, size]);
    if (live.length > 40) heap.free(live.splice(noise(i, 1) % 40, 1)[0][0]);
  }
  for (const [address] of live) heap.free(address);
  expect(heap.usedBytes).toBe(0);
  expect(heap.memory.buffer.byteLength).toBeLessThan(8 << 20);
});

test("a retired block is reused only after reclaim", () => {
  const heap = new RasterHeap(false);
  const address = heap.allocate(100);
  heap.retire(address);
  expect(heap.allocate(100)).not.toBe(address);
  heap.reclaim();
  expect(heap.allocate(100)).toBe(address);
});

test("a block beyond the limit is refused by name", () => {
  expect(() => new RasterHeap(false).allocate(2 ** 32)).toThrow("over its limit of 2048 MB");
});
