import type { TreeModule } from "../../core-wasm/host/tree-module";
import type { PageStage, StageTimer } from "../../layers/stage-timer";

/** The core works this many times as long as a collection takes, before the next. */
const WORK_PER_COLLECTION = 6;
/** One that the system interrupted must not put off the next, since the core's memory never shrinks again. */
const COLLECTIONS_TIMED = 8;

/**
 * A collection visits the whole heap, however little a frame changed. Pacing it by the core's work keeps its share of
 * the time fixed, and the garbage in proportion to the heap.
 */
export class CoreCollector {
  #dueAt = 0;
  #durations: number[] = [];

  constructor(
    private readonly tree: TreeModule,
    private readonly timer: StageTimer<PageStage>,
  ) {}

  /** Only while nothing holds an address in the core. */
  collectIfDue(): void {
    const { totals } = this.timer;
    const worked = totals.attach + totals.layout + totals.stack + totals.group + totals.paint;
    if (worked <= this.#dueAt) return;
    const before = totals.collect;
    this.timer.time("collect", () => this.tree.collectGarbage());
    this.#durations = [totals.collect - before, ...this.#durations].slice(0, COLLECTIONS_TIMED);
    this.#dueAt = worked + WORK_PER_COLLECTION * Math.min(...this.#durations);
  }
}
