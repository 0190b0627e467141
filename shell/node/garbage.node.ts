import { COLLECTIONS_CHANNEL } from "./free-memory.node";

/** A run that draws one picture is over by then, and never pays for any of this. */
const START_AFTER_MS = 2000;
const LEAST_GARBAGE = 2 * 2 ** 20;
const GARBAGE_SHARE = 1 / 8;
/** Between collections, so that a batch of pages does not pay for one with each. */
const REST_MS = 250;
/** For this long after one, it takes several times the garbage, or a busy page would spend a tenth of its CPU on them. */
const RECENT_MS = 5000;
const RECENT_PATIENCE = 4;

/** Says when a thread's old objects and buffers are worth a collection. Sizes are in bytes. */
export class GarbagePacer {
  #patience = 1;
  #peak = 0;

  constructor(private live: number) {}

  isDue(size: number, sinceLastMs = Number.POSITIVE_INFINITY): boolean {
    this.#peak = size;
    this.live = Math.min(this.live, size);
    const patience = sinceLastMs < RECENT_MS ? RECENT_PATIENCE : this.#patience;
    return sinceLastMs >= REST_MS && size - this.live > Math.max(LEAST_GARBAGE, this.live * GARBAGE_SHARE) * patience;
  }

  /** A heap that grew by live objects, as while a page loads, is left alone for twice as long. */
  collected(size: number): void {
    const wasGarbage = this.#peak - size >= (this.#peak - this.live) / 2;
    this.#patience = wasGarbage ? 1 : 2;
    this.live = this.#peak = size;
  }
}

/**
 * V8 lets a heap grow fourfold, or dead buffers and WebAssembly memories reach 64 MB, before it looks at old objects.
 * Under a quiet page that takes hours, and is a leak to anyone who watches. This starts the same incremental collection
 * sooner. It looks only after a collection on some thread, so an idle view sleeps. Gives its undoing.
 */
export function collectGarbageEarly(): () => void {
  let stopWatching = (): void => {};
  const timer = setTimeout(() => {
    stopWatching = watchCollections();
  }, START_AFTER_MS).unref();
  return () => {
    clearTimeout(timer);
    stopWatching();
  };
}

function watchCollections(): () => void {
  const { constants, PerformanceObserver } = process.getBuiltinModule("node:perf_hooks");
  const pacer = new GarbagePacer(lastingBytes());
  const channel = new (process.getBuiltinModule("node:worker_threads").BroadcastChannel)(COLLECTIONS_CHANNEL).unref();
  /** In the future while one is under way. */
  let lastEnded = Number.NEGATIVE_INFINITY;
  const collectIfDue = (): void => {
    if (!pacer.isDue(lastingBytes(), performance.now() - lastEnded)) return;
    lastEnded = Number.POSITIVE_INFINITY;
    startCollection();
  };
  // A thread that only passes buffers on makes too few objects to be collected for their sake.
  channel.onmessage = collectIfDue;
  const observer = new PerformanceObserver((list) => {
    const kinds = list.getEntries().map((entry) => Reflect.get(entry, "detail").kind);
    if (kinds.includes(constants.NODE_PERFORMANCE_GC_MAJOR)) {
      pacer.collected(lastingBytes());
      channel.postMessage(null);
      lastEnded = performance.now();
    } else collectIfDue();
  });
  observer.observe({ type: "gc" });
  return () => {
    observer.disconnect();
    channel.close();
  };
}

function lastingBytes(): number {
  const v8 = process.getBuiltinModule("node:v8");
  const { used_heap_size, external_memory } = v8.getHeapStatistics();
  const young = v8.getHeapSpaceStatistics().filter(({ space_name }) => space_name.startsWith("new_"));
  return young.reduce((bytes, space) => bytes - space.space_used_size, used_heap_size + external_memory);
}

/** A measurement is Node's one way to ask for a collection that needs no flag and does not stop the thread. */
function startCollection(): void {
  const { emitWarning } = process;
  // It would announce itself as experimental, in the embedder's log.
  process.emitWarning = () => {};
  try {
    void process.getBuiltinModule("node:vm").measureMemory({ execution: "eager" });
  } finally {
    process.emitWarning = emitWarning;
  }
}
