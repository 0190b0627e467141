import { ColorStop, Gradient } from "../../style/style";
import { isOpaque, mix } from "../color";
import { GraphicsContext } from "../graphics-context";

/** How many even steps of colour stand for the curve that a transition hint makes. */
const HINT_STEPS = 16;

/** Adds the stops to the gradient just set. `length` is that of the gradient line. */
export function addColorStops(context: GraphicsContext, gradient: Gradient, length: f32): void {
  const stops = gradient.stops;
  const offsets = fixUpOffsets(stops, length);
  const last = stops.length - 1;
  // Browsers take the last colour where there is no length to repeat, and not the average.
  if (gradient.repeats && offsets[0] === offsets[last]) {
    context.setColor(stops[last].color);
    return;
  }
  context.paintIsOpaque = true;
  let previous = 0;
  for (let i = 0; i < stops.length; i++) {
    const stop = stops[i];
    if (stop.isHint) continue;
    if (i > 0) {
      const span = offsets[i] - offsets[previous];
      const hint: f32 = stops[i - 1].isHint && span > 0 ? (offsets[i - 1] - offsets[previous]) / span : 0.5;
      addTransition(context, stops[previous].color, stop, offsets[previous], offsets[i], hint);
    }
    context.list.addStop(offsets[i], stop.color);
    if (!isOpaque(stop.color)) context.paintIsOpaque = false;
    previous = i;
  }
}

/** https://drafts.csswg.org/css-images-3/#color-stop-fixup, as fractions of the gradient line. */
function fixUpOffsets(stops: ColorStop[], length: f32): StaticArray<f32> {
  const last = stops.length - 1;
  const offsets = new StaticArray<f32>(stops.length);
  let known = -1;
  for (let i = 0; i <= last; i++) {
    const position = stops[i].position;
    if (position.isAuto && i > 0 && i < last) continue;
    const offset = position.isAuto ? <f32>(i > 0) : position.resolvePixels(length) / length;
    offsets[i] = known < 0 ? offset : max(offset, offsets[known]);
    for (let between = known + 1; known >= 0 && between < i; between++) {
      offsets[between] = offsets[known] + ((offsets[i] - offsets[known]) * <f32>(between - known)) / <f32>(i - known);
    }
    known = i;
  }
  return offsets;
}

/** https://drafts.csswg.org/css-images-3/#coloring-gradient-line: the stops between two, where it is no straight mix. */
function addTransition(context: GraphicsContext, from: u32, to: ColorStop, start: f32, end: f32, hint: f32): void {
  if (hint <= 0 || hint >= 1) {
    context.list.addStop(hint <= 0 ? start : end, hint <= 0 ? to.color : from);
    return;
  }
  const steps = hint === 0.5 ? to.via.length + 1 : HINT_STEPS;
  const exponent = hint === 0.5 ? <f32>1 : -Mathf.log2(hint);
  for (let step = 1; step < steps; step++) {
    const progress = <f32>step / <f32>steps;
    const offset = min(end, start + (end - start) * Mathf.pow(progress, exponent));
    context.list.addStop(offset, colorAt(from, to, progress));
  }
}

function colorAt(from: u32, to: ColorStop, progress: f32): u32 {
  const via = to.via;
  const place = progress * <f32>(via.length + 1);
  const index = <i32>place;
  return mix(index === 0 ? from : via[index - 1], index < via.length ? via[index] : to.color, place - <f32>index);
}
