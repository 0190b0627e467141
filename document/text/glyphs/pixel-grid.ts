// A pixel font, as on a departure board, is all level and upright edges, and looks smeared unless they fall between rows.

import type { Outline } from "./outline";

export function isRectilinear(outline: Outline): boolean {
  const isAlongAxis = (points: number[], at: number): boolean =>
    points[at] === points[at - 2] || points[at + 1] === points[at - 1];
  return outline.every(
    ({ points, degrees }) =>
      degrees.every((degree) => degree === 1) &&
      points.every((_, at) => at < 2 || at % 2 === 1 || isAlongAxis(points, at)),
  );
}

/** Moves each level edge of an outline in ems to the nearest row, unless two of them would meet. */
export function fitToRows(outline: Outline, pixelsPerEm: number): void {
  const rowOf = (y: number): number => Math.round(y * pixelsPerEm);
  const heights = new Set(outline.flatMap(({ points }) => points.filter((_, at) => at % 2 === 1)));
  if (new Set([...heights].map(rowOf)).size < heights.size) return;
  for (const { points } of outline)
    for (let at = 1; at < points.length; at += 2) points[at] = rowOf(points[at]) / pixelsPerEm;
}
