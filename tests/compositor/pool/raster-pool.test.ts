import { Worker } from "node:worker_threads";
import { expect, onTestFinished, test, vi } from "vitest";
import { builtPath } from "../../../build/built";
import type { RasterThreadStart } from "../../../compositor/options";
import { JobQueue } from "../../../compositor/pool/job-queue";
import { openPage } from "../../support/page";

const PAGE = `<div style="height: 580px; background: conic-gradient(red, blue); will-change: transform; rotate: 5deg">
  <p style="font-size: 90px; backdrop-filter: blur(4px)">Shared among threads</p></div>`;

/** `step` is the milliseconds that seem to pass between any two looks at the clock. */
async function pageWithPool(step: number) {
  const start = vi.fn((message: RasterThreadStart) => {
    const { port1, port2 } = new MessageChannel();
    const worker = new Worker(builtPath("raster-thread.cjs"), {
      workerData: port2,
      transferList: [port2 as never],
      execArgv: [],
    });
    port1.postMessage(message);
    return { terminate: () => void worker.terminate() };
  });
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (now += step));
  onTestFinished(() => void vi.restoreAllMocks());
  return {
    start,
    page: await openPage(PAGE, { width: 800, height: 600, compositor: { rasterThreads: { limit: 2, start } } }),
  };
}

test("no thread starts while frames are quick", async () => {
  const { page, start } = await pageWithPool(0.01);
  for (let frame = 0; frame < 10; frame++) await page.screenshot();
  expect(start).not.toHaveBeenCalled();
});

test("slow frames start threads up to the limit, and those draw the same picture", async () => {
  const { page, start } = await pageWithPool(10);
  const alone = await page.screenshot();
  for (let frame = 0; frame < 12; frame++) await page.screenshot();
  expect(start).toHaveBeenCalledTimes(2);

  // The compositor's own thread now leaves every job to the others.
  vi.spyOn(JobQueue.prototype, "runOne").mockImplementation(function (this: JobQueue) {
    this.wake(2);
    return false;
  });
  await page.resize(800, 600, 0.5);
  await page.screenshot();
  await page.resize(800, 600, 1);
  expect((await page.screenshot()).differences(alone)).toBe(0);
});
