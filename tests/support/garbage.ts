import { setImmediate as nextTurn } from "node:timers/promises";

/** How many of the objects are left after full collections. Finalizers get their turns in between. */
export async function survivorsOf(references: readonly WeakRef<object>[]): Promise<number> {
  for (let round = 0; round < 5; round++) {
    await nextTurn();
    (globalThis.gc as () => void)();
  }
  return references.filter((reference) => reference.deref()).length;
}
