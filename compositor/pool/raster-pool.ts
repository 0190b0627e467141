import type { CompositorOptions } from "../options";
import type { RasterMemory } from "../resources/raster-memory";
import type { WorkCounts } from "../stats";
import { JobQueue, MAX_JOBS, QUEUE_BYTES } from "./job-queue";

/** Milliseconds of work that repay the waking of one thread. */
const WORTH_WAKING = 0.75;
/** A thread costs memory for good, so one starts only after several frames have each waited this long for the pool. */
const SLOW_FRAME = 6;
const SLOW_FRAMES_TO_START = 4;

/** Runs batches of jobs on the compositor's thread, and on as many others as the work calls for. */
export class RasterPool {
  private readonly threads: { terminate(): void }[] = [];
  private readonly address: number;
  private readonly queue: JobQueue;
  private frameTime = 0;
  private slowFrames = 0;

  constructor(
    private readonly memory: RasterMemory,
    private readonly options: Pick<CompositorOptions, "rasterModule" | "rasterThreads">,
    private readonly work: Pick<WorkCounts, "rasterThreadTime">,
  ) {
    this.address = memory.heap.allocate(QUEUE_BYTES);
    memory.heap.bytes(this.address, QUEUE_BYTES).fill(0);
    this.queue = new JobQueue(memory.heap.memory, this.address, memory.raster);
  }

  get threadCount(): number {
    return this.threads.length;
  }

  /** Each job is a `Job` and its arguments. Returns their results once all have finished, in no particular order. */
  run(jobs: readonly (readonly number[])[]): number[] {
    const start = performance.now();
    const results: number[] = [];
    for (let first = 0; first < jobs.length; first += MAX_JOBS) {
      const batch = jobs.slice(first, first + MAX_JOBS);
      this.runBatch(batch);
      for (let index = 0; index < batch.length; index++) results.push(this.queue.resultOf(index));
    }
    this.frameTime += performance.now() - start;
    return results;
  }

  endFrame(): void {
    if (this.threads.length > 0) this.work.rasterThreadTime += this.queue.takeBusyTime();
    this.slowFrames = Math.max(this.slowFrames + (this.frameTime > SLOW_FRAME ? 1 : -0.25), 0);
    this.frameTime = 0;
    if (this.slowFrames >= SLOW_FRAMES_TO_START) this.addThread();
  }

  /** Unless the limit is reached. */
  private addThread(): void {
    const { rasterThreads, rasterModule } = this.options;
    this.slowFrames = 0;
    if (!rasterThreads || this.threads.length >= rasterThreads.limit) return;
    const { heap } = this.memory;
    const scratch = heap.allocateScratch();
    this.threads.push(rasterThreads.start({ module: rasterModule, memory: heap.memory, queue: this.address, scratch }));
  }

  close(): void {
    for (const thread of this.threads.splice(0)) thread.terminate();
  }

  /** The first jobs show how long the rest will take on this machine, and so how many threads to wake. */
  private runBatch(jobs: readonly (readonly number[])[]): void {
    const { queue, threads } = this;
    const start = performance.now();
    queue.write(jobs);
    let woken = 0;
    for (let done = 1; queue.runOne(); done++) {
      if (woken === threads.length) continue;
      const timeLeft = ((performance.now() - start) / done) * (queue.unclaimed - 1);
      const wanted = Math.min(Math.floor(timeLeft / WORTH_WAKING), threads.length);
      if (wanted > woken) queue.wake(wanted - woken);
      woken = Math.max(woken, wanted);
    }
    queue.waitForBatch();
  }
}
