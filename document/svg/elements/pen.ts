import { StrokeCap, StrokeJoin } from "../../../core-wasm/display-list/vocabulary";
import type { Write } from "../graphics/recorder";
import type { Site } from "./site";

const JOINS = { miter: StrokeJoin.Miter, round: StrokeJoin.Round, bevel: StrokeJoin.Bevel };
const CAPS = { butt: StrokeCap.Butt, round: StrokeCap.Round, square: StrokeCap.Square };

export interface Pen {
  /** How far from the path its ink can be, along a side and at a corner. */
  readonly reach: number;
  readonly cornerReach: number;
  readonly set: Write;
}

export function strokeWidthOf(site: Site): number {
  return site.resolve(site.style.get("stroke-width"), "diagonal") ?? 0;
}

/** https://svgwg.org/svg2-draft/painting.html#StrokeProperties. `dashUnit` is asked only where there are dashes. */
export function penOf(site: Site, dashUnit: () => number = () => 1): Pen | null {
  const { style } = site;
  const width = strokeWidthOf(site);
  if (width <= 0 || style.get("stroke").kind === "none") return null;
  const [join, cap] = [JOINS[style.get("stroke-linejoin")], CAPS[style.get("stroke-linecap")]];
  const miterLimit = Math.max(1, style.get("stroke-miterlimit"));
  const written = style.get("stroke-dasharray").map((length) => site.resolve(length, "diagonal") ?? 0);
  const dashes = written.some((length) => length > 0) ? written : [];
  const unit = dashes.length > 0 ? dashUnit() : 1;
  const offset = site.resolve(style.get("stroke-dashoffset"), "diagonal") ?? 0;
  const corner = Math.max(join === StrokeJoin.Miter ? miterLimit : 1, cap === StrokeCap.Square ? Math.SQRT2 : 1);
  const set: Write = (list) => {
    list.setStroke(width, join, cap, miterLimit, offset * unit);
    for (const length of dashes) list.addDash(length * unit);
  };
  return { reach: width / 2, cornerReach: (corner * width) / 2, set };
}
