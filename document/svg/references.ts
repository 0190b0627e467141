import type { Document } from "../dom/document";
import type { Element } from "../dom/element";

export interface Referrer {
  /** Something that it found by id has changed, or may now be found. */
  reset(): void;
}

/** Finds elements by id, and knows who has asked for each. */
export class References {
  readonly #indexes = new WeakMap<Document, Map<string, Element>>();
  readonly #referrers = new Map<string, Set<Referrer>>();
  readonly #asked = new Map<Referrer, Set<string>>();

  find(id: string, document: Document, referrer: Referrer): Element | null {
    this.#referrers.set(id, (this.#referrers.get(id) ?? new Set()).add(referrer));
    this.#asked.set(referrer, (this.#asked.get(referrer) ?? new Set()).add(id));
    return this.#indexOf(document).get(id) ?? null;
  }

  countOf(referrer: Referrer): number {
    return this.#asked.get(referrer)?.size ?? 0;
  }

  forget(referrer: Referrer): void {
    for (const id of this.#asked.get(referrer) ?? []) {
      const referrers = this.#referrers.get(id);
      if (referrers?.delete(referrer) && referrers.size === 0) this.#referrers.delete(id);
    }
    this.#asked.delete(referrer);
  }

  /** The element with this id has changed, or something in it has. */
  contentChanged(id: string): void {
    for (const referrer of [...(this.#referrers.get(id) ?? [])]) referrer.reset();
  }

  /** An element has taken this id or lost it. */
  ownerChanged(id: string, document: Document): void {
    this.#indexes.delete(document);
    this.contentChanged(id);
  }

  #indexOf(document: Document): Map<string, Element> {
    let index = this.#indexes.get(document);
    if (!index) {
      index = new Map();
      for (const element of document.descendantElements())
        if (element.id && !index.has(element.id)) index.set(element.id, element);
      this.#indexes.set(document, index);
    }
    return index;
  }
}
