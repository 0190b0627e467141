import { conversionTo } from "../bindings/conversions";
import { IDL } from "../bindings/generated/idl";
import type { EventMember } from "../bindings/glue";
import { addMemberSource, classNamed, declare, expose, extend } from "../bindings/interfaces";
import { readClock } from "../loop/clock";
import type { EventTarget } from "./event-target";

export enum Phase {
  None,
  Capturing,
  AtTarget,
  Bubbling,
}

/** One stop on an event's way, with the targets as they appear from there. */
export interface PathEntry {
  readonly currentTarget: EventTarget;
  readonly target: EventTarget;
  readonly relatedTarget?: EventTarget | null;
  /** Whether a closed shadow root hides the other stop from this one. */
  cannotSee?(other: PathEntry): boolean;
}

export type EventInit = Readonly<Record<string, unknown>>;

export class EventState {
  /** The values of the attributes that came from its dictionary. */
  readonly members: Record<string, unknown> = {};
  readonly timeStamp = readClock();
  target: EventTarget | null = null;
  path: readonly PathEntry[] = [];
  entry: PathEntry | null = null;
  phase = Phase.None;
  isTrusted = false;
  isCanceled = false;
  isStopped = false;
  isStoppedAtOnce = false;
  isInPassiveListener = false;
  isInitialized = true;
  bubbles: boolean;
  cancelable: boolean;
  readonly composed: boolean;

  constructor(
    public type: string,
    init: EventInit,
  ) {
    this.bubbles = Boolean(init.bubbles);
    this.cancelable = Boolean(init.cancelable);
    this.composed = Boolean(init.composed);
  }

  cancel(): void {
    if (this.cancelable && !this.isInPassiveListener) this.isCanceled = true;
  }
}

export const STATE = Symbol("state");

const membersByInterface = new Map<string, readonly EventMember[]>();

function membersOf(name: string | undefined): readonly EventMember[] {
  if (!name || !IDL[name]) return [];
  const members = membersByInterface.get(name) ?? [...membersOf(IDL[name].parent), ...(IDL[name].eventMembers ?? [])];
  membersByInterface.set(name, members);
  return members;
}

/** https://dom.spec.whatwg.org/#interface-event. It also fills in the members of every interface that inherits from it. */
export class Event {
  readonly [STATE]: EventState;
  declare readonly [Symbol.toStringTag]: string;

  constructor(type: string, init?: EventInit | null) {
    if (type === undefined) throw new TypeError("An event needs a type");
    const state = new EventState(`${type}`, init ?? {});
    this[STATE] = state;
    for (const [name, type, fallback] of membersOf(this[Symbol.toStringTag])) {
      const value = init?.[name];
      state.members[name] = value === undefined ? fallback : conversionTo(type)(value);
    }
  }

  get type(): string {
    return this[STATE].type;
  }
  get target(): EventTarget | null {
    return this[STATE].target;
  }
  get srcElement(): EventTarget | null {
    return this[STATE].target;
  }
  get currentTarget(): EventTarget | null {
    return this[STATE].entry?.currentTarget ?? null;
  }
  get eventPhase(): number {
    return this[STATE].phase;
  }
  get bubbles(): boolean {
    return this[STATE].bubbles;
  }
  get cancelable(): boolean {
    return this[STATE].cancelable;
  }
  get composed(): boolean {
    return this[STATE].composed;
  }
  get isTrusted(): boolean {
    return this[STATE].isTrusted;
  }
  get timeStamp(): number {
    return this[STATE].timeStamp;
  }
  get defaultPrevented(): boolean {
    return this[STATE].isCanceled;
  }
  get returnValue(): boolean {
    return !this[STATE].isCanceled;
  }
  set returnValue(value: boolean) {
    if (!value) this[STATE].cancel();
  }
  get cancelBubble(): boolean {
    return this[STATE].isStopped;
  }
  set cancelBubble(value: boolean) {
    this[STATE].isStopped ||= value;
  }

  composedPath(): EventTarget[] {
    const { path, entry } = this[STATE];
    return path.filter((other) => !entry?.cannotSee?.(other)).map(({ currentTarget }) => currentTarget);
  }
  preventDefault(): void {
    this[STATE].cancel();
  }
  stopPropagation(): void {
    this[STATE].isStopped = true;
  }
  stopImmediatePropagation(): void {
    this[STATE].isStopped = this[STATE].isStoppedAtOnce = true;
  }
  initEvent(type: string, bubbles?: boolean, cancelable?: boolean): void {
    initialize(this, [type, bubbles, cancelable], []);
  }
}

/** https://dom.spec.whatwg.org/#concept-event-initialize. `names` are those of the arguments after the first three. */
export function initialize(
  event: Event,
  [type, bubbles = false, cancelable = false, ...rest]: unknown[],
  names: string[],
): void {
  const state = event[STATE];
  if (state.path.length > 0) return;
  Object.assign(state, { type, bubbles, cancelable, target: null, isInitialized: true, isTrusted: false });
  state.isCanceled = state.isStopped = state.isStoppedAtOnce = false;
  for (const [index, value] of rest.entries()) if (value !== undefined) state.members[names[index]] = value;
}

/** An event of Vitrine's own making. */
export function trustedEvent(type: string, init: EventInit = {}, interfaceName = "Event"): Event {
  const event: Event = Reflect.construct(classNamed(interfaceName), [type, init]);
  event[STATE].isTrusted = true;
  return event;
}

addMemberSource(({ eventMembers = [] }) => {
  const getterOf = (name: string): PropertyDescriptor => ({
    get(this: Event) {
      return this[STATE].members[name];
    },
  });
  return Object.fromEntries(eventMembers.map(([name]) => [name, getterOf(name)]));
});

expose({ Event });
declare("CustomEvent", "ErrorEvent", "PromiseRejectionEvent", "MessageEvent", "ProgressEvent", "CloseEvent");

extend(
  "CustomEvent",
  class extends Event {
    initCustomEvent(...args: unknown[]): void {
      initialize(this, args, ["detail"]);
    }
  },
);
