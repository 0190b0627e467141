import type * as core from "../host/core";
import { requestFrame } from "../window/frames";

/**
 * The elements that each observer of one kind watches. They are held weakly: pages often drop an element and never
 * stop observing it, and the observer then goes with it.
 */
export class Observations<Observer extends object, State> {
  readonly #states = new WeakMap<core.Element, Map<Observer, State>>();
  readonly #elements = new Set<WeakRef<core.Element>>();

  add(observer: Observer, element: core.Element, state: State): void {
    if (!this.#states.has(element)) {
      this.#states.set(element, new Map());
      this.#elements.add(new WeakRef(element));
    }
    const states = this.#states.get(element);
    if (!states?.has(observer)) states?.set(observer, state);
    requestFrame();
  }

  /** Without an element, all of them. */
  remove(observer: Observer, element?: core.Element): void {
    for (const each of element ? [element] : (this.all().get(observer)?.keys() ?? []))
      this.#states.get(each)?.delete(observer);
  }

  all(): Map<Observer, Map<core.Element, State>> {
    const byObserver = new Map<Observer, Map<core.Element, State>>();
    for (const reference of this.#elements) {
      const element = reference.deref();
      const states = element && this.#states.get(element);
      if (!states?.size) this.#elements.delete(reference);
      if (element && states?.size === 0) this.#states.delete(element);
      for (const [observer, state] of states ?? [])
        byObserver.set(observer, (byObserver.get(observer) ?? new Map()).set(element, state));
    }
    return byObserver;
  }
}
