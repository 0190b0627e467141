import { expect, onTestFinished, test, vi } from "vitest";
import { Retry } from "../../../shell/kiosk/retry";

test("the wait doubles up to a minute, and starts again after a quiet spell", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const [retry, attempt] = [new Retry(), vi.fn()];
  const fail = () => {
    const seconds = retry.later(attempt);
    vi.advanceTimersByTime(seconds * 1000);
    return seconds;
  };
  expect(Array.from({ length: 8 }, fail)).toEqual([1, 2, 4, 8, 16, 32, 60, 60]);
  vi.advanceTimersByTime(61_000);
  expect(fail()).toBe(1);
  expect(attempt).toHaveBeenCalledTimes(9);
});
