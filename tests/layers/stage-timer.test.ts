import { expect, onTestFinished, test, vi } from "vitest";
import { StageTimer } from "../../layers/stage-timer";

function timerOnFakeClock() {
  vi.useFakeTimers({ toFake: ["performance"] });
  onTestFinished(() => void vi.useRealTimers());
  return new StageTimer(["script", "layout"]);
}

test("a stage inside another is counted once, even if it throws", () => {
  const timer = timerOnFakeClock();
  timer.time("script", () => {
    vi.advanceTimersByTime(2);
    timer.time("layout", () => vi.advanceTimersByTime(5));
    expect(() => timer.time("layout", () => vi.advanceTimersByTime(1) && JSON.parse("{"))).toThrow();
  });
  expect(timer.totals).toEqual({ script: 2, layout: 6 });
});

test("frames are kept only while a trace is wanted", () => {
  const timer = timerOnFakeClock();
  const frame = () => {
    timer.time("layout", () => vi.advanceTimersByTime(3));
    timer.endFrame({ boxes: 1 });
  };
  frame();
  expect(timer.takeTrace(true)).toEqual([]);
  frame();
  expect(timer.takeTrace(false)).toMatchObject([{ spans: [{ stage: "layout", busy: 3 }], counts: { boxes: 1 } }]);
  frame();
  expect(timer.takeTrace(false)).toEqual([]);
});
