import { setFieldValue } from "../../dom/control-changes";
import { fieldValueOf, inputTypeOf, isDisabled } from "../../dom/control-state";
import { sliderRangeOf } from "../../dom/control-values";
import type { Element } from "../../dom/element";
import { partOf } from "../ancestry";
import { BUBBLING } from "../events";
import { type Point, pointIn } from "../hit-testing";
import type { PageInput } from "../page-input";

/** One that the user can move. */
export function isSlider(element: Element): boolean {
  return inputTypeOf(element) === "range" && !isDisabled(element);
}

/** To the nearest value that it can take. Returns whether that is a new one. */
function moveSlider(input: PageInput, slider: Element, value: number): boolean {
  const before = fieldValueOf(slider);
  setFieldValue(slider, String(value));
  if (fieldValueOf(slider) === before) return false;
  input.dispatch(slider, "input", "Event", BUBBLING);
  return true;
}

function isRightToLeft(slider: Element): boolean {
  return slider.style?.get("direction") === "rtl";
}

export class SliderDrag {
  #hasChanged = false;

  constructor(
    private readonly input: PageInput,
    private readonly slider: Element,
    start: Point,
  ) {
    input.focus.moveTo(slider, { preventScroll: true });
    this.moveTo(start);
  }

  /** The middle of the thumb goes under the pointer. */
  moveTo(pointer: Point): void {
    const { input, slider } = this;
    const { geometry } = input.page;
    const [track, thumb] = ["runnable-track", "thumb"].map((name) => partOf(slider, `-webkit-slider-${name}`));
    const point = track && pointIn(input.page, track, pointer);
    const trackBox = track && geometry.metrics(track);
    if (!point || !trackBox || !thumb) return;
    const { border, padding } = trackBox;
    const thumbWidth = geometry.metrics(thumb)?.width ?? 0;
    const travel = trackBox.width - border.left - border.right - padding.left - padding.right - thumbWidth;
    const fraction = Math.min(1, Math.max(0, (point.x - thumbWidth / 2) / Math.max(1, travel)));
    const { min, max } = sliderRangeOf(slider);
    if (moveSlider(input, slider, min + (max - min) * (isRightToLeft(slider) ? 1 - fraction : fraction)))
      this.#hasChanged = true;
  }

  finish(): void {
    if (this.#hasChanged) this.input.dispatch(this.slider, "change", "Event", { bubbles: true });
    this.#hasChanged = false;
  }
}

/** Returns whether the key is one that moves it. */
export function stepSliderByKey(input: PageInput, slider: Element, key: string): boolean {
  const { min, max, value, step } = sliderRangeOf(slider);
  const small = step || (max - min) / 100;
  const large = Math.max(small, (max - min) / 10);
  const rightwards = isRightToLeft(slider) ? -small : small;
  const targets = new Map([
    ["ArrowRight", value + rightwards],
    ["ArrowLeft", value - rightwards],
    ["ArrowUp", value + small],
    ["ArrowDown", value - small],
    ["PageUp", value + large],
    ["PageDown", value - large],
    ["Home", min],
    ["End", max],
  ]);
  const target = targets.get(key);
  if (target === undefined) return false;
  if (moveSlider(input, slider, target)) input.dispatch(slider, "change", "Event", { bubbles: true });
  return true;
}
