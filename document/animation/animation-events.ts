import { activeDuration, localTime, type Phase, phaseAt, type Timing } from "../../layers/animation/timing";

/** A CSS animation or transition. It is the same object for as long as it plays. */
export interface Playback {
  readonly kind: "animation" | "transition";
  /** Of the keyframes, or of the property. */
  readonly name: string;
  readonly timing: Timing;
}

export interface AnimationEvent<Owner> {
  readonly owner: Owner;
  readonly type: `${Playback["kind"]}${"run" | "start" | "iteration" | "end" | "cancel"}`;
  readonly name: string;
  /** In seconds. */
  readonly elapsedTime: number;
}

/** How far a playback had got when events were last taken. */
interface Reported<Owner> {
  readonly owner: Owner;
  phase: Phase | "idle";
  iteration: number;
  removedAt: number | null;
}

/** https://drafts.csswg.org/css-animations-2/#event-dispatch and https://drafts.csswg.org/css-transitions-2/#event-dispatch */
export class AnimationEvents<Owner> {
  private readonly reported = new Map<Playback, Reported<Owner>>();

  /** Follows one owner from the playbacks that it had to those that it has. */
  follow(owner: Owner, before: readonly Playback[], after: readonly Playback[], now: number): void {
    for (const playback of before) {
      const known = this.reported.get(playback);
      if (known && !after.includes(playback)) known.removedAt ??= now;
    }
    for (const playback of after) {
      if (!this.reported.has(playback))
        this.reported.set(playback, { owner, phase: "idle", iteration: 0, removedAt: null });
    }
  }

  /** Infinity if no event will ever be due. */
  nextTime(now: number): number {
    let next = Number.POSITIVE_INFINITY;
    for (const [{ timing }, { phase, iteration, removedAt }] of this.reported) {
      if (phase === "idle" || removedAt !== null) return now;
      if (timing.startTime === null || phase === "after") continue;
      const elapsed = phase === "before" ? 0 : Math.min((iteration + 1) * timing.duration, activeDuration(timing));
      next = Math.min(next, timing.startTime + timing.delay + elapsed);
    }
    return next;
  }

  take(now: number): AnimationEvent<Owner>[] {
    const events: AnimationEvent<Owner>[] = [];
    for (const [playback, known] of this.reported) {
      for (const [step, milliseconds] of advance(playback, known, known.removedAt ?? now)) {
        events.push({
          owner: known.owner,
          type: `${playback.kind}${step}`,
          name: playback.name,
          elapsedTime: milliseconds / 1000,
        });
      }
      if (known.removedAt !== null) this.reported.delete(playback);
    }
    return events;
  }
}

type Step = readonly ["run" | "start" | "iteration" | "end" | "cancel", milliseconds: number];

function advance({ kind, timing }: Playback, known: Reported<unknown>, now: number): Step[] {
  const length = activeDuration(timing);
  const start = Math.min(Math.max(-timing.delay, 0), length);
  const elapsed = Math.min(Math.max(localTime(timing, now) - timing.delay, 0), length);
  const [old, phase] = [known.phase, phaseAt(timing, now)];
  const iteration = Math.floor(elapsed / timing.duration + 1e-9) || 0;
  const steps: Step[] = [];
  if (old === "idle" && kind === "transition") steps.push(["run", start]);
  if (old !== "active" && phase !== old && !(old === "idle" && phase === "before"))
    steps.push(["start", old === "after" ? length : start]);
  if (old === "active" && phase === "active" && iteration !== known.iteration)
    steps.push(["iteration", iteration * timing.duration]);
  if (phase !== "active" && phase !== old && !(old === "idle" && phase === "before"))
    steps.push(["end", phase === "after" ? length : start]);
  if (known.removedAt !== null && phase !== "after") steps.push(["cancel", elapsed]);
  known.phase = phase;
  known.iteration = iteration;
  return steps;
}
