import { expect, test } from "vitest";
import { CoreCollector } from "../../../document/page/core-collector";

test("a collection that the system interrupted does not put off the next", () => {
  const totals = { attach: 0, layout: 0, stack: 0, group: 0, paint: 0, collect: 0 };
  const durations = [1, 500];
  const frames: number[] = [];
  const timer = { totals, time: (_: string, steps: () => void) => steps() };
  const collectGarbage = () => {
    totals.collect += durations.shift() ?? 1;
    frames.push(totals.layout);
  };
  const collector = new CoreCollector({ collectGarbage } as never, timer as never);
  for (totals.layout = 1; totals.layout <= 22; totals.layout++) collector.collectIfDue();
  expect(frames).toEqual([1, 8, 15, 22]);
});
