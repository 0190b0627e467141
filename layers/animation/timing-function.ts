/** https://drafts.csswg.org/css-easing-2/#easing-functions */
export type TimingFunction =
  /** At least two points, with inputs that never fall. */
  | { readonly type: "linear"; readonly points: readonly (readonly [input: number, output: number])[] }
  | {
      readonly type: "cubic-bezier";
      readonly x1: number;
      readonly y1: number;
      readonly x2: number;
      readonly y2: number;
    }
  | { readonly type: "steps"; readonly count: number; readonly jump: "start" | "end" | "both" | "none" };

type Of<Type> = Extract<TimingFunction, { type: Type }>;

export const LINEAR: TimingFunction = {
  type: "linear",
  points: [
    [0, 0],
    [1, 1],
  ],
};

/** `before` is the specification's before flag, which picks the lower side of a step. */
export function ease(easing: TimingFunction, input: number, before = false): number {
  if (easing.type === "linear") return alongPoints(easing, input);
  if (easing.type === "steps") return alongSteps(easing, input, before);
  return input > 0 && input < 1 ? alongCurve(easing, input) : alongTangent(easing, input);
}

/** https://drafts.csswg.org/css-easing-2/#linear-easing-function-output */
function alongPoints({ points }: Of<"linear">, input: number): number {
  let index = 0;
  while (index < points.length - 2 && points[index + 1][0] <= input) index++;
  const from = points[index];
  const to = points[index + 1];
  return from[0] === to[0] ? to[1] : from[1] + ((input - from[0]) / (to[0] - from[0])) * (to[1] - from[1]);
}

/** https://drafts.csswg.org/css-easing-2/#step-easing-algo */
function alongSteps({ count, jump }: Of<"steps">, input: number, before: boolean): number {
  const jumps = count + (jump === "both" ? 1 : jump === "none" ? -1 : 0);
  let step = Math.floor(input * count);
  if (jump === "start" || jump === "both") step++;
  if (before && Number.isInteger(input * count)) step--;
  if (input >= 0) step = Math.max(step, 0);
  if (input <= 1) step = Math.min(step, jumps);
  return step / jumps;
}

function bezier(first: number, second: number, t: number): number {
  return 3 * (1 - t) * t * ((1 - t) * first + t * second) + t * t * t;
}

/** Newton's method, which bisects whenever a step would leave the bracket round the root. */
function alongCurve({ x1, y1, x2, y2 }: Of<"cubic-bezier">, input: number): number {
  let [low, high, t] = [0, 1, input];
  for (let round = 0; round < 32; round++) {
    const error = bezier(x1, x2, t) - input;
    if (Math.abs(error) < 1e-8) break;
    if (error > 0) high = t;
    else low = t;
    const slope = 3 * ((1 - t) * (1 - t) * x1 + 2 * (1 - t) * t * (x2 - x1) + t * t * (1 - x2));
    const next = t - error / slope;
    t = next > low && next < high ? next : (low + high) / 2;
  }
  return bezier(y1, y2, t);
}

/** https://drafts.csswg.org/css-easing-2/#cubic-bezier-algo, outside 0..1. */
function alongTangent({ x1, y1, x2, y2 }: Of<"cubic-bezier">, input: number): number {
  if (input <= 0) return input * (x1 > 0 ? y1 / x1 : x2 > 0 ? y2 / x2 : 0);
  return 1 + (input - 1) * (x2 < 1 ? (1 - y2) / (1 - x2) : x1 < 1 ? (1 - y1) / (1 - x1) : 0);
}
