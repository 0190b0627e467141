// What elements are built into. Graphics are immutable, so one may show in many places and outlive its siblings.

import { type FillRule, FilterKind, type MaskChannel } from "../../../core-wasm/display-list/vocabulary";
import {
  contains,
  inflated,
  intersection,
  isEmpty,
  NOWHERE,
  type Rect,
  translated,
  union,
} from "../../../layers/geometry/rect";
import { inverse, isIdentity, type Matrix, mapRect } from "../geometry/affine";
import { enclosing, toListRect } from "../geometry/boxes";
import type { Path } from "../geometry/path";
import type { Compositing, FilterStep, Recorder } from "./recorder";

/** How many standard deviations a blur reaches. */
const BLUR_REACH = 3;

export interface Outline {
  readonly path: Path;
  readonly rule: FillRule;
  /** The path is its own bounds. */
  readonly isRect: boolean;
}

export interface Graphic {
  /** https://svgwg.org/svg2-draft/coords.html#TermObjectBoundingBox */
  readonly box: Rect;
  /** Holds all that it draws. */
  readonly ink: Rect;
  /** In a clip path, where one shape is all that there is. */
  readonly outline?: Outline;
  /** Something in it blends with what lies under it. */
  readonly blends?: boolean;
  /** Of an element's: its transform, and its bounding box before that. */
  readonly placement?: Matrix;
  readonly ownBox?: Rect;
  record(recorder: Recorder): void;
}

export function invisible(box: Rect): Graphic {
  return { box, ink: NOWHERE, record: () => {} };
}

export function flooded(box: Rect, color: number): Graphic {
  const record = (recorder: Recorder): void =>
    recorder.draw(box, (list) => {
      list.setColor(color);
      list.fillRect(toListRect(box));
    });
  return { box, ink: box, record };
}

/** From the bottom up. Null if there is nothing. */
export function stacked(candidates: readonly (Graphic | null | undefined)[]): Graphic | null {
  const graphics = candidates.filter((graphic) => graphic !== null && graphic !== undefined);
  if (graphics.length <= 1) return graphics[0] ?? null;
  const showing = graphics.filter(({ ink }) => !isEmpty(ink));
  return {
    box: graphics.map(({ box }) => box).reduce(enclosing),
    ink: showing.map(({ ink }) => ink).reduce(union, NOWHERE),
    blends: showing.some(({ blends }) => blends),
    record(recorder: Recorder): void {
      for (const graphic of showing) if (!recorder.isFull) graphic.record(recorder);
    },
  };
}

export function transformed(content: Graphic, matrix: Matrix): Graphic {
  if (isIdentity(matrix)) return content;
  if (!matrix.every(Number.isFinite)) return invisible(content.box);
  const box = mapRect(matrix, content.box);
  if (!inverse(matrix) || isEmpty(content.ink)) return invisible(box);
  const { outline, blends } = content;
  return {
    box,
    ink: mapRect(matrix, content.ink),
    outline: outline && {
      ...outline,
      path: outline.path.transformed(matrix),
      isRect: outline.isRect && !matrix[1] && !matrix[2],
    },
    blends,
    record: (recorder: Recorder) => recorder.transformed(matrix, () => content.record(recorder)),
  };
}

/** `content` as `wrap` records it, which shows nothing outside `limit`. */
function limited(
  content: Graphic,
  limit: Rect,
  wrap: (recorder: Recorder, ink: Rect, draw: () => void) => void,
): Graphic {
  const ink = intersection(content.ink, limit);
  if (isEmpty(ink)) return invisible(content.box);
  return { box: content.box, ink, record: (recorder: Recorder) => wrap(recorder, ink, () => content.record(recorder)) };
}

export function clipped(content: Graphic, box: Rect): Graphic {
  if (contains(box, content.ink)) return content;
  return { ...limited(content, box, (recorder, _, draw) => recorder.clipped(box, draw)), blends: content.blends };
}

export function clippedToOutline(content: Graphic, { path, rule, isRect }: Outline): Graphic {
  if (isRect) return clipped(content, path.bounds);
  return limited(content, path.bounds, (recorder, _, draw) => recorder.clippedToPath(path, rule, draw));
}

export function masked(content: Graphic, mask: Graphic, channel: MaskChannel): Graphic {
  return limited(content, mask.ink, (recorder, ink, draw) =>
    recorder.masked(ink, channel, () => mask.record(recorder), draw),
  );
}

/** Drawn apart, and then put on the backdrop as one. */
export function composited(content: Graphic, compositing: Compositing): Graphic {
  if (isEmpty(content.ink) || compositing.opacity === 0) return invisible(content.box);
  const ink = (compositing.filters ?? []).reduce(inkAfterFilter, content.ink);
  return {
    box: content.box,
    ink,
    blends: Boolean(compositing.blend || compositing.operator),
    record: (recorder: Recorder) => recorder.grouped(content.ink, ink, compositing, () => content.record(recorder)),
  };
}

/** Keeps what blends within `content` from meeting the backdrop. */
export function isolated(content: Graphic): Graphic {
  return content.blends ? composited(content, {}) : content;
}

function inkAfterFilter(ink: Rect, [kind, amount, x, y]: FilterStep): Rect {
  if (kind === FilterKind.Blur) return inflated(ink, amount * BLUR_REACH);
  return kind === FilterKind.DropShadow ? union(ink, translated(inflated(ink, amount * BLUR_REACH), x, y)) : ink;
}
