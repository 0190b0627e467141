import { setImmediate } from "node:timers/promises";
import { onTestFinished, vi } from "vitest";

interface Timer {
  time: number;
  run(): void;
}

/** Takes over `performance.now` and `setTimeout` for one test, from time 0. Work can be made to take time. */
export class VirtualClock {
  now = 0;
  readonly timers = new Set<Timer>();

  constructor() {
    const now = Object.getOwnPropertyDescriptor(globalThis, "performance");
    Object.defineProperty(globalThis, "performance", {
      value: { timeOrigin: 0, now: () => this.now },
      configurable: true,
    });
    vi.stubGlobal("setTimeout", (run: () => void, delay = 0) => this.at(this.now + delay, run));
    vi.stubGlobal("clearTimeout", (timer: Timer) => this.timers.delete(timer));
    onTestFinished(() => {
      vi.unstubAllGlobals();
      if (now) Object.defineProperty(globalThis, "performance", now);
    });
  }

  at(time: number, run: () => void): Timer {
    const timer = { time, run };
    this.timers.add(timer);
    return timer;
  }

  /** Runs the timers that fall due, and lets messages arrive between them. */
  async advance(milliseconds: number): Promise<void> {
    const end = this.now + milliseconds;
    for (;;) {
      await setImmediate();
      await setImmediate();
      const [next] = [...this.timers].sort((a, b) => a.time - b.time);
      if (!next || Math.max(next.time, this.now) > end) break;
      this.timers.delete(next);
      this.now = Math.max(this.now, next.time);
      next.run();
    }
    this.now = Math.max(this.now, end);
  }
}
