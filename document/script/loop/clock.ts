import { defineGlobal, host, platform } from "../bindings/host";

/** On a manual clock, a loop that waits for time to pass is let through: past so many readings, each takes a step. */
const FREE_READINGS = 20_000;
const STEP = 0.01;

const start = platform.performance.now();

/** In milliseconds since 1970. On a live clock it is also the display's time at which `now` was 0. */
export const timeOrigin: number = host.isLive ? platform.performance.timeOrigin + start : Date.now();

let manualTime = 0;
/** How far a waiting loop has taken the time that scripts see. Timers and frames pay it no heed. */
let reachedTime = 0;
let readings = 0;

/** In milliseconds since the page began. */
export function now(): number {
  return host.isLive ? platform.performance.now() - start : manualTime;
}

/** The time as scripts read it. */
export function readClock(): number {
  if (host.isLive) return now();
  reachedTime = Math.max(reachedTime, manualTime) + (++readings > FREE_READINGS ? STEP : 0);
  return reachedTime;
}

export function setManualTime(time: number): void {
  manualTime = time;
  readings = 0;
}

/** Dates start at the real time, and move with the manual clock. */
function followManualClock(): void {
  const realNow = Date.now;
  const dateNow = (): number => Math.floor(timeOrigin + readClock());
  const date = new Proxy(Date, {
    apply: () => new Date(dateNow()).toString(),
    construct: (_, args, target) => Reflect.construct(Date, args.length > 0 ? args : [dateNow()], target),
    get: (_, key) => (key === "now" && Date.now === realNow ? dateNow : Reflect.get(Date, key)),
  });
  // In a browser the realm shares its classes with the engine, and leaves them as they are.
  if (Date !== platform.Date) Object.defineProperty(Date.prototype, "constructor", { value: date });
  defineGlobal("Date", date);
}

if (!host.isLive) followManualClock();
