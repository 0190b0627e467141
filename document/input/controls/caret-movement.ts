import type { Keystroke } from "../keyboard";
import type { FieldLayout } from "./field-layout";
import { boundaryFrom, type Direction } from "./text-boundaries";

/** CSS pixels beyond the end of any line. */
const FAR = 1e5;

export interface CaretContext {
  readonly text: string;
  readonly layout: FieldLayout;
  readonly isRightToLeft: boolean;
  readonly isMultiline: boolean;
}

/** Through the text, for the left and right arrows. Null for other keys. */
export function directionOfArrow(key: string, isRightToLeft: boolean): Direction | null {
  if (key !== "ArrowLeft" && key !== "ArrowRight") return null;
  return (key === "ArrowRight") === isRightToLeft ? -1 : 1;
}

/** Where a key takes a caret that is at `offset`. Null for a key that does not move it. */
export function movedCaret(context: CaretContext, offset: number, { key, withCommand }: Keystroke): number | null {
  const { text, layout, isRightToLeft, isMultiline } = context;
  const direction = directionOfArrow(key, isRightToLeft);
  if (direction) return boundaryFrom(text, offset, withCommand ? "word" : "grapheme", direction);
  if (!/^(Home|End|ArrowUp|ArrowDown)$/.test(key)) return null;

  const goesBack = key === "Home" || key === "ArrowUp";
  const limit = goesBack ? 0 : text.length;
  if (!isMultiline || withCommand) return limit;
  const { x, top, bottom } = layout.caretAt(offset);
  const middle = (top + bottom) / 2;
  if (key === "Home" || key === "End")
    return layout.offsetAt({ x: goesBack === isRightToLeft ? FAR : -FAR, y: middle });
  if (layout.caretAt(limit).top === top) return limit;
  // Lines may lie further apart than the caret is tall.
  const step = (goesBack ? -1 : 1) * Math.max(1, bottom - top);
  for (let y = middle + step; Math.abs(y) < FAR; y += step) {
    const moved = layout.offsetAt({ x, y });
    if (layout.caretAt(moved).top !== top) return moved;
  }
  return limit;
}
