const MAX_LINES = 1000;
const PERIOD_MS = 10_000;
const MAX_MESSAGE_LENGTH = 64 * 1024;

/** Keeps a page that logs in a loop from filling the shell's queue, and then the disk. */
export class ConsoleRate {
  #periodEnd = Number.NEGATIVE_INFINITY;
  #lines = 0;

  constructor(private readonly onLimit: (notice: string) => void) {}

  /** As much of a message as may be logged now. Null for none of it. */
  admit(message: string, now: number): string | null {
    if (now >= this.#periodEnd) [this.#periodEnd, this.#lines] = [now + PERIOD_MS, 0];
    if (this.#lines > MAX_LINES) return null;
    const lines = message.slice(0, MAX_MESSAGE_LENGTH).split("\n", MAX_LINES);
    this.#lines += lines.length;
    if (this.#lines <= MAX_LINES) return lines.join("\n");
    this.onLimit(`Reached the limit of ${MAX_LINES} console lines in ${PERIOD_MS / 1000} s`);
    return null;
  }
}
