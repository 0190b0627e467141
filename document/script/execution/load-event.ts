const delays = new Set<Promise<unknown>>();
let isOpen = true;

/** https://html.spec.whatwg.org/#delay-the-load-event */
export function delayLoadEvent(work: Promise<unknown>): void {
  if (isOpen) delays.add(work);
}

/** A page that keeps adding to them must still come to its `load` event. */
const MAX_ROUNDS = 32;

export async function waitForDelays(): Promise<void> {
  for (let round = 0; round < MAX_ROUNDS && delays.size > 0; round++) {
    const waiting = [...delays];
    delays.clear();
    await Promise.allSettled(waiting);
  }
}

export function endDelays(): void {
  isOpen = false;
  delays.clear();
}
