const STAGES = ["parse", "style", "attach", "layout", "stack", "group", "paint"] as const;

export type PageStage = (typeof STAGES)[number];

/** Adds up the milliseconds that a page spends in each stage. */
export class StageTimer {
  readonly totals = Object.fromEntries(STAGES.map((stage) => [stage, 0])) as Record<PageStage, number>;

  time<Result>(stage: PageStage, run: () => Result): Result {
    const start = performance.now();
    const result = run();
    this.totals[stage] += performance.now() - start;
    return result;
  }

  async timeAsync<Result>(stage: PageStage, run: () => Promise<Result>): Promise<Result> {
    const start = performance.now();
    const result = await run();
    this.totals[stage] += performance.now() - start;
    return result;
  }
}
