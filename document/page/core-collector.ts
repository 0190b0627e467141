import type { TreeModule } from "../../core-wasm/host/tree-module";
import type { PageStage, StageTimer } from "../../layers/stage-timer";

/** The core works this many times as long as the last collection took, before the next. */
const WORK_PER_COLLECTION = 6;

/**
 * A collection visits the whole heap, however little a frame changed. Pacing it by the core's work keeps its share of
 * the time fixed, and the garbage in proportion to the heap.
 */
export class CoreCollector {
  #dueAt = 0;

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
    this.#dueAt = worked + WORK_PER_COLLECTION * (totals.collect - before);
  }
}
