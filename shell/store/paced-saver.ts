/** Changes tend to come together. */
const GATHERING_MS = 500;

/** Saves soon after a change, but at most once in each `interval` of milliseconds, to spare an SD card. */
export class PacedSaver {
  #timer: ReturnType<typeof setTimeout> | undefined;
  #lastSave = Number.NEGATIVE_INFINITY;
  #saving: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  /** `save` gives whether it worked. If not, it is tried again. */
  constructor(
    private readonly interval: number,
    private readonly save: () => Promise<boolean>,
  ) {}

  changed(): void {
    if (this.#isClosed) return;
    const wait = Math.max(GATHERING_MS, this.#lastSave + this.interval - performance.now());
    this.#timer ??= setTimeout(() => this.#saveNow(), wait);
  }

  /** Saves what waits. */
  async close(): Promise<void> {
    this.#isClosed = true;
    if (this.#timer) this.#saveNow();
    await this.#saving;
  }

  #saveNow(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#lastSave = performance.now();
    this.#saving = this.#saving.then(this.save).then((isSaved) => isSaved || this.changed());
  }
}
