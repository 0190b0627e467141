import { heightOf, type Rect, widthOf } from "../../../layers/geometry/rect";
import { type Matrix, translation } from "../geometry/affine";
import { sized } from "../geometry/boxes";
import { parseNumbers } from "./scanner";

const ASPECT_RATIO = /^\s*(?:defer\s+)?(?:(none)|x(Min|Mid|Max)Y(Min|Mid|Max))(?:\s+(meet|slice))?\s*$/;
const ALIGNMENTS: Readonly<Record<string, number>> = { Min: 0, Mid: 0.5, Max: 1 };

/** Null where it is absent or in error. One with no area is valid, and shows nothing. */
export function parseViewBox(text: string | null): Rect | null {
  const [x, y, width, height, extra] = parseNumbers(text);
  return width >= 0 && height >= 0 && extra === undefined ? sized(x, y, width, height) : null;
}

/** https://svgwg.org/svg2-draft/coords.html#ComputingAViewportsTransform */
export function viewBoxTransform(viewBox: Rect | null, preserveAspectRatio: string | null, viewport: Rect): Matrix {
  if (!viewBox) return translation(viewport.left, viewport.top);
  const [, stretches, alignX = "Mid", alignY = "Mid", fit] = ASPECT_RATIO.exec(preserveAspectRatio ?? "") ?? [];
  let scaleX = widthOf(viewport) / widthOf(viewBox);
  let scaleY = heightOf(viewport) / heightOf(viewBox);
  if (!stretches) scaleX = scaleY = fit === "slice" ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
  const x = viewport.left + (widthOf(viewport) - widthOf(viewBox) * scaleX) * ALIGNMENTS[alignX];
  const y = viewport.top + (heightOf(viewport) - heightOf(viewBox) * scaleY) * ALIGNMENTS[alignY];
  return [scaleX, 0, 0, scaleY, x - viewBox.left * scaleX, y - viewBox.top * scaleY];
}
