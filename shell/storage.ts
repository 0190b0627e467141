import type { StorageArea } from "../document/page/embedder";

/** UTF-16 code units in an area's keys and values together: what Chromium allows. */
const QUOTA = 5 * 1024 * 1024;

export type StorageName = "localStorage" | "sessionStorage";

/** A null value removes the item, and a null key removes them all. */
export interface StorageChange {
  readonly key: string | null;
  readonly value: string | null;
}

/** The shell holds an origin's items from page to page. The page's thread works on a copy, and reports each change. */
export class MemoryStorage implements StorageArea {
  readonly items = new Map<string, string>();
  #size = 0;

  constructor(
    items: ReadonlyMap<string, string> = new Map(),
    private readonly onChange: (change: StorageChange) => void = () => {},
  ) {
    for (const [key, value] of items) this.apply({ key, value });
  }

  set(key: string, value: string): boolean {
    if (this.#size - this.#sizeOf(key) + key.length + value.length > QUOTA) return false;
    this.#change({ key, value });
    return true;
  }

  remove(key: string): void {
    this.#change({ key, value: null });
  }

  clear(): void {
    this.#change({ key: null, value: null });
  }

  apply({ key, value }: StorageChange): void {
    if (key === null) {
      this.items.clear();
      this.#size = 0;
      return;
    }
    this.#size -= this.#sizeOf(key);
    if (value === null) this.items.delete(key);
    else this.items.set(key, value);
    this.#size += this.#sizeOf(key);
  }

  #change(change: StorageChange): void {
    this.apply(change);
    this.onChange(change);
  }

  #sizeOf(key: string): number {
    const value = this.items.get(key);
    return value === undefined ? 0 : key.length + value.length;
  }
}

export type OriginStorage = Readonly<Record<StorageName, MemoryStorage>>;

export function newSession(localStorage = new MemoryStorage()): OriginStorage {
  return { localStorage, sessionStorage: new MemoryStorage() };
}
