export const PAGE_STAGES = [
  "parse",
  "script",
  "style",
  "attach",
  "layout",
  "stack",
  "group",
  "paint",
  "collect",
] as const;
export const COMPOSITOR_STAGES = ["commit", "decode", "plan", "raster", "composite", "present"] as const;

export type PageStage = (typeof PAGE_STAGES)[number];
export type CompositorStage = (typeof COMPOSITOR_STAGES)[number];

/** Times are the display's, in milliseconds. */
export interface Span {
  readonly stage: string;
  readonly start: number;
  readonly end: number;
  /** Without the stages that ran inside it, as layout does in a script. Zero for a wait, which leaves the thread free. */
  readonly busy: number;
}

/** What one thread did for one frame: all since the end of the frame before. */
export interface TracedFrame {
  readonly end: number;
  readonly spans: readonly Span[];
  /** The thread's running totals of work, at the frame's end. */
  readonly counts: Readonly<Record<string, number>>;
}

/** Adds up the milliseconds that a thread spends in each stage, and on request keeps each span of each frame. */
export class StageTimer<Stage extends string> {
  readonly totals: Record<Stage, number>;
  /** Spent in the stages inside the one that runs. */
  #inner = 0;
  #spans: Span[] = [];
  #frames: TracedFrame[] | null = null;

  constructor(stages: readonly Stage[]) {
    this.totals = Object.fromEntries(stages.map((stage) => [stage, 0])) as Record<Stage, number>;
  }

  time<Result>(stage: Stage, run: () => Result): Result {
    const start = performance.now();
    const outer = this.#inner;
    this.#inner = 0;
    try {
      return run();
    } finally {
      const length = performance.now() - start;
      this.totals[stage] += length - this.#inner;
      this.#trace(stage, start, length, length - this.#inner);
      this.#inner = outer + length;
    }
  }

  async wait<Result>(stage: Stage, run: () => Promise<Result>): Promise<Result> {
    const start = performance.now();
    try {
      return await run();
    } finally {
      const length = performance.now() - start;
      this.totals[stage] += length;
      this.#trace(stage, start, length, 0);
    }
  }

  endFrame(counts: object = {}): void {
    if (!this.#frames) return;
    this.#frames.push({ end: performance.timeOrigin + performance.now(), spans: this.#spans, counts: { ...counts } });
    this.#spans = [];
  }

  /** Gives the frames since the last call, and keeps those that follow if `goesOn`. */
  takeTrace(goesOn: boolean): TracedFrame[] {
    const frames = this.#frames ?? [];
    this.#frames = goesOn ? [] : null;
    this.#spans = [];
    return frames;
  }

  #trace(stage: Stage, since: number, length: number, busy: number): void {
    if (!this.#frames) return;
    const start = performance.timeOrigin + since;
    this.#spans.push({ stage, start, end: start + length, busy });
  }
}
