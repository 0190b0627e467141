import { type Homography, IDENTITY, inverseOf, mapPoint } from "../layers/geometry/homography";
import type { Size } from "../layers/geometry/rect";
import type { Input } from "../layers/input";

/** Degrees clockwise by which the picture is turned on the display. */
export type Rotation = 0 | 90 | 180 | 270;

/** A picture's size from its display's, or the other way round. */
export function turnedSize<Sized extends Size>(size: Sized, rotation: Rotation): Sized {
  return rotation % 180 === 0 ? size : { ...size, width: size.height, height: size.width };
}

/** From a picture of this size to its display. */
export function toDisplay({ width, height }: Size, rotation: Rotation): Homography {
  if (rotation === 90) return [0, 1, 0, -1, 0, 0, height, 0, 1];
  if (rotation === 180) return [-1, 0, 0, 0, -1, 0, width, height, 1];
  return rotation === 270 ? [0, -1, 0, 1, 0, 0, 0, width, 1] : IDENTITY;
}

/** Moves input from the display to the picture. A wheel's deltas stay, since the mouse is not turned with the panel. */
export function inputOnPicture(input: Input, picture: Size, rotation: Rotation): Input {
  if (rotation === 0 || !("x" in input)) return input;
  const [x, y] = mapPoint(inverseOf(toDisplay(picture, rotation)) ?? IDENTITY, input.x, input.y);
  return { ...input, x, y };
}
