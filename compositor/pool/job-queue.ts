import type { RasterExports } from "../../core-wasm/host/generated/raster-interface";

export enum Job {
  /** Takes a sequence, x, y, width, height, resources, pixels, stride and scale. Gives a `TileContent`. */
  Rasterize,
  /** Takes a target, x, y, width and height. */
  Composite,
}

export const MAX_JOBS = 256;
/** In doubles: a job's kind, its arguments, and at the end its result. */
const JOB_LENGTH = 12;
const COUNTER_BYTES = 16;
export const QUEUE_BYTES = COUNTER_BYTES + MAX_JOBS * JOB_LENGTH * 8;

enum Counter {
  Unclaimed,
  Unfinished,
  BusyMicroseconds,
}

/** A batch of jobs in raster memory. The compositor's thread writes them, and every thread takes them, last first. */
export class JobQueue {
  private counters!: Int32Array;
  private jobs!: Float64Array;

  constructor(
    private readonly memory: WebAssembly.Memory,
    private readonly address: number,
    private readonly raster: RasterExports,
  ) {
    this.view();
  }

  get unclaimed(): number {
    return Atomics.load(this.counters, Counter.Unclaimed);
  }

  /** Only while no batch is open. */
  write(jobs: readonly (readonly number[])[]): void {
    // Growth detaches the views of memory that is not shared.
    if (this.jobs.length === 0) this.view();
    for (let index = 0; index < jobs.length; index++) this.jobs.set(jobs[index], index * JOB_LENGTH);
    Atomics.store(this.counters, Counter.Unfinished, jobs.length);
    Atomics.store(this.counters, Counter.Unclaimed, jobs.length);
  }

  resultOf(index: number): number {
    return this.jobs[(index + 1) * JOB_LENGTH - 1];
  }

  /** Returns whether there was a job to take. */
  runOne(): boolean {
    const { counters } = this;
    for (let left = this.unclaimed; left > 0; left = this.unclaimed) {
      if (Atomics.compareExchange(counters, Counter.Unclaimed, left, left - 1) !== left) continue;
      this.run((left - 1) * JOB_LENGTH);
      if (Atomics.sub(counters, Counter.Unfinished, 1) === 1) Atomics.notify(counters, Counter.Unfinished);
      return true;
    }
    return false;
  }

  wake(threads: number): void {
    Atomics.notify(this.counters, Counter.Unclaimed, threads);
  }

  addBusyTime(milliseconds: number): void {
    Atomics.add(this.counters, Counter.BusyMicroseconds, milliseconds * 1000);
  }

  takeBusyTime(): number {
    return Atomics.exchange(this.counters, Counter.BusyMicroseconds, 0) / 1000;
  }

  sleepUntilWoken(): void {
    Atomics.wait(this.counters, Counter.Unclaimed, 0);
  }

  /** Blocks until the other threads have finished the jobs that they took. */
  waitForBatch(): void {
    const unfinished = (): number => Atomics.load(this.counters, Counter.Unfinished);
    for (let left = unfinished(); left > 0; left = unfinished()) Atomics.wait(this.counters, Counter.Unfinished, left);
  }

  private run(at: number): void {
    const { jobs, raster } = this;
    const [subject, x, y, width, height] = [jobs[at + 1], jobs[at + 2], jobs[at + 3], jobs[at + 4], jobs[at + 5]];
    if (jobs[at] === Job.Composite) {
      raster.compositeBand(subject, x, y, width, height);
      return;
    }
    const [resources, pixels, stride, scale] = [jobs[at + 6], jobs[at + 7], jobs[at + 8], jobs[at + 9]];
    raster.rasterize(subject, resources, pixels, stride, x, y, width, height, scale, 0);
    jobs[at + JOB_LENGTH - 1] = raster.classifyPixels(pixels, stride, width, height);
  }

  private view(): void {
    this.counters = new Int32Array(this.memory.buffer, this.address, COUNTER_BYTES / 4);
    this.jobs = new Float64Array(this.memory.buffer, this.address + COUNTER_BYTES, MAX_JOBS * JOB_LENGTH);
  }
}
