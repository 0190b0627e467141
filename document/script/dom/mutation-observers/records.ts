import type * as core from "../../host/core";
import { queueMicrotask } from "../../loop/callbacks";

/** https://dom.spec.whatwg.org/#mutationrecord */
export interface Mutation {
  readonly type: "childList" | "attributes" | "characterData";
  readonly target: core.Node;
  readonly added?: readonly core.Node[];
  readonly removed?: readonly core.Node[];
  readonly previous?: core.Node | null;
  readonly next?: core.Node | null;
  readonly name?: string;
  readonly namespace?: string;
  readonly oldValue?: string | null;
}

export interface ObserverOptions {
  readonly childList?: boolean;
  readonly attributes?: boolean;
  readonly characterData?: boolean;
  readonly subtree?: boolean;
  readonly attributeOldValue?: boolean;
  readonly characterDataOldValue?: boolean;
  readonly attributeFilter?: readonly string[];
}

export interface Watcher {
  readonly serial: number;
  queue: Mutation[];
  /** Moves on when it disconnects, which ends all its registrations at once. */
  generation: number;
  deliver(): void;
}

interface Registration {
  readonly watcher: Watcher;
  readonly options: ObserverOptions;
  readonly generation: number;
  /** For a node that has left an observed subtree: the round of delivery after which it is observed no more. */
  readonly lastRound?: number;
}

const registrations = new WeakMap<core.Node, Registration[]>();
const waiting = new Set<Watcher>();
let isInUse = false;
let round = 0;

export function hasMutationObservers(): boolean {
  return isInUse;
}

export function register(node: core.Node, watcher: Watcher, options: ObserverOptions): void {
  const others = registrationsOf(node).filter((other) => other.watcher !== watcher);
  registrations.set(node, [...others, { watcher, options, generation: watcher.generation }]);
  isInUse = true;
}

function registrationsOf(node: core.Node): Registration[] {
  const isCurrent = ({ watcher, generation, lastRound = round }: Registration): boolean =>
    generation === watcher.generation && lastRound === round;
  return registrations.get(node)?.filter(isCurrent) ?? [];
}

export function recordChildren(
  target: core.Node,
  added: readonly core.Node[],
  removed: readonly core.Node[],
  previous: core.Node | null,
  next: core.Node | null,
): void {
  if (isInUse) record({ type: "childList", target, added, removed, previous, next });
}

export function recordAttribute(target: core.Element, name: string, namespace: string, oldValue: string | null): void {
  if (isInUse) record({ type: "attributes", target, name, namespace, oldValue });
}

export function recordData(target: core.Node, oldValue: string): void {
  if (isInUse) record({ type: "characterData", target, oldValue });
}

/** https://dom.spec.whatwg.org/#transient-registered-observer */
export function recordRemoval(node: core.Node, parent: core.Node): void {
  for (let above: core.Node | null = parent; above && isInUse; above = above.parent) {
    for (const registration of registrationsOf(above).filter(({ options }) => options.subtree)) {
      registrations.set(node, [...registrationsOf(node), { ...registration, lastRound: round }]);
      awaitDelivery(registration.watcher);
    }
  }
}

/** https://dom.spec.whatwg.org/#queue-a-mutation-record */
function record(mutation: Mutation): void {
  const { type, target, name = "", namespace } = mutation;
  const interested = new Map<Watcher, boolean>();
  for (let node: core.Node | null = target; node; node = node.parent) {
    if (!registrations.has(node)) continue;
    for (const { watcher, options } of registrationsOf(node)) {
      if (!options[type] || (node !== target && !options.subtree)) continue;
      if (type === "attributes" && options.attributeFilter && (namespace || !options.attributeFilter.includes(name)))
        continue;
      const wantsOldValue = type === "attributes" ? options.attributeOldValue : options.characterDataOldValue;
      interested.set(watcher, Boolean(wantsOldValue || interested.get(watcher)));
    }
  }
  for (const [watcher, wantsOldValue] of interested) {
    watcher.queue.push(wantsOldValue ? mutation : { ...mutation, oldValue: null });
    awaitDelivery(watcher);
  }
}

function awaitDelivery(watcher: Watcher): void {
  if (waiting.size === 0) queueMicrotask(notify);
  waiting.add(watcher);
}

/** https://dom.spec.whatwg.org/#notify-mutation-observers */
function notify(): void {
  const watchers = [...waiting].sort((a, b) => a.serial - b.serial);
  waiting.clear();
  round++;
  for (const watcher of watchers) watcher.deliver();
}
