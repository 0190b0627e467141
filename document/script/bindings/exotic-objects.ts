import { asOperation } from "./reactions";

/** The properties of a https://webidl.spec.whatwg.org/#dfn-legacy-platform-object beside those of its class. */
export interface Contents {
  items?(): readonly unknown[];
  /** Undefined for a name that it does not have. */
  named?(name: string): unknown;
  /** Those that can be enumerated. */
  names?(): Iterable<string>;
  setItem?(index: number, value: unknown): void;
  setNamed?(name: string, value: unknown): void;
  deleteNamed?(name: string): void;
  /** `[LegacyOverrideBuiltIns]` */
  readonly namesComeFirst?: boolean;
}

const ITEMS = Symbol("items");

function indexOf(key: string): number {
  const first = key.charCodeAt(0);
  return first >= 48 && first <= 57 && `${Number(key) >>> 0}` === key ? Number(key) : -1;
}

export function exotic<Target extends object>(target: Target, contents: Contents): Target {
  const find = (key: string | symbol): unknown => {
    if (typeof key === "symbol") return undefined;
    const index = contents.items ? indexOf(key) : -1;
    if (index >= 0) return contents.items?.()[index];
    return contents.namesComeFirst || !(key in target) ? contents.named?.(key) : undefined;
  };
  return new Proxy(target, {
    get: (_, key, receiver) => find(key) ?? Reflect.get(target, key, receiver),
    has: (_, key) => find(key) !== undefined || key in target,
    set(_, key, value, receiver) {
      if (typeof key === "symbol") return Reflect.set(target, key, value);
      if (contents.items && indexOf(key) >= 0) asOperation(() => contents.setItem?.(indexOf(key), value));
      else if (contents.setNamed) asOperation(() => contents.setNamed?.(key, value));
      else return Reflect.set(target, key, value, key in target ? receiver : target);
      return true;
    },
    deleteProperty(_, key) {
      if (typeof key === "string") asOperation(() => contents.deleteNamed?.(key));
      return Reflect.deleteProperty(target, key);
    },
    ownKeys: () => [
      ...new Set([...Object.keys(contents.items?.() ?? []), ...(contents.names?.() ?? []), ...Reflect.ownKeys(target)]),
    ],
    getOwnPropertyDescriptor(_, key) {
      const own = Reflect.getOwnPropertyDescriptor(target, key);
      const value = own ? undefined : find(key);
      return value === undefined ? own : { value, writable: true, enumerable: true, configurable: true };
    },
  });
}

/** What every list with `length`, `item` and indices has. A function gives the items of a live one. */
export class IndexedList<Item> {
  readonly [index: number]: Item;
  declare readonly [ITEMS]: () => readonly Item[];

  constructor(items: readonly Item[] | (() => readonly Item[]), contents?: Contents) {
    if (!items) throw new TypeError("Illegal constructor");
    const isLive = typeof items === "function";
    Object.defineProperty(this, ITEMS, { value: isLive ? items : () => items });
    // biome-ignore lint/correctness/noConstructorReturn: only a proxy can have indices that follow the DOM.
    if (isLive) return exotic(this, { ...contents, items });
    Object.assign(this, items);
  }

  get length(): number {
    return this[ITEMS]().length;
  }

  item(index: number): Item | null {
    return this[ITEMS]()[index >>> 0] ?? null;
  }

  [Symbol.iterator](): Iterator<Item> {
    return Array.prototype.values.call(this);
  }
}

export function itemsOf<Item>(list: IndexedList<Item>): readonly Item[] {
  return list[ITEMS]();
}
