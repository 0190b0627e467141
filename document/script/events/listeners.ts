import type { Event } from "./event";

export type Callback = ((event: Event) => unknown) | { handleEvent(event: Event): unknown };

/** https://dom.spec.whatwg.org/#concept-event-listener */
export interface Listener {
  readonly callback: Callback;
  readonly capture: boolean;
  readonly once?: boolean;
  readonly passive?: boolean;
  isRemoved?: boolean;
}

const LISTENERS = Symbol("listeners");
const NONE: readonly Listener[] = [];

/** A list is replaced and never changed, so a dispatch goes through the listeners that there were when it came. */
interface Listened {
  [LISTENERS]?: Map<string, readonly Listener[]>;
}

export function listenersOf(target: object, type: string): readonly Listener[] {
  return (target as Listened)[LISTENERS]?.get(type) ?? NONE;
}

const awaitingListeners = new Map<RegExp, () => void>();

/** For events that cost something to watch for. */
export function onFirstListener(types: RegExp, start: () => void): void {
  awaitingListeners.set(types, start);
}

export function noteInterestIn(type: string): void {
  for (const [types, start] of awaitingListeners) if (types.test(type) && awaitingListeners.delete(types)) start();
}

export function addListener(target: object, type: string, listener: Listener): void {
  noteInterestIn(type);
  if (!Object.hasOwn(target, LISTENERS)) Object.defineProperty(target, LISTENERS, { value: new Map() });
  (target as Listened)[LISTENERS]?.set(type, [...listenersOf(target, type), listener]);
}

export function removeListener(target: object, type: string, listener: Listener): void {
  listener.isRemoved = true;
  (target as Listened)[LISTENERS]?.set(
    type,
    listenersOf(target, type).filter((other) => other !== listener),
  );
}
