import { DOMException } from "../bindings/dom-exception";
import { host, parseUrl } from "../bindings/host";
import { expose } from "../bindings/interfaces";
import { flattenForSending, structuredClone } from "../bindings/structured-clone";
import { windowHost } from "../dom/wrappers";
import { fire, fireFromTask, queueEvent } from "../events/dispatch";
import { EventTarget } from "../events/event-target";
import { fetchScript } from "../execution/fetch-script";
import type { WorkerOwner, WorkerThread } from "../host/workers";
import { printError } from "../loop/callbacks";
import { now } from "../loop/clock";
import { holdClock } from "../loop/outside-work";
import { type Alarm, clearAlarm, queueChainedTask, setAlarm } from "../loop/tasks";

/** Each is a thread, with its memory. */
const MAX_WORKERS = 16;

const running = new Set<Worker>();

/** https://html.spec.whatwg.org/#dedicated-workers-and-the-worker-interface */
class Worker extends EventTarget {
  #thread: WorkerThread | undefined;
  /** Messages are sent in order, once its script has been. */
  readonly #started: Promise<void>;
  #alarm: Alarm | undefined;

  constructor(reference: string, options?: { type?: string; name?: string }) {
    super();
    const url = parseUrl(`${reference}`)?.href;
    if (!url) throw new DOMException(`"${reference}" is not a valid URL`, "SyntaxError");
    if (running.size >= MAX_WORKERS)
      throw new DOMException(`The page has reached the limit of ${MAX_WORKERS} workers`, "QuotaExceededError");
    running.add(this);
    this.#started = this.#start(url, options?.type === "module", `${options?.name ?? ""}`).catch((error: Error) =>
      this.#fail(error),
    );
    holdClock(this.#started);
  }

  postMessage(message: unknown): void {
    const data = host.platform.structuredClone(flattenForSending(message));
    holdClock(this.#started.then(() => this.#call((thread) => thread.deliver(now(), data))));
  }

  terminate(): void {
    running.delete(this);
    clearAlarm(this.#alarm);
    this.#thread?.terminate();
    this.#thread = undefined;
  }

  async #start(url: string, isModule: boolean, name: string): Promise<void> {
    const { text, place } = await fetchScript(url, "same-origin");
    if (!running.has(this)) return;
    const owner: WorkerOwner = {
      embedder: host.embedder,
      importScript: async (url) => (await fetchScript(url, "no-cors")).text,
      post: (data) =>
        queueChainedTask(
          () => running.has(this) && fireFromTask(this, "message", { data: structuredClone(data) }, "MessageEvent"),
        ),
      error: (report) =>
        queueChainedTask(
          () =>
            fire(this, "error", { ...report, cancelable: true }, "ErrorEvent") && printError(report.message, report),
        ),
      closed: () => queueChainedTask(() => this.terminate()),
    };
    this.#thread = windowHost.startWorker?.(owner, (error) => this.#fail(error));
    const pageUrl = host.location.url;
    this.#call((thread) =>
      thread.start({ text, url: place.url, pageUrl, name, isModule, isLive: host.isLive, time: now() }),
    );
  }

  /** On a manual clock the worker keeps the page's time: each call ends when it is idle, and says when to wake it. */
  #call(request: (thread: WorkerThread) => Promise<number>): void {
    if (!this.#thread) return;
    const wake = (time: number): void => {
      clearAlarm(this.#alarm);
      if (this.#thread && Number.isFinite(time))
        this.#alarm = setAlarm(time - now(), () => this.#call((thread) => thread.advanceTo(now())));
    };
    holdClock(request(this.#thread).then(wake, () => {}));
  }

  #fail(error: Error): void {
    if (!running.has(this)) return;
    this.terminate();
    printError(error.message);
    queueEvent(this, "error");
  }
}

export function terminateWorkers(): void {
  for (const worker of running) worker.terminate();
}

if (windowHost.startWorker) expose({ Worker });
