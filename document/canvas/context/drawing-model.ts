// https://html.spec.whatwg.org/multipage/canvas.html#drawing-model

import { Blend, FilterKind, Operator } from "../../../core-wasm/display-list/vocabulary";
import { inflated, intersection, isEmpty, type Rect, roundedOut, translated } from "../../../layers/geometry/rect";
import { IDENTITY, type Matrix, mapRect } from "../../svg/geometry/affine";
import { toListRect } from "../../svg/geometry/boxes";
import type { CanvasBitmap } from "../bitmap/canvas-bitmap";
import type { Recording } from "../bitmap/recording";
import { BLACK, type Filter } from "../css-values";
import { COMPOSITE_OPERATIONS, type DrawingState } from "./drawing-state";
import type { Figure } from "./figures";

type Blending = readonly [opacity: number, blend: Blend, operator: Operator];

/** One of the model's images, in the canvas's pixels. */
interface Layer {
  readonly bounds: Rect;
  record(recording: Recording, blending: Blending): void;
}

const PLAIN: Blending = [1, Blend.Normal, Operator.SourceOver];
/** These also change the pixels that the source leaves clear. */
const UNBOUNDED = [
  Operator.Copy,
  Operator.SourceIn,
  Operator.SourceOut,
  Operator.DestinationIn,
  Operator.DestinationAtop,
];
/** In standard deviations, with room for a blur that is drawn at a lower resolution. */
const BLUR_REACH = 3.5;

export function hasShadow({ shadowColor, shadowBlur, shadowOffsetX, shadowOffsetY }: DrawingState): boolean {
  return shadowColor >>> 24 !== 0 && (shadowBlur !== 0 || shadowOffsetX !== 0 || shadowOffsetY !== 0);
}

/** Records a figure with the state's transform, filter, shadow, clip and compositing. */
export function drawFigure(figure: Figure, state: DrawingState, bitmap: CanvasBitmap): void {
  const blending: Blending = [
    state.globalAlpha,
    ...(COMPOSITE_OPERATIONS.get(state.globalCompositeOperation) ?? [Blend.Normal, Operator.SourceOver]),
  ];
  let layer = layerOf(figure, state.matrix);
  if (state.filters.length > 0) layer = grouped(layer, state.filters);
  if (hasShadow(state)) composite(shadowOf(layer, state), blending, state, bitmap);
  composite(layer, blending, state, bitmap);
}

/** Only the transform and the clip apply. */
export function clearFigure(figure: Figure, state: DrawingState, bitmap: CanvasBitmap): void {
  composite(layerOf(figure, state.matrix), [1, Blend.Normal, Operator.Clear], state, bitmap);
}

function layerOf(figure: Figure, matrix: Matrix): Layer {
  return {
    // Glyphs move by up to half a pixel to meet the grid.
    bounds: inflated(mapRect(matrix, figure.bounds), 1),
    record(recording, blending) {
      const { list } = recording;
      list.save();
      if (blending.some((value, index) => value !== PLAIN[index])) list.setBlending(...blending);
      if (matrix !== IDENTITY) list.transform(matrix);
      figure.record(recording);
      list.restore();
    },
  };
}

function grouped(content: Layer, filters: readonly Filter[]): Layer {
  const reachOf = ([kind, amount, x, y]: Filter): number =>
    kind === FilterKind.Blur || kind === FilterKind.DropShadow
      ? amount * BLUR_REACH + Math.max(Math.abs(x), Math.abs(y)) + 1
      : 0;
  return {
    bounds: inflated(
      content.bounds,
      filters.reduce((sum, filter) => sum + reachOf(filter), 0),
    ),
    record(recording, blending) {
      recording.list.beginGroup(toListRect(content.bounds), ...blending);
      for (const filter of filters) recording.list.addFilter(...filter);
      content.record(recording, PLAIN);
      recording.list.restore();
    },
  };
}

/** https://html.spec.whatwg.org/multipage/canvas.html#shadows */
function shadowOf(caster: Layer, { shadowOffsetX, shadowOffsetY, shadowBlur, shadowColor }: DrawingState): Layer {
  const silhouette: Layer = {
    bounds: translated(caster.bounds, shadowOffsetX, shadowOffsetY),
    record(recording) {
      const { list } = recording;
      list.translate(shadowOffsetX, shadowOffsetY);
      caster.record(recording, PLAIN);
      list.setBlending(1, Blend.Normal, Operator.SourceIn);
      list.setColor(shadowColor);
      list.fillRect(toListRect(inflated(caster.bounds, 1 + shadowBlur / 4)));
    },
  };
  return grouped(silhouette, [[FilterKind.Blur, shadowBlur / 2, 0, 0, 0]]);
}

function composite(source: Layer, blending: Blending, { clips }: DrawingState, bitmap: CanvasBitmap): void {
  const [, , operator] = blending;
  const layer = UNBOUNDED.includes(operator) ? grouped({ ...source, bounds: bitmap.area }, []) : source;
  const area = roundedOut(intersection(layer.bounds, clips.at(-1)?.bounds ?? bitmap.area));
  if (isEmpty(area)) return;
  const recording = bitmap.record(area);
  recording.clipTo(clips);
  layer.record(recording, blending);
  if (bitmap.isOpaque && operator !== Operator.SourceOver) fillBehindWithBlack(recording, area);
}

function fillBehindWithBlack(recording: Recording, area: Rect): void {
  const { list } = recording;
  recording.clipTo([]);
  list.save();
  list.setBlending(1, Blend.Normal, Operator.DestinationOver);
  list.setColor(BLACK);
  list.fillRect(toListRect(area));
  list.restore();
}
