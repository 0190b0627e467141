import type { FontDescription, FontStyle } from "../font-description";
import type { NumberRange } from "../font-face-rule";

/** What tells the faces of a family apart. */
export interface FaceTraits {
  readonly weight: NumberRange;
  readonly stretch: NumberRange;
  readonly style: FontStyle;
}

/** Added to a distance on the side that is searched second. */
const WRONG_SIDE = 10_000;

const STYLE_ORDER: Readonly<Record<FontStyle, readonly FontStyle[]>> = {
  normal: ["normal", "oblique", "italic"],
  italic: ["italic", "oblique", "normal"],
  oblique: ["oblique", "italic", "normal"],
};

export function clampInto(value: number, [low, high]: NumberRange): number {
  return Math.min(Math.max(value, Math.min(low, high)), Math.max(low, high));
}

function distance(wanted: number, offered: number, prefersLower: boolean): number {
  const isWrongSide = prefersLower ? offered > wanted : offered < wanted;
  return Math.abs(offered - wanted) + (isWrongSide ? WRONG_SIDE : 0);
}

function weightDistance(wanted: number, range: NumberRange): number {
  const offered = clampInto(wanted, range);
  if (wanted < 400 || wanted > 500) return distance(wanted, offered, wanted < 400);
  return distance(wanted, offered, false) + (offered > 500 ? 2 * WRONG_SIDE : 0);
}

function keepNearest<Face>(faces: readonly Face[], distanceOf: (face: Face) => number): Face[] {
  const least = faces.reduce((nearest, face) => Math.min(nearest, distanceOf(face)), Infinity);
  return faces.filter((face) => distanceOf(face) === least);
}

/** https://drafts.csswg.org/css-fonts-4/#font-style-matching. Faces that tie form one composite face. */
export function matchFaces<Face extends { readonly traits: FaceTraits }>(
  family: readonly Face[],
  { stretch, style, weight }: FontDescription,
): Face[] {
  const byStretch = keepNearest(family, ({ traits }) =>
    distance(stretch, clampInto(stretch, traits.stretch), stretch <= 100),
  );
  const byStyle = keepNearest(byStretch, ({ traits }) => STYLE_ORDER[style].indexOf(traits.style));
  return keepNearest(byStyle, ({ traits }) => weightDistance(weight, traits.weight));
}
