import { setTimeout as sleep } from "node:timers/promises";
import type { ViewThreads } from "../view-threads";

/** A page without scripts seldom fails, and is asked seldom, so that a still one costs next to nothing. */
const ROUND_MS = { scripted: 1000, plain: 5000 };
/** How often a thread that has not answered is looked at. A script can fill memory fast. */
const WAITING_MS = 100;
const MEGABYTE = 2 ** 20;

export interface WatchdogOptions {
  /** Milliseconds for which a thread may give no answer. */
  readonly timeLimit: number;
  /** Bytes that the page's thread may hold. */
  readonly memoryLimit: number;
  /** After each round of questions. */
  onWell(): void;
}

/** Asks the threads of a live view whether they are well, and ends one that is not. Whoever owns the view starts anew. */
export class Watchdog {
  #isClosed = false;
  /** What the page held at its last answer, and what the process did. */
  #held = { page: 0, process: 0 };

  constructor(
    private readonly threads: ViewThreads,
    private readonly options: WatchdogOptions,
  ) {
    void this.#watch();
  }

  close(): void {
    this.#isClosed = true;
  }

  async #watch(): Promise<void> {
    while (!this.#isClosed) {
      await Promise.all([this.#checkPage(), this.#ask("compositor", this.threads.compositor.probe("ping"))]);
      if (!this.#isClosed) this.options.onWell();
      const round = this.threads.runsScripts ? ROUND_MS.scripted : ROUND_MS.plain;
      await sleep(Math.min(round, this.options.timeLimit), undefined, { ref: false });
    }
  }

  async #checkPage(): Promise<void> {
    const { page } = this.threads;
    // A busy thread cannot say what it holds, so all that the process has gained since is taken to be its own.
    const estimate = (): void => this.#checkMemory(this.#held.page + process.memoryUsage.rss() - this.#held.process);
    this.#held.process ||= process.memoryUsage.rss();
    const bytes = (await this.#ask("page", page.probe("heldBytes"), estimate)) ?? 0;
    this.#held = { page: bytes, process: process.memoryUsage.rss() };
    this.#checkMemory(bytes);
  }

  #checkMemory(bytes: number): void {
    const { memoryLimit } = this.options;
    if (bytes <= memoryLimit) return;
    this.#held.page = 0;
    this.threads.page.abandon(new Error(`it passed the memory limit of ${memoryLimit / MEGABYTE} MB`));
  }

  /** Time is counted in looks, so that a device that was suspended does not seem stuck. */
  async #ask<Answer>(name: "page" | "compositor", answer: Promise<Answer>, whileWaiting?: () => void): Promise<Answer> {
    const { timeLimit } = this.options;
    let waited = 0;
    const looking = setInterval(() => {
      waited += WAITING_MS;
      if (waited < timeLimit) return whileWaiting?.();
      this.threads[name].abandon(new Error(`the ${name}'s thread was stuck for the limit of ${timeLimit / 1000} s`));
    }, WAITING_MS);
    return answer.finally(() => clearInterval(looking));
  }
}
