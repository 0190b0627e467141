import { MaskChannel } from "../../../core-wasm/display-list/vocabulary";
import type { Rect } from "../../../layers/geometry/rect";
import { inverse, type Matrix, mapRect, product } from "../geometry/affine";
import type { Graphic } from "./graphic";
import type { Recorder, Write } from "./recorder";

export const BLACK = 0xff000000;

/** Paints what `shape` writes, within `ink`. `space` leads from the user space that the paint was made for. */
export type Paint = (recorder: Recorder, ink: Rect, shape: Write, space: Matrix) => void;

export function faded(color: number, opacity: number): number {
  return (color & 0xffffff) | (Math.round((color >>> 24) * opacity) << 24);
}

/** Null for a transparent colour. */
export function colorPaint(color: number): Paint | null {
  if (color >>> 24 === 0) return null;
  return (recorder, ink, shape) =>
    recorder.draw(ink, (list) => {
      list.setColor(color);
      shape(list);
    });
}

/** `gradient` sets one with its stops, in a space that `matrix` takes to user space. */
export function gradientPaint(gradient: Write, matrix: Matrix): Paint {
  return (recorder, ink, shape, space) =>
    recorder.draw(ink, (list) => {
      gradient(list);
      list.transformPaint(product(space, matrix));
      shape(list);
    });
}

/** `content` and `tile` are in a space that `matrix` takes to user space. */
export function patternPaint(content: Graphic, tile: Rect, matrix: Matrix, opacity: number): Paint {
  const coverage = colorPaint(faded(BLACK, opacity));
  return (recorder, ink, shape, space) => {
    const toUser = product(space, matrix);
    const fromUser = inverse(toUser);
    if (!fromUser || !coverage) return;
    const tiles = (): void => recorder.tiled(mapRect(fromUser, ink), tile, () => content.record(recorder));
    recorder.masked(
      ink,
      MaskChannel.Alpha,
      () => coverage(recorder, ink, shape, space),
      () => recorder.transformed(toUser, tiles),
    );
  };
}
