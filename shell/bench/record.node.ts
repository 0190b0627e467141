import { cpus } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { describeUrl } from "../../document/loading/urls";
import { displayTime } from "../../layers/clock";
import type { NodeView } from "../node/node-view.node";
import type { Recording } from "./recording";

/** Until V8 has optimized the code that runs in each frame. */
const WARM_UP_MS = 1000;

export interface RecordOptions {
  readonly root?: string;
  readonly trust?: boolean;
  readonly seconds: number;
  readonly refreshInterval: number;
}

/** Shows a page on a live view, and leaves it alone while its threads keep their own time. */
export async function record(view: NodeView, page: string, options: RecordOptions): Promise<Recording> {
  const { threads } = view;
  const trace = (goesOn: boolean): Promise<Recording["pageFrames"][]> =>
    Promise.all([threads.page.call("takeTrace", goesOn), threads.compositor.call("takeTrace", goesOn)]);

  await Promise.all([threads.compositor.call("takeTrace", true), view.loadPage(page, options)]);
  const firstFrame = (await endOfFirstFrame(view)) - performance.timeOrigin;
  await sleep(WARM_UP_MS);

  await trace(true);
  const before = await threads.compositor.call("stats");
  const [start, cpuBefore] = [displayTime(), process.cpuUsage()];
  await sleep(options.seconds * 1000);
  const [end, cpu, residentBytes] = [displayTime(), process.cpuUsage(cpuBefore), process.memoryUsage.rss()];
  const [after, [pageFrames, compositorFrames]] = await Promise.all([threads.compositor.call("stats"), trace(false)]);

  return {
    page: describeUrl(page),
    viewport: threads.viewport,
    refreshInterval: options.refreshInterval,
    machine: `${cpus().length} × ${cpus()[0]?.model ?? process.arch}`,
    firstFrame,
    start,
    end,
    cpuTime: (cpu.user + cpu.system) / 1000,
    residentBytes,
    pageFrames,
    compositorFrames,
    before,
    after,
    layers: await view.dump("graphics"),
  };
}

async function endOfFirstFrame({ threads }: NodeView): Promise<number> {
  for (;;) {
    const first = (await threads.compositor.call("takeTrace", true)).find(({ counts }) => counts.frames > 0);
    if (first) return first.end;
    await sleep(WARM_UP_MS / 10);
  }
}
