import type { Element } from "./element";
import { parseNumber } from "./microsyntaxes";

export interface ValueRange {
  readonly min: number;
  readonly max: number;
  readonly value: number;
}

function numberAt(element: Element, name: string): number | null {
  return parseNumber(element.getAttribute(name));
}

function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

/** From 0 to 1. */
export function fractionOf({ min, max, value }: ValueRange): number {
  return max > min ? (value - min) / (max - min) : 0;
}

/** https://html.spec.whatwg.org/#range-state-(type=range). A `step` of 0 allows any value. */
export function sliderRangeOf(slider: Element): ValueRange & { readonly step: number } {
  const min = numberAt(slider, "min") ?? 0;
  const max = Math.max(min, numberAt(slider, "max") ?? 100);
  const written = numberAt(slider, "step") ?? 0;
  const step = /^any$/i.test(slider.getAttribute("step") ?? "") ? 0 : written > 0 ? written : 1;
  const wanted = clamp(parseNumber(slider.control?.value ?? slider.getAttribute("value")) ?? (min + max) / 2, min, max);
  if (step === 0) return { min, max, step, value: wanted };
  const steps = Math.min(Math.round((wanted - min) / step), Math.floor((max - min) / step + 1e-9));
  return { min, max, step, value: Number((min + steps * step).toPrecision(15)) };
}

/** https://html.spec.whatwg.org/#concept-progress-value */
export function progressRangeOf(progress: Element): ValueRange {
  const written = numberAt(progress, "max") ?? 0;
  const max = written > 0 ? written : 1;
  return { min: 0, max, value: clamp(numberAt(progress, "value") ?? 0, 0, max) };
}

export interface MeterRange extends ValueRange {
  readonly low: number;
  readonly high: number;
  readonly optimum: number;
}

/** https://html.spec.whatwg.org/#concept-meter-minimum */
export function meterRangeOf(meter: Element): MeterRange {
  const min = numberAt(meter, "min") ?? 0;
  const max = Math.max(min, numberAt(meter, "max") ?? 1);
  const low = clamp(numberAt(meter, "low") ?? min, min, max);
  const high = clamp(numberAt(meter, "high") ?? max, low, max);
  const optimum = clamp(numberAt(meter, "optimum") ?? (min + max) / 2, min, max);
  return { min, max, low, high, optimum, value: clamp(numberAt(meter, "value") ?? 0, min, max) };
}
