import { LINEAR, type TimingFunction } from "../../../layers/animation/timing-function";
import { number, percentage, positiveInteger } from "./numeric";
import type { ValueStream } from "./value-stream";

function curve(x1: number, y1: number, x2: number, y2: number): TimingFunction {
  return { type: "cubic-bezier", x1, y1, x2, y2 };
}

const NAMED_EASINGS: Readonly<Record<string, TimingFunction>> = {
  linear: LINEAR,
  ease: curve(0.25, 0.1, 0.25, 1),
  "ease-in": curve(0.42, 0, 1, 1),
  "ease-out": curve(0, 0, 0.58, 1),
  "ease-in-out": curve(0.42, 0, 0.58, 1),
  "step-start": { type: "steps", count: 1, jump: "start" },
  "step-end": { type: "steps", count: 1, jump: "end" },
};

const JUMPS = {
  start: "start",
  end: "end",
  "jump-start": "start",
  "jump-end": "end",
  "jump-both": "both",
  "jump-none": "none",
} as const;

/** https://drafts.csswg.org/css-easing-2/#easing-functions */
export function easing(stream: ValueStream): TimingFunction | undefined {
  return stream.lookUp(NAMED_EASINGS) ?? stream.callAny({ "cubic-bezier": cubicBezier, steps, linear });
}

function cubicBezier(stream: ValueStream): TimingFunction | undefined {
  const numbers = stream.commaList(number);
  if (numbers?.length !== 4) return undefined;
  const [x1, y1, x2, y2] = numbers;
  return Math.min(x1, x2) >= 0 && Math.max(x1, x2) <= 1 ? curve(x1, y1, x2, y2) : undefined;
}

function steps(stream: ValueStream): TimingFunction | undefined {
  const count = positiveInteger(stream);
  const jump = stream.delim(",") ? stream.lookUp(JUMPS) : "end";
  return count && jump && (count > 1 || jump !== "none") ? { type: "steps", count, jump } : undefined;
}

/** https://drafts.csswg.org/css-easing-2/#linear-canonicalization */
function linear(stream: ValueStream): TimingFunction | undefined {
  const stops = stream.commaList((inner) => inner.anyOrder({ number, inputs: (at) => at.many(percentage, 2) }));
  if (!stops || stops.length < 2) return undefined;
  const points: [input: number, output: number][] = [];
  let lastPlaced = 0;
  for (const [index, stop] of stops.entries()) {
    if (stop.number === undefined) return undefined;
    for (const percent of stop.inputs ?? [index === 0 ? 0 : index === stops.length - 1 ? 100 : Number.NaN]) {
      points.push([Math.max(percent / 100, points[lastPlaced]?.[0] ?? percent / 100), stop.number]);
      if (Number.isNaN(percent)) continue;
      spaceEvenly(points, lastPlaced, points.length - 1);
      lastPlaced = points.length - 1;
    }
  }
  return { type: "linear", points };
}

function spaceEvenly(points: [number, number][], first: number, last: number): void {
  for (let i = first + 1; i < last; i++) {
    points[i][0] = points[first][0] + ((points[last][0] - points[first][0]) * (i - first)) / (last - first);
  }
}
