import type { PageSource } from "./page-source";

/** The pages that may load: the one that shows and the one on its way. Each asks by its id, and gets its own policy. */
export class OpenSources {
  readonly #sources = new Map<number, PageSource>();
  #lastId = 0;
  #fetches = 0;

  get isFetching(): boolean {
    return this.#fetches > 0;
  }

  add(source: PageSource): number {
    this.#sources.set(++this.#lastId, source);
    return this.#lastId;
  }

  has(id: number): boolean {
    return this.#sources.has(id);
  }

  async load<Result>(id: number, from: (source: PageSource) => Promise<Result>): Promise<Result> {
    const source = this.#sources.get(id);
    if (!source) throw new Error("the page is closed");
    this.#fetches++;
    try {
      return await from(source);
    } finally {
      this.#fetches--;
    }
  }

  close(id: number): void {
    this.#sources.get(id)?.close();
    this.#sources.delete(id);
  }

  closeAll(): void {
    for (const id of this.#sources.keys()) this.close(id);
  }
}
