import { encodePng } from "../../../document/canvas/bitmap/png";
import { Path2D } from "../../../document/canvas/paths/path-2d";
import { openCanvas } from "./open-canvas";

/** 32 pixels square, in red and blue stripes of 8. */
export const STRIPES = encodePng(
  32,
  32,
  Uint32Array.from({ length: 1024 }, (_, i) => (i & 8 ? 0xffff8000 : 0xff0000ff)),
);

/** A canvas, and the kit that sketches take. */
export async function openSketchpad() {
  const pad = await openCanvas(100, 100, "<img src=stripes.png>", { files: { "stripes.png": STRIPES } });
  return { ...pad, kit: { Path2D, stripes: pad.named("img")[0], make: pad.detached } };
}
