/** Additions to the language that browsers have, and that the V8 of Node 20 has not. */

type Keyer = (item: unknown, index: number) => unknown;
type Items = Set<unknown>;

function addMissing(holder: object, methods: object): void {
  for (const [name, value] of Object.entries(methods)) {
    if (!(name in holder)) Object.defineProperty(holder, name, { value, writable: true, configurable: true });
  }
}

function groupBy(items: Iterable<unknown>, keyOf: Keyer): Map<unknown, unknown[]> {
  const groups = new Map<unknown, unknown[]>();
  for (const [index, item] of [...items].entries()) {
    const key = keyOf(item, index);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

addMissing(Map, { groupBy });
addMissing(Object, {
  groupBy(items: Iterable<unknown>, keyOf: Keyer): object {
    const groups = groupBy(items, (item, index) => Reflect.ownKeys({ [keyOf(item, index) as string]: 0 })[0]);
    return Object.setPrototypeOf(Object.fromEntries(groups), null);
  },
});

addMissing(Promise, {
  withResolvers(this: PromiseConstructor): object {
    const settlers = {};
    return { promise: new this((resolve, reject) => Object.assign(settlers, { resolve, reject })), ...settlers };
  },
  try(this: PromiseConstructor, steps: (...args: unknown[]) => unknown, ...args: unknown[]): Promise<unknown> {
    return new this((resolve) => resolve(steps(...args)));
  },
});

addMissing(Array, {
  async fromAsync(items: Iterable<unknown>, convert: Keyer = (item) => item): Promise<unknown[]> {
    const results: unknown[] = [];
    for await (const item of Symbol.asyncIterator in Object(items) ? items : Array.from(items))
      results.push(await convert(item, results.length));
    return results;
  },
});

const within = (set: Items, other: Items, isIn: boolean): unknown[] =>
  [...set.keys()].filter((item) => other.has(item) === isIn);

const SET_OPERATIONS: Record<string, (set: Items, other: Items) => unknown> = {
  union: (set, other) => new Set([...set, ...other.keys()]),
  intersection: (set, other) => new Set(within(set, other, true)),
  difference: (set, other) => new Set(within(set, other, false)),
  symmetricDifference: (set, other) => new Set([...within(set, other, false), ...within(other, set, false)]),
  isSubsetOf: (set, other) => within(set, other, false).length === 0,
  isSupersetOf: (set, other) => within(other, set, false).length === 0,
  isDisjointFrom: (set, other) => within(set, other, true).length === 0,
};

for (const [name, operate] of Object.entries(SET_OPERATIONS)) {
  addMissing(Set.prototype, {
    [name](this: Items, other: Items) {
      return operate(this, other);
    },
  });
}
