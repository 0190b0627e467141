import { setImmediate as nextTurn } from "node:timers/promises";

/** Several times, with turns for finalizers in between. */
export async function collectGarbage(): Promise<void> {
  for (let round = 0; round < 4; round++) {
    await nextTurn();
    (globalThis.gc as () => void)();
  }
}

export async function survivorsOf(references: readonly WeakRef<object>[]): Promise<number> {
  await collectGarbage();
  return references.filter((reference) => reference.deref()).length;
}
