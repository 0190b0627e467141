import { turnedSize } from "../../compositor/rotation";
import type { WorkCounts } from "../../compositor/stats";
import type { Input, PointerInput } from "../../layers/input";
import { openPage, type TestPageOptions } from "../support/page";
import { type DisplayOptions, SimulatedDisplay } from "./simulated-display";
import { VirtualClock } from "./virtual-clock";

export type LivePage = Awaited<ReturnType<typeof showLive>>;

/** Shows a page of 200×150 on a simulated display. Its thread runs no frame unless the test calls `page.update`. */
export async function showLive(
  markup: string,
  options: TestPageOptions & DisplayOptions = {},
  clock = new VirtualClock(),
) {
  const { width = 200, height = 150 } = options;
  const panel = turnedSize({ width, height }, options.compositor?.rotation ?? 0);
  const display = new SimulatedDisplay(clock, panel.width, panel.height, options);
  const inputs: Input[] = [];
  const warnings: string[] = [];
  const events = {
    warning: (line: string) => warnings.push(line),
    pageFailed: (reason: string) => warnings.push(reason),
    input: (input: Input) => inputs.push(input),
  };
  const compositorOptions = { backend: display, manualClock: false, events, ...options.compositor };
  const page = await openPage(`<body style="margin: 0">${markup}`, {
    ...options,
    width,
    height,
    compositor: compositorOptions,
  });
  const compositor = await page.compositor();
  await page.screenshot();
  await clock.advance(50);

  return {
    page,
    compositor,
    clock,
    display,
    /** As they were passed on to the page. */
    inputs,
    warnings,
    /** The compositor's work over the next milliseconds. */
    async workIn(milliseconds: number, start?: () => unknown): Promise<WorkCounts> {
      const before = compositor.stats().work;
      await start?.();
      await clock.advance(milliseconds);
      const { work } = compositor.stats();
      const counts = Object.keys(work) as (keyof WorkCounts)[];
      return Object.assign(work, Object.fromEntries(counts.map((count) => [count, work[count] - before[count]])));
    },
    wheel(deltaY: number, x = 50, y = 50): void {
      display.listener.input({ type: "wheel", x, y, deltaX: 0, deltaY, time: clock.now });
    },
    touch(phase: PointerInput["phase"], x: number, y: number): void {
      const buttons = Number(phase !== "up");
      display.listener.input({ type: "pointer", phase, device: "touch", id: 1, x, y, buttons, time: clock.now });
    },
  };
}
