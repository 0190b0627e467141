import { expect, test } from "vitest";
import { growthOf } from "../../bench/soak/growth";
import type { Sample } from "../../bench/soak/samples";

function passes(sampleAt: (time: number) => Partial<Sample>): boolean {
  const level = { megabytes: 100, descriptors: 30, threads: 12 };
  return growthOf(Array.from({ length: 100 }, (_, time) => ({ time, ...level, ...sampleAt(time) }))).isWithinBounds;
}

test("the soak allows warm-up, collections and decoders that come and go", () => {
  expect(passes((time) => ({ megabytes: Math.min(50 + 2 * time, 100) }))).toBe(true);
  expect(passes((time) => ({ megabytes: 100 + 5 * (time % 5), threads: 12 + (time % 2) }))).toBe(true);
});

test("the soak fails a slow leak of memory, descriptors or threads", () => {
  expect(passes((time) => ({ megabytes: 100 + time / 9 }))).toBe(false);
  expect(passes((time) => ({ descriptors: time < 60 ? 30 : 31 }))).toBe(false);
  expect(passes((time) => ({ threads: time < 60 ? 12 : 13 }))).toBe(false);
});
