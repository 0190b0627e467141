import type { StorageArea } from "../../page/embedder";
import { DOMException } from "../bindings/dom-exception";
import { exotic } from "../bindings/exotic-objects";
import { expose, extend } from "../bindings/interfaces";
import { sameObject } from "../bindings/same-object";
import { page } from "../dom/wrappers";

const AREA = Symbol("area");

function store(area: StorageArea, key: string, value: string): void {
  if (!area.set(key, value)) throw new DOMException(`Storing "${key}" would pass the quota`, "QuotaExceededError");
}

/** https://html.spec.whatwg.org/#the-storage-interface */
class Storage {
  declare readonly [AREA]: StorageArea;

  get length(): number {
    return this[AREA].items.size;
  }
  key(index: number): string | null {
    return [...this[AREA].items.keys()][index] ?? null;
  }
  getItem(key: string): string | null {
    return this[AREA].items.get(key) ?? null;
  }
  setItem(key: string, value: string): void {
    store(this[AREA], key, value);
  }
  removeItem(key: string): void {
    this[AREA].remove(key);
  }
  clear(): void {
    this[AREA].clear();
  }
}

const storageOf = sameObject((area: StorageArea) =>
  exotic(Object.defineProperty(new Storage(), AREA, { value: area }), {
    named: (key) => area.items.get(key),
    names: () => area.items.keys(),
    setNamed: (key, value) => store(area, key, `${value}`),
    deleteNamed: (key) => area.remove(key),
  }),
);

expose({ Storage });
extend(
  "Window",
  class {
    get localStorage(): Storage {
      return storageOf(page.embedder.localStorage);
    }
    get sessionStorage(): Storage {
      return storageOf(page.embedder.sessionStorage);
    }
  },
);
