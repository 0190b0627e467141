/** As many as Chromium keeps. */
const MAX_ENTRIES = 50;

/** Where a new page goes: after the current one, or in the place of the one so many steps from it. */
export type HistoryPlace = "push" | number;

/** https://html.spec.whatwg.org/multipage/browsing-the-web.html#session-history-entries, one entry a document. */
export class SessionHistory<Entry> {
  #entries: Entry[] = [];
  #index = -1;

  at(delta: number): Entry | undefined {
    return this.#entries[this.#index + delta];
  }

  put(entry: Entry, place: HistoryPlace): void {
    if (place !== "push" && this.at(place)) {
      this.#index += place;
      this.#entries[this.#index] = entry;
    } else {
      this.#entries = [...this.#entries.slice(0, this.#index + 1), entry].slice(-MAX_ENTRIES);
      this.#index = this.#entries.length - 1;
    }
  }
}
