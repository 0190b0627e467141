// What a context's methods draw, in user space, before the drawing model adds its effects.

import { type FillRule, Sampling, StrokeJoin } from "../../../core-wasm/display-list/vocabulary";
import { heightOf, intersection, isEmpty, type Rect, rect, widthOf } from "../../../layers/geometry/rect";
import { largestScale, type Matrix, mapRect } from "../../svg/geometry/affine";
import { outset, toListRect } from "../../svg/geometry/boxes";
import type { Recording } from "../bitmap/recording";
import type { SourceImage } from "../image-sources";
import { type Paint, selectPaint } from "../paints";
import type { PathBuilder } from "../paths/path-builder";
import { inkOf } from "../text/text-metrics";
import type { ShapedLine } from "../text/text-shaper";
import { type DrawingState, LINE_CAPS, LINE_JOINS } from "./drawing-state";

export interface Figure {
  readonly bounds: Rect;
  record(recording: Recording): void;
}

function samplingOf(state: DrawingState): Sampling {
  return state.imageSmoothingEnabled ? Sampling.Smooth : Sampling.Nearest;
}

export function painted({ bounds, record }: Figure, paint: Paint, state: DrawingState): Figure {
  return {
    bounds,
    record(recording) {
      selectPaint(paint, recording, samplingOf(state));
      record(recording);
    },
  };
}

export function filledRect(bounds: Rect): Figure {
  return { bounds, record: ({ list }) => list.fillRect(toListRect(bounds)) };
}

export function filledPath({ bounds, floats }: PathBuilder, rule: FillRule): Figure {
  return { bounds, record: ({ list }) => list.fillPath(rule, floats) };
}

export function strokedPath({ bounds, floats }: PathBuilder, state: DrawingState): Figure {
  return withPen({ bounds, record: ({ list }) => list.strokePath(floats) }, state);
}

export function withPen({ bounds, record }: Figure, state: DrawingState): Figure {
  const join: StrokeJoin = LINE_JOINS.indexOf(state.lineJoin);
  const reach = Math.max(join === StrokeJoin.Miter ? state.miterLimit : 1, Math.SQRT2) * (state.lineWidth / 2);
  return {
    bounds: outset(bounds, reach),
    record(recording) {
      const { list } = recording;
      list.setStroke(state.lineWidth, join, LINE_CAPS.indexOf(state.lineCap), state.miterLimit, state.lineDashOffset);
      for (const dash of state.dashes) list.addDash(dash);
      record(recording);
    },
  };
}

/** The line starts at `x` and `y`, and is narrowed from there by `squeeze`. */
export function text(
  line: ShapedLine,
  x: number,
  y: number,
  squeeze: number,
  operation: "fillGlyphs" | "strokeGlyphs",
): Figure {
  const matrix: Matrix = [squeeze, 0, 0, 1, x, y];
  return {
    bounds: mapRect(matrix, inkOf(line)),
    record(recording) {
      const { list } = recording;
      if (squeeze !== 1) list.transform([squeeze, 0, 0, 1, x * (1 - squeeze), 0]);
      let size = 0;
      for (const glyph of line.glyphs) {
        if (glyph.size !== size) list[operation](glyph.size, x, y);
        size = glyph.size;
        for (const resource of glyph.resources) recording.use(resource);
        list.addGlyph(glyph.resources[0].id, glyph.x, glyph.y);
      }
    },
  };
}

/** https://html.spec.whatwg.org/multipage/canvas.html#dom-context-2d-drawimage. Null if nothing of it shows. */
export function image(
  { imageAt, width, height }: SourceImage,
  source: Rect,
  destination: Rect,
  state: DrawingState,
): Figure | null {
  const shown = intersection(source, rect(0, 0, width, height));
  if (isEmpty(shown) || isEmpty(destination)) return null;
  const [scaleX, scaleY] = [widthOf(destination) / widthOf(source), heightOf(destination) / heightOf(source)];
  const stretch: Matrix = [
    scaleX,
    0,
    0,
    scaleY,
    destination.left - source.left * scaleX,
    destination.top - source.top * scaleY,
  ];
  const bounds = mapRect(stretch, shown);
  const pixels = imageAt(Math.max(scaleX, scaleY) * largestScale(state.matrix));
  const fractions = toListRect(mapRect([1 / width, 0, 0, 1 / height, 0, 0], shown));
  return {
    bounds,
    record: (recording) =>
      recording.list.drawImage(recording.use(pixels), fractions, toListRect(bounds), samplingOf(state)),
  };
}
