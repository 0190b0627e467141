import { isConnected } from "../dom/tree/relations";
import { page } from "../dom/wrappers";
import type * as core from "../host/core";
import { requestFrame } from "../window/frames";

/**
 * The elements that each observer of one kind watches. Pages often drop an element and never stop observing it, so one
 * that is out of the document is let go until it returns. A `WeakRef` would not do: an incremental collection keeps
 * whatever is looked at in every frame.
 */
export class Observations<Observer extends object, State> {
  readonly #states = new WeakMap<core.Element, Map<Observer, State>>();
  /** An observer watches only what is in its present set, which it loses when it disconnects. */
  readonly #targets = new WeakMap<Observer, WeakSet<core.Element>>();
  readonly #elements = new Set<core.Element>();
  #awaitsReturns = false;

  add(observer: Observer, element: core.Element, state: State): void {
    const states = this.#states.get(element) ?? new Map<Observer, State>();
    const targets = this.#targets.get(observer) ?? new WeakSet();
    if (!targets.has(element)) states.set(observer, state);
    this.#states.set(element, states);
    this.#targets.set(observer, targets.add(element));
    this.#elements.add(element);
    requestFrame();
  }

  /** Without an element, all of them. */
  remove(observer: Observer, element?: core.Element): void {
    if (element) this.#targets.get(observer)?.delete(element);
    else this.#targets.delete(observer);
  }

  /** An element that has left the document is given once more, so that its observers hear of that. */
  take(): Map<Observer, Map<core.Element, State>> {
    const byObserver = new Map<Observer, Map<core.Element, State>>();
    for (const element of this.#elements) {
      const states = this.#states.get(element);
      for (const [observer, state] of states ?? []) {
        if (!this.#targets.get(observer)?.has(element)) states?.delete(observer);
        else byObserver.set(observer, (byObserver.get(observer) ?? new Map()).set(element, state));
      }
      if (states?.size && isConnected(element)) continue;
      this.#elements.delete(element);
      if (states?.size) this.#awaitReturns();
    }
    return byObserver;
  }

  /** For an element whose observer could not yet be told. */
  keep(element: core.Element): void {
    this.#elements.add(element);
    requestFrame();
  }

  #awaitReturns(): void {
    if (this.#awaitsReturns) return;
    this.#awaitsReturns = true;
    page.document.observers.push({ nodeInserted: (node) => this.#findReturned(node) });
  }

  #findReturned(node: core.Node): void {
    if (node.isElement()) {
      if (this.#states.get(node)?.size) this.#elements.add(node);
      if (node.shadowRoot) this.#findReturned(node.shadowRoot);
    }
    for (const child of node.children()) this.#findReturned(child);
  }
}
