import { host, platform } from "../bindings/host";
import { reportException } from "./callbacks";
import { now, setManualTime } from "./clock";

/** One that gives a promise holds the loop until that settles, so it must never give a promise of the page's. */
export type Task = () => unknown;

export interface Alarm {
  readonly time: number;
  readonly task: Task;
}

/** On a manual clock, tasks that keep causing each other must not keep time from passing. */
const MAX_BURST = 2000;
const THROTTLED_DELAY = 4;

const queue: Task[] = [];
/** The soonest last. */
const alarms: Alarm[] = [];
let running: Promise<void> | null = null;
let wakeUp: ReturnType<typeof setTimeout> | undefined;
let burst = 0;
let throttledCount = 0;
let isClosed = false;

/** https://html.spec.whatwg.org/#perform-a-microtask-checkpoint */
export function checkpoint(): Promise<void> {
  return host.realm.nextTurn();
}

/** https://html.spec.whatwg.org/#queue-a-task */
export function queueTask(task: Task): void {
  if (isClosed) return;
  queue.push(task);
  wake();
}

/** For messages and replies, with which a page can make an endless chain of tasks. */
export function queueChainedTask(task: Task): void {
  if (host.isLive || (++burst <= MAX_BURST && throttledCount === 0)) {
    queueTask(task);
    return;
  }
  throttledCount++;
  setAlarm(THROTTLED_DELAY, () => {
    throttledCount--;
    return task();
  });
}

/** Gives what `task` gives. */
export function runAsTask<Result>(task: () => Result | PromiseLike<Result>, enqueue = queueTask): Promise<Result> {
  return new Promise((resolve, reject) => enqueue(() => (async () => task())().then(resolve, reject)));
}

/** Queues the task once the page's clock has moved on by `delay`. */
export function setAlarm(delay: number, task: Task): Alarm {
  const alarm = { time: now() + delay, task };
  alarms.splice(alarms.findLastIndex(({ time }) => time > alarm.time) + 1, 0, alarm);
  wake();
  return alarm;
}

export function clearAlarm(alarm: Alarm | undefined): void {
  const index = alarm ? alarms.lastIndexOf(alarm) : -1;
  if (index < 0) return;
  alarms.splice(index, 1);
  wake();
}

export function nextAlarmTime(): number {
  return alarms.at(-1)?.time ?? Number.POSITIVE_INFINITY;
}

export function moveClockTo(time: number): void {
  if (throttledCount === 0) burst = 0;
  setManualTime(time);
  wake();
}

/** Resolves once no task is due. Null if none is. */
export function whenIdle(): Promise<void> | null {
  return running;
}

export function closeLoop(): void {
  isClosed = true;
  queue.length = alarms.length = 0;
  platform.clearTimeout(wakeUp);
}

function wake(): void {
  if (!isClosed) running ??= run();
}

/** https://html.spec.whatwg.org/#event-loop-processing-model */
async function run(): Promise<void> {
  platform.clearTimeout(wakeUp);
  // Alarms and queued tasks take turns, so that neither starves the other.
  for (let prefersAlarm = false; ; prefersAlarm = !prefersAlarm) {
    await checkpoint();
    const isDue = nextAlarmTime() <= now();
    const task = isDue && (prefersAlarm || queue.length === 0) ? alarms.pop()?.task : queue.shift();
    if (!task || isClosed) break;
    try {
      await host.enter(task);
    } catch (error) {
      reportException(error);
    }
  }
  running = null;
  if (host.isLive && alarms.length > 0 && !isClosed)
    wakeUp = platform.setTimeout(wake, Math.ceil(nextAlarmTime() - now()));
}
