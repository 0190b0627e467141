import type { Platform, Thread } from "../platform";
import { type Arguments, Channel, type Methods, type Result } from "./channel";

export interface Supervision<Remote extends Methods<Remote>> {
  /** Serves the thread's calls. */
  readonly host: object;
  /** Milliseconds that a call may take. */
  readonly timeLimit: number;
  /** True while the thread waits for something that has limits of its own, such as the network. */
  isExcused?(): boolean;
  /** Runs on each new thread, before any other call. */
  prepare?(channel: Channel<Remote>): Promise<void>;
  /** The thread has crashed or was stuck, and all that it held is gone. */
  onLost(error: Error): void;
}

interface Running<Remote extends Methods<Remote>> {
  readonly thread: Thread;
  readonly channel: Channel<Remote>;
  readonly prepared: Promise<void> | undefined;
}

/** A thread under a watchdog. One that crashes or stays stuck fails its calls, and the next call gets a new one. */
export class SupervisedThread<Remote extends Methods<Remote>> {
  #running: Running<Remote> | null = null;
  #lastProgress = 0;
  #closedBy: Error | null = null;

  constructor(
    private readonly platform: Platform,
    private readonly name: "page" | "compositor",
    private readonly supervision: Supervision<Remote>,
  ) {}

  get isRunning(): boolean {
    return this.#running !== null;
  }

  start(): Running<Remote> {
    if (this.#running) return this.#running;
    if (this.#closedBy) throw this.#closedBy;
    const thread = this.platform.startThread(this.name, (error) => {
      if (this.#running?.thread !== thread) return;
      this.abandon(new Error(`the ${this.name}'s thread failed: ${error.message}`, { cause: error }));
    });
    const channel = new Channel<Remote>(thread.port, this.supervision.host);
    const prepared = this.supervision.prepare?.(channel);
    // Whoever calls next hears of a failure.
    prepared?.catch(() => {});
    this.#running = { thread, channel, prepared };
    return this.#running;
  }

  async call<Name extends keyof Remote & string>(
    method: Name,
    ...args: Arguments<Remote[Name]>
  ): Promise<Result<Remote[Name]>> {
    const { channel, prepared } = this.start();
    this.#lastProgress = performance.now();
    const watchdog = setInterval(() => this.#checkProgress(), this.supervision.timeLimit / 10);
    try {
      await prepared;
      return await channel.call(method, ...args);
    } finally {
      clearInterval(watchdog);
    }
  }

  /** Resolves once a thread runs, and is prepared. */
  async ready(): Promise<void> {
    await this.start().prepared;
  }

  /** For a call that takes no time: a thread that has not answered within `patience` milliseconds is given up. */
  async callOrAbandon<Name extends keyof Remote & string>(
    patience: number,
    method: Name,
    ...args: Arguments<Remote[Name]>
  ): Promise<void> {
    if (!this.#running) return;
    const timer = setTimeout(() => this.abandon(new Error(`the ${this.name}'s thread was stuck`)), patience);
    await this.call(method, ...args).catch(() => {});
    clearTimeout(timer);
  }

  /** For a watchdog that keeps its own time. Gives undefined if the thread is not running, or ends meanwhile. */
  async probe<Name extends keyof Remote & string>(
    method: Name,
    ...args: Arguments<Remote[Name]>
  ): Promise<Result<Remote[Name]> | undefined> {
    return this.#running?.channel.call(method, ...args).catch(() => undefined);
  }

  /** For what is of no use later, such as input: a thread that is not running misses it. */
  notify<Name extends keyof Remote & string>(method: Name, ...args: Arguments<Remote[Name]>): void {
    this.#running?.channel.notify(method, ...args);
  }

  abandon(error: Error): void {
    void this.#stop(error);
    this.supervision.onLost(error);
  }

  /** Ends the thread for good. Calls that wait, and later ones, reject with `reason`. */
  close(reason: Error): Promise<void> {
    this.#closedBy = reason;
    return this.#stop(reason);
  }

  async #stop(reason: Error): Promise<void> {
    const running = this.#running;
    this.#running = null;
    running?.channel.close(reason);
    await running?.thread.terminate();
  }

  #checkProgress(): void {
    const { timeLimit, isExcused } = this.supervision;
    if (isExcused?.()) this.#lastProgress = performance.now();
    if (performance.now() - this.#lastProgress < timeLimit) return;
    this.abandon(new Error(`the ${this.name}'s thread was stuck for the limit of ${timeLimit / 1000} s`));
  }
}
