import { expect, test, vi } from "vitest";
import { COLLECTIONS_CHANNEL, returnFreeMemory } from "../../shell/node/free-memory.node";
import { GarbagePacer } from "../../shell/node/garbage.node";

const MB = 2 ** 20;

test("a small heap is collected after 2 MB, and a large one in proportion", () => {
  expect([11, 12.5].map((size) => new GarbagePacer(10 * MB).isDue(size * MB))).toEqual([false, true]);
  expect([440, 460].map((size) => new GarbagePacer(400 * MB).isDue(size * MB))).toEqual([false, true]);
});

test("soon after a collection it takes four times the garbage, and at once none is enough", () => {
  const isDue = (size, sinceLast) => new GarbagePacer(10 * MB).isDue(size * MB, sinceLast);
  expect([isDue(17, 1000), isDue(19, 1000), isDue(99, 100), isDue(13, 6000)]).toEqual([false, true, false, true]);
});

test("a heap that grows by live objects is collected less often, until it holds garbage again", () => {
  const pacer = new GarbagePacer(10 * MB);
  pacer.isDue(13 * MB);
  pacer.collected(13 * MB);
  expect([16, 18].map((size) => pacer.isDue(size * MB))).toEqual([false, true]);
  pacer.collected(13 * MB);
  expect(pacer.isDue(16 * MB)).toBe(true);
});

test("free memory is handed back after a thread's collection", async ({ onTestFinished }) => {
  const trim = vi.fn();
  onTestFinished(returnFreeMemory(trim));
  const thread = new BroadcastChannel(COLLECTIONS_CHANNEL);
  thread.postMessage(null);
  thread.close();
  await vi.waitFor(() => expect(trim).toHaveBeenCalledOnce(), 30_000);
});
