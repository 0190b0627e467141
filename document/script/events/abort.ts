import { DOMException } from "../bindings/dom-exception";
import { expose } from "../bindings/interfaces";
import { setAlarm } from "../loop/tasks";
import { fire } from "./dispatch";
import { EventTarget } from "./event-target";
import { addListener, removeListener } from "./listeners";

const reasons = new WeakMap<AbortSignal, unknown>();

/** https://dom.spec.whatwg.org/#interface-AbortSignal */
export class AbortSignal extends EventTarget {
  static abort(reason?: unknown): AbortSignal {
    const signal = new AbortSignal();
    abort(signal, reason);
    return signal;
  }

  static timeout(milliseconds: number): AbortSignal {
    const signal = new AbortSignal();
    setAlarm(Number(milliseconds), () => abort(signal, new DOMException("The time ran out", "TimeoutError")));
    return signal;
  }

  static any(signals: Iterable<AbortSignal>): AbortSignal {
    const signal = new AbortSignal();
    const stops = Array.from(signals, (source) => whenAborted(source, () => abort(signal, source.reason)));
    // One of the sources often lasts as long as the page.
    whenAborted(signal, () => {
      for (const stop of stops) stop();
    });
    return signal;
  }

  get aborted(): boolean {
    return reasons.has(this);
  }
  get reason(): unknown {
    return reasons.get(this);
  }
  throwIfAborted(): void {
    if (this.aborted) throw this.reason;
  }
}

export class AbortController {
  readonly #signal = new AbortSignal();

  get signal(): AbortSignal {
    return this.#signal;
  }
  abort(reason?: unknown): void {
    abort(this.#signal, reason);
  }
}

function abort(
  signal: AbortSignal,
  reason: unknown = new DOMException("The operation was aborted", "AbortError"),
): void {
  if (signal.aborted) return;
  reasons.set(signal, reason);
  fire(signal, "abort");
}

/** Calls back at once for a signal that is already aborted. Gives the function that stops listening. */
export function whenAborted(signal: AbortSignal, callback: () => void): () => void {
  const listener = { callback, capture: true, once: true };
  if (signal.aborted) callback();
  else addListener(signal, "abort", listener);
  return () => removeListener(signal, "abort", listener);
}

expose({ AbortSignal, AbortController });
