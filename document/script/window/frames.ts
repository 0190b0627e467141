import { host } from "../bindings/host";
import { extend } from "../bindings/interfaces";
import { page } from "../dom/wrappers";
import { invoke } from "../loop/callbacks";
import { now, readClock } from "../loop/clock";
import { type Alarm, checkpoint, clearAlarm, setAlarm } from "../loop/tasks";

/** https://html.spec.whatwg.org/#update-the-rendering, in order. */
export enum FrameStep {
  Resize,
  Scroll,
  MediaQueries,
  Animations,
  Callbacks,
  ResizeObservers,
  IntersectionObservers,
  NextAnimationEvent,
}

/** An idle callback runs this long after it was asked for, and is offered as long again. */
const IDLE_PERIOD = 8;

const steps: (() => unknown)[] = [];
const callbacks = new Map<number, (time: number) => void>();
const idleAlarms = new Map<number, Alarm>();
let lastId = 0;
let isWanted = true;
let isInFrame = false;
/** On the page's clock. */
let frameTime = 0;

export function defineFrameStep(step: FrameStep, run: () => unknown): void {
  steps[step] = run;
}

export function requestFrame(): void {
  isWanted = true;
  page.onChange();
}

export function isFrameWanted(): boolean {
  return isWanted || callbacks.size > 0;
}

/** Without a time, it is only a look at the page between two frames, in which no animation callback runs. */
export async function runFrameSteps(time?: number): Promise<void> {
  frameTime = Math.max(frameTime, time ?? 0);
  [isWanted, isInFrame] = [false, true];
  for (const [step, run] of steps.entries()) if (step !== FrameStep.Callbacks || time !== undefined) await run?.();
  // On a manual clock most frames are never drawn, but a transition must start in the frame that caused it.
  if (!host.isLive) page.updateStyles();
  isInFrame = false;
}

defineFrameStep(FrameStep.Callbacks, async () => {
  for (const [id, callback] of [...callbacks]) {
    if (!callbacks.delete(id)) continue;
    host.enter(() => invoke(callback, undefined, frameTime));
    await checkpoint();
  }
});

/** What changes during a frame is shown by that frame. */
const changed = (): void => (isInFrame ? undefined : requestFrame());
page.document.observers.push({
  nodeInserted: changed,
  nodeRemoved: changed,
  dataChanged: changed,
  attributeChanged: changed,
  stateChanged: changed,
  controlChanged: changed,
});

extend(
  "Window",
  class {
    requestAnimationFrame(callback: (time: number) => void): number {
      callbacks.set(++lastId, callback);
      page.onChange();
      return lastId;
    }
    cancelAnimationFrame(id: number): void {
      callbacks.delete(id);
    }

    requestIdleCallback(callback: (deadline: object) => void): number {
      const id = ++lastId;
      const run = (): void => {
        const end = now() + IDLE_PERIOD;
        idleAlarms.delete(id);
        invoke(callback, undefined, { didTimeout: false, timeRemaining: () => Math.max(0, end - readClock()) });
      };
      idleAlarms.set(id, setAlarm(IDLE_PERIOD, run));
      return id;
    }
    cancelIdleCallback(id: number): void {
      clearAlarm(idleAlarms.get(id));
      idleAlarms.delete(id);
    }
  },
);
