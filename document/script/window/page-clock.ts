import { host } from "../bindings/host";
import { page } from "../dom/wrappers";
import { now, timeOrigin } from "../loop/clock";
import { settle } from "../loop/outside-work";
import { moveClockTo, nextAlarmTime, runAsTask } from "../loop/tasks";
import { isFrameWanted, runFrameSteps } from "./frames";

const FRAMES_PER_SECOND = 60;

/** The view's time at which the page's clock read 0. */
export const viewOrigin: number = host.isLive ? timeOrigin : page.time;

let nextFrame = 0;

/** On a manual clock, frames fall on whole sixtieths of a second. */
function nextFrameTime(): number {
  nextFrame = Math.max(nextFrame, Math.ceil((now() * FRAMES_PER_SECOND) / 1000 - 1e-6));
  return isFrameWanted() ? (nextFrame * 1000) / FRAMES_PER_SECOND : Number.POSITIVE_INFINITY;
}

/** Runs each timer and frame up to that time of the view, in order and without waiting. */
export async function advanceTo(viewTime: number): Promise<void> {
  const target = Math.max(viewTime - viewOrigin, now());
  await settle();
  for (;;) {
    const frameTime = nextFrameTime();
    const next = Math.min(nextAlarmTime(), frameTime, target);
    page.time = viewOrigin + next;
    moveClockTo(next);
    await settle();
    if (nextFrameTime() <= next + 1e-6) {
      nextFrame++;
      await runAsTask(() => runFrameSteps(next));
      await settle();
    }
    if (next === target) return;
  }
}

/** Brings the page to rest at the present time, for a picture. */
export async function settlePage(): Promise<void> {
  if (!host.isLive) await advanceTo(viewOrigin + now());
  await runAsTask(() => runFrameSteps(host.isLive && nextFrame++ === 0 ? now() : undefined));
  if (!host.isLive) await settle();
}

export function runDisplayFrame(viewTime: number): Promise<void> {
  return runAsTask(() => runFrameSteps(viewTime - viewOrigin));
}
