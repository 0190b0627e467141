import { fractionOf, meterRangeOf, progressRangeOf, sliderRangeOf } from "../../dom/control-values";
import type { Element } from "../../dom/element";
import { type Part, part } from "../../dom/parts";
import type { ComputedStyle } from "../computed/computed-style";
import { accentOf, isDevolved } from "./native-look";

/** The thumb moves by its share of the track, and back by the same share of itself. */
export function sliderParts(slider: Element, style: ComputedStyle): Part[] {
  const percent = 100 * fractionOf(sliderRangeOf(slider));
  const back = style.get("direction") === "ltr" ? -percent : percent;
  const thumb = part("-webkit-slider-thumb", `inset-inline-start: ${percent}%; translate: ${back}%`);
  const fill = part("-internal-fill", `width: ${percent}%; color: ${accentOf(slider, style)}`);
  const groove = style.get("appearance") === "none" ? [] : [part("-internal-groove", "", fill)];
  return [part("-webkit-slider-container", "", ...groove, part("-webkit-slider-runnable-track", "", thumb))];
}

export function progressParts(progress: Element, style: ComputedStyle): Part[] {
  const width = `width: ${100 * fractionOf(progressRangeOf(progress))}%`;
  if (style.get("appearance") === "none" || (progress.matched && isDevolved(progress.matched))) {
    return [part("-webkit-progress-bar", "", part("-webkit-progress-value", width))];
  }
  const extent = progress.hasAttribute("value") ? width : "width: 20%; margin-inline-start: 20%";
  return [part("-internal-bar", "", part("-internal-fill", `${extent}; color: ${accentOf(progress, style)}`))];
}

const METER_VALUES = ["optimum", "suboptimum", "even-less-good"];

/** https://html.spec.whatwg.org/#the-meter-element: the colour says how many regions lie between value and optimum. */
export function meterParts(meter: Element): Part[] {
  const range = meterRangeOf(meter);
  const regionOf = (value: number): number => (value < range.low ? 0 : value > range.high ? 2 : 1);
  const quality = METER_VALUES[Math.abs(regionOf(range.value) - regionOf(range.optimum))];
  return [part("-webkit-meter-bar", "", part(`-webkit-meter-${quality}-value`, `width: ${100 * fractionOf(range)}%`))];
}
