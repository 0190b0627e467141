import { isObject } from "../bindings/conversions";
import { DOMException } from "../bindings/dom-exception";
import { expose } from "../bindings/interfaces";
import { dispatch } from "./dispatch";
import { type Event, type EventState, type PathEntry, STATE } from "./event";
import { followHandlerAttribute } from "./handlers";
import { addListener, type Callback, type Listener, listenersOf, removeListener } from "./listeners";

interface ListenerOptions {
  readonly capture?: boolean;
  readonly once?: boolean;
  readonly passive?: boolean;
  readonly signal?: EventTarget & { readonly aborted: boolean };
}

/** The way that an event takes from this target. Without it, the event goes nowhere else. */
export const EVENT_PATH = Symbol("event path");
/** Wraps the dispatch of an event that a script made in the target's default action. */
export const ACTIVATE = Symbol("activate");

export class EventTarget {
  [EVENT_PATH]?(event: EventState): PathEntry[];
  [ACTIVATE]?(event: Event, send: () => boolean): void;

  addEventListener(type: string, callback: Callback | null, options?: ListenerOptions | boolean): void {
    const {
      capture = false,
      once,
      passive,
      signal,
    } = isObject(options) ? options : ({ capture: options } as ListenerOptions);
    if (!isObject(callback) || signal?.aborted || findListener(this, type, callback, Boolean(capture))) return;
    followHandlerAttribute(this, type);
    const listener = { callback, capture: Boolean(capture), once, passive };
    addListener(this, type, listener);
    if (signal)
      addListener(signal, "abort", { capture: true, once: true, callback: () => removeListener(this, type, listener) });
  }

  removeEventListener(type: string, callback: Callback | null, options?: ListenerOptions | boolean): void {
    const listener = findListener(this, type, callback, Boolean(isObject(options) ? options.capture : options));
    if (listener) removeListener(this, type, listener);
  }

  dispatchEvent(event: Event): boolean {
    const state = event[STATE];
    if (state.path.length > 0 || !state.isInitialized) {
      throw new DOMException("The event is being dispatched, or has not been initialized", "InvalidStateError");
    }
    state.isTrusted = false;
    const send = (): boolean => dispatch(this, event);
    if (this[ACTIVATE]) this[ACTIVATE](event, send);
    else send();
    return !state.isCanceled;
  }
}

function findListener(target: object, type: string, callback: Callback | null, capture: boolean): Listener | undefined {
  return listenersOf(target, type).find((listener) => listener.callback === callback && listener.capture === capture);
}

expose({ EventTarget });
