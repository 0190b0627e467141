const FIRST_WAIT_MS = 1000;
const LONGEST_WAIT_MS = 60_000;

/** One attempt that waits its turn. The wait doubles for as long as failures follow each other. */
export class Retry {
  #timer: ReturnType<typeof setTimeout> | undefined;
  #last = { failedAt: Number.NEGATIVE_INFINITY, wait: 0 };
  #isClosed = false;

  /** In place of any attempt that waits. Gives the wait in seconds. */
  later(attempt: () => void): number {
    const isRepeated = performance.now() - this.#last.failedAt < this.#last.wait + LONGEST_WAIT_MS;
    const wait = isRepeated ? Math.min(this.#last.wait * 2, LONGEST_WAIT_MS) : FIRST_WAIT_MS;
    this.#last = { failedAt: performance.now(), wait };
    this.cancel();
    if (!this.#isClosed) this.#timer = setTimeout(attempt, wait);
    return wait / 1000;
  }

  cancel(): void {
    clearTimeout(this.#timer);
  }

  /** Someone has asked for a page and got it, so the next failure is a first one. */
  reset(): void {
    this.cancel();
    this.#last = { failedAt: Number.NEGATIVE_INFINITY, wait: 0 };
  }

  close(): void {
    this.#isClosed = true;
    this.cancel();
  }
}
