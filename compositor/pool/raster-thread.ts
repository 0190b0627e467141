import { instantiateRaster } from "../../core-wasm/host/raster/raster-module";
import type { RasterThreadStart } from "../options";
import { JobQueue } from "./job-queue";

/** A raster thread's whole life. It owns nothing, and sleeps until the compositor has more work than it can do soon. */
export function runRasterThread({ module, memory, queue, scratch }: RasterThreadStart): never {
  const jobs = new JobQueue(memory, queue, instantiateRaster(module, memory, scratch));
  for (;;) {
    const start = performance.now();
    while (jobs.runOne());
    jobs.addBusyTime(performance.now() - start);
    jobs.sleepUntilWoken();
  }
}
