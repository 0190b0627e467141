import { globalObject } from "../bindings/host";
import { extend } from "../bindings/interfaces";
import { structuredClone } from "../bindings/structured-clone";
import { runClassicScript } from "../execution/classic-scripts";
import { invoke, queueMicrotask, reportException } from "./callbacks";
import { type Alarm, checkpoint, clearAlarm, setAlarm } from "./tasks";

const MAX_FREE_NESTING = 5;
const NESTED_DELAY = 4;

const timers = new Map<number, Alarm>();
let lastId = 0;
/** That of the timer whose task is running, else 0. */
let nesting = 0;

/** https://html.spec.whatwg.org/#timer-initialisation-steps */
function startTimer(handler: unknown, timeout: number, args: unknown[], repeats: boolean, id = ++lastId): number {
  const level = nesting + 1;
  const delay = Math.max(timeout, nesting > MAX_FREE_NESTING ? NESTED_DELAY : 0);
  const fire = async (): Promise<void> => {
    nesting = level;
    if (repeats) startTimer(handler, timeout, args, true, id);
    else timers.delete(id);
    if (typeof handler === "function") invoke(handler as (...args: unknown[]) => unknown, globalObject, ...args);
    else runClassicScript(`${handler}`);
    // `await sleep(0)` in a loop nests too, or it would stop a manual clock.
    await checkpoint();
    nesting = 0;
  };
  timers.set(id, setAlarm(delay, fire));
  return id;
}

function stopTimer(id: number): void {
  clearAlarm(timers.get(id));
  timers.delete(id);
}

extend(
  "WindowOrWorkerGlobalScope",
  class {
    setTimeout(handler: unknown, timeout = 0, ...args: unknown[]): number {
      return startTimer(handler, timeout, args, false);
    }
    setInterval(handler: unknown, timeout = 0, ...args: unknown[]): number {
      return startTimer(handler, timeout, args, true);
    }
    clearTimeout(id = 0): void {
      stopTimer(id);
    }
    clearInterval(id = 0): void {
      stopTimer(id);
    }
    queueMicrotask(callback: () => unknown): void {
      queueMicrotask(callback);
    }
    reportError(error: unknown): void {
      reportException(error);
    }
    structuredClone(value: unknown): unknown {
      return structuredClone(value);
    }
  },
);
