import { globalObject, host } from "../bindings/host";
import { announceErrorsWith, reportException } from "../loop/callbacks";
import { checkpoint, queueTask } from "../loop/tasks";
import { type Event, type EventInit, type PathEntry, Phase, STATE, trustedEvent } from "./event";
import { EVENT_PATH, type EventTarget } from "./event-target";
import { followHandlerAttribute } from "./handlers";
import { type Listener, listenersOf, removeListener } from "./listeners";

/** `window.event` */
export let currentEvent: Event | undefined;

/** Gives false if a listener cancelled the event. */
export function dispatch(target: object, event: Event): boolean {
  for (const _ of dispatchSteps(target as EventTarget, event));
  return !event[STATE].isCanceled;
}

export function fire(target: object, type: string, init?: EventInit, interfaceName?: string): boolean {
  return dispatch(target, trustedEvent(type, init, interfaceName));
}

/** With no script on the stack, microtasks run after each listener. */
export async function fireFromTask(
  target: object,
  type: string,
  init?: EventInit,
  interfaceName?: string,
): Promise<void> {
  await withCheckpoints(dispatchSteps(target as EventTarget, trustedEvent(type, init, interfaceName)));
}

/** https://dom.spec.whatwg.org/#legacy-target-override-flag: the window's listeners see the document as the target. */
export async function fireAtWindow(type: string, target: EventTarget): Promise<void> {
  const currentTarget = globalObject as object as EventTarget;
  await withCheckpoints(dispatchSteps(target, trustedEvent(type), [{ currentTarget, target }]));
}

async function withCheckpoints(steps: Generator<void>): Promise<void> {
  while (!host.enter(() => steps.next()).done) await checkpoint();
}

export function queueEvent(target: object, type: string, init?: EventInit, interfaceName?: string): void {
  queueTask(() => fireFromTask(target, type, init, interfaceName));
}

/** https://dom.spec.whatwg.org/#concept-event-dispatch. It yields after each listener. */
function* dispatchSteps(target: EventTarget, event: Event, fixedPath?: PathEntry[]): Generator<void> {
  const state = event[STATE];
  const path = fixedPath ?? target[EVENT_PATH]?.(state) ?? [{ currentTarget: target, target }];
  state.path = path;
  for (let step = -path.length; step < path.length && !state.isStopped; step++) {
    const capture = step < 0;
    const entry = path[capture ? -step - 1 : step];
    const isAtTarget = entry.currentTarget === entry.target || path === fixedPath;
    if (!capture && !isAtTarget && !state.bubbles) continue;
    if (!capture) followHandlerAttribute(entry.currentTarget, state.type);
    for (const listener of listenersOf(entry.currentTarget, state.type)) {
      if (listener.capture !== capture || listener.isRemoved || state.isStoppedAtOnce) continue;
      state.phase = isAtTarget ? Phase.AtTarget : capture ? Phase.Capturing : Phase.Bubbling;
      callListener(listener, entry, event);
      yield;
    }
  }
  state.target = path.at(-1)?.target ?? target;
  state.entry = null;
  state.path = [];
  state.phase = Phase.None;
  state.isStopped = state.isStoppedAtOnce = false;
}

/** https://dom.spec.whatwg.org/#concept-event-listener-inner-invoke */
function callListener(listener: Listener, entry: PathEntry, event: Event): void {
  const state = event[STATE];
  const { callback } = listener;
  const outerEvent = currentEvent;
  if (listener.once) removeListener(entry.currentTarget, state.type, listener);
  if (entry.relatedTarget) state.members.relatedTarget = entry.relatedTarget;
  state.entry = entry;
  state.target = entry.target;
  state.isInPassiveListener = Boolean(listener.passive);
  currentEvent = event;
  try {
    if (typeof callback === "function") callback.call(entry.currentTarget, event);
    else callback.handleEvent(event);
  } catch (error) {
    reportException(error);
  }
  currentEvent = outerEvent;
  state.isInPassiveListener = false;
}

announceErrorsWith((report) => fire(globalObject, "error", { ...report, cancelable: true }, "ErrorEvent"));
