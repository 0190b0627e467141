import type { CompositorStats } from "../../compositor/stats";
import type { CanvasView } from "../../shell/browser/canvas-view.browser";

/** A page's thread that takes this long to answer is busy with something else. */
const BLOCKED_MS = 400;

/** Each thread's milliseconds for a frame, as a mean since the last sample. */
export interface Sample {
  readonly page: number;
  readonly raster: number;
  readonly compositor: number;
  readonly isPageBlocked: boolean;
  readonly time: number;
  readonly stats: CompositorStats;
}

/** Reads the threads' running totals. It never waits for the page's, which may be blocked. */
export class FrameMeter {
  #last: CompositorStats | undefined;
  #pageTotal = 0;
  #pageTotalSampled = 0;
  #pageAskedAt: number | null = null;

  constructor(private readonly view: CanvasView) {}

  async sample(): Promise<Sample> {
    void this.#askPage();
    const stats = await this.view.threads.compositor.call("stats");
    const last = this.#last ?? stats;
    const frames = Math.max(1, stats.work.frames - last.work.frames);
    const spent = (stage: keyof CompositorStats["times"]): number => (stats.times[stage] - last.times[stage]) / frames;
    const page = Math.max(0, this.#pageTotal - this.#pageTotalSampled) / frames;
    this.#last = stats;
    this.#pageTotalSampled = this.#pageTotal;
    const time = performance.now();
    return {
      page,
      raster: spent("raster"),
      compositor: spent("commit") + spent("plan") + spent("composite") + spent("present"),
      isPageBlocked: time - (this.#pageAskedAt ?? time) > BLOCKED_MS,
      time,
      stats,
    };
  }

  async #askPage(): Promise<void> {
    if (this.#pageAskedAt !== null) return;
    this.#pageAskedAt = performance.now();
    // It has no times while it has no page.
    const times = await this.view.threads.page.call("times").catch(() => ({}));
    this.#pageTotal = Object.values<number>(times).reduce((sum, time) => sum + time, 0);
    this.#pageAskedAt = null;
  }
}
