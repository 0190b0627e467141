import type { mat4 } from "gl-matrix";

/** The identity, in doubles: a float loses whole pixels far down a long page. */
export function newMatrix(): mat4 {
  return [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1.0];
}
