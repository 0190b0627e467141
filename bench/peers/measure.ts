import { EventEmitter, once } from "node:events";
import { basename, dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Engine } from "./engines";
import { usageOfTree } from "./process-tree";
import { serveFolder } from "./serve-folder";
import { Weston } from "./weston";

const BEACON = `<script>addEventListener("load", () => requestAnimationFrame(() => requestAnimationFrame(() => fetch("/started"))))</script>`;
const [START_LIMIT_MS, WARM_UP_MS, MEASURED_MS] = [15_000, 2000, 5000];

export interface Measurement {
  /** From launch until the second animation frame after `load`. */
  readonly startMs: number;
  readonly framesPerSecond: number;
  /** 100 is one core. */
  readonly cpuPercent: number;
  /** Not a number for a page that drew nothing. */
  readonly cpuMsPerFrame: number;
  readonly megabytes: number;
}

/** Shows a page on a new Weston, and measures the engine from outside, so that all are measured alike. */
export async function measure(engine: Engine, page: string): Promise<Measurement> {
  const beacons = new EventEmitter();
  const site = await serveFolder(dirname(page), (path, file) => {
    beacons.emit(path);
    return path === `/${basename(page)}` ? Buffer.concat([file, Buffer.from(BEACON)]) : file;
  });
  const weston = new Weston();
  try {
    await weston.start();
    const launched = performance.now();
    const { pid = 0 } = weston.launch(engine.command(site.url + basename(page), weston.scratch));
    await once(beacons, "/started", { signal: AbortSignal.timeout(START_LIMIT_MS) }).catch(() => {
      throw new Error(`${engine.name} did not start ${basename(page)} within ${START_LIMIT_MS} ms`);
    });
    const startMs = performance.now() - launched;

    await sleep(WARM_UP_MS);
    const before = { ...usageOfTree(pid), frames: weston.frames, time: performance.now() };
    await sleep(MEASURED_MS);
    const { cpuMs, megabytes } = usageOfTree(pid);
    const [cpu, frames, time] = [cpuMs - before.cpuMs, weston.frames - before.frames, performance.now() - before.time];
    const cpuMsPerFrame = frames ? cpu / frames : Number.NaN;
    return {
      startMs,
      framesPerSecond: (1000 * frames) / time,
      cpuPercent: (100 * cpu) / time,
      cpuMsPerFrame,
      megabytes,
    };
  } finally {
    site.close();
    await weston.close();
  }
}
