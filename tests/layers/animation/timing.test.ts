import fc from "fast-check";
import { expect, test } from "vitest";
import { interpolateNumber, valueAt } from "../../../layers/animation/keyframes";
import { nextValueChange } from "../../../layers/animation/rests";
import { nextChange, progressAt, type Timing } from "../../../layers/animation/timing";
import { ease, LINEAR, type TimingFunction } from "../../../layers/animation/timing-function";
import { fuzzing } from "../../support/fuzzing";

const timing = (changes: Partial<Timing>): Timing => ({
  startTime: 1000,
  holdTime: 0,
  playbackRate: 1,
  delay: 0,
  duration: 100,
  iterations: 2,
  iterationStart: 0,
  direction: "normal",
  fill: "none",
  easing: LINEAR,
  ...changes,
});

test.each<[Partial<Timing>, (number | null)[]]>([
  [{}, [null, 0.25, 0.25, null]],
  [{ direction: "reverse" }, [null, 0.75, 0.75, null]],
  [{ direction: "alternate", fill: "forwards" }, [null, 0.25, 0.75, 0]],
  [{ direction: "alternate-reverse", fill: "backwards" }, [1, 0.75, 0.25, null]],
  [{ iterations: 1.5, fill: "both" }, [0, 0.25, 0.25, 0.5]],
  [{ delay: 50, fill: "both" }, [0, 0, 0.75, 1]],
  [{ delay: -50 }, [null, 0.75, 0.75, null]],
  [{ duration: 0, fill: "both" }, [0, 1, 1, 1]],
  [{ startTime: null, holdTime: 50 }, [0.5, 0.5, 0.5, 0.5]],
])("with %o, the progress before, in two iterations and after is %o", (changes, wanted) => {
  expect([900, 1025, 1125, 1500].map((now) => progressAt(timing(changes), now))).toEqual(wanted);
});

test("an animation wakes the compositor at its start, all through its run, and never after", () => {
  expect([0, 1100, 1300].map((now) => nextChange(timing({ delay: 50 }), now))).toEqual([1050, 1100, Infinity]);
  expect(nextChange(timing({ startTime: null }), 0)).toBe(Infinity);
});

test("a value stays as it is until the time of its next change", () => {
  const easing = fc.constantFrom<TimingFunction>(
    LINEAR,
    { type: "steps", count: 3, jump: "end" },
    { type: "steps", count: 2, jump: "start" },
  );
  const keyframes = fc.array(fc.record({ value: fc.nat(1), easing }), { minLength: 4, maxLength: 4 });
  const direction = fc.constantFrom("normal" as const, "reverse" as const, "alternate" as const);
  const holds = fc.property(keyframes, direction, fc.integer({ min: 990, max: 1160 }), (parts, direction, now) => {
    const frames = parts.map((part, index) => ({ ...part, offset: [0, 0.3, 0.8, 1][index] }));
    const played = timing({ direction, iterations: 1.5 });
    const at = (time: number) => {
      const progress = progressAt(played, time);
      return progress === null ? null : valueAt(frames, progress, interpolateNumber);
    };
    const next = Math.min(nextValueChange(played, frames, now), 1200);
    for (let time = now; time < next - 1e-6; time += 0.25) expect(at(time)).toBe(at(now));
  });
  fc.assert(holds, fuzzing(300));
});

test.each<[TimingFunction, number[]]>([
  [{ type: "cubic-bezier", x1: 0.25, y1: 0.1, x2: 0.25, y2: 1 }, [0, 0.4085, 0.8024, 1]],
  [{ type: "steps", count: 2, jump: "end" }, [0, 0, 0.5, 1]],
  [{ type: "steps", count: 2, jump: "start" }, [0.5, 0.5, 1, 1]],
  [{ type: "steps", count: 3, jump: "both" }, [0.25, 0.25, 0.5, 1]],
  [{ type: "steps", count: 3, jump: "none" }, [0, 0, 0.5, 1]],
  [
    {
      type: "linear",
      points: [
        [0, 0],
        [0.25, 0.7],
        [1, 1],
      ],
    },
    [0, 0.7, 0.8, 1],
  ],
])("%o eases 0, a quarter, a half and 1 to %o", (easing, wanted) => {
  expect([0, 0.25, 0.5, 1].map((input) => ease(easing, input))).toEqual(
    wanted.map((value) => expect.closeTo(value, 3)),
  );
});
