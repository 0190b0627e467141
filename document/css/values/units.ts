import type { Extent, FontUnit, RelativeUnit, ValueContext } from "./value-context";

export type QuantityType = "number" | "percentage" | "length" | "angle" | "time" | "resolution" | "flex";

const PIXELS_PER_CM = 96 / 2.54;

/** In pixels, degrees, milliseconds and dots a pixel. */
const ABSOLUTE_UNITS: Partial<Record<QuantityType, Record<string, number>>> = {
  length: { px: 1, in: 96, pt: 96 / 72, pc: 16, cm: PIXELS_PER_CM, mm: PIXELS_PER_CM / 10, q: PIXELS_PER_CM / 40 },
  angle: { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 },
  time: { ms: 1, s: 1000 },
  resolution: { dppx: 1, x: 1, dpi: 1 / 96, dpcm: 1 / PIXELS_PER_CM },
  flex: { fr: 1 },
};

const FONT_UNITS: FontUnit[] = ["em", "ex", "cap", "ch", "ic", "lh"];
const EXTENTS: Extent[] = ["w", "h", "i", "b", "min", "max"];

export interface Unit {
  readonly type: QuantityType;
  readonly size: number | RelativeUnit;
}

export const UNITS = new Map<string, Unit>();

for (const [type, units] of Object.entries(ABSOLUTE_UNITS)) {
  for (const [name, size] of Object.entries(units)) UNITS.set(name, { type: type as QuantityType, size });
}
for (const measure of FONT_UNITS) {
  UNITS.set(measure, { type: "length", size: { to: "font", measure } });
  UNITS.set(`r${measure}`, { type: "length", size: { to: "root-font", measure } });
}
for (const measure of EXTENTS) {
  // No browser bar comes and goes, so the small, large and dynamic viewports are one.
  for (const prefix of ["v", "sv", "lv", "dv"]) {
    UNITS.set(prefix + measure, { type: "length", size: { to: "viewport", measure } });
  }
  UNITS.set(`cq${measure}`, { type: "length", size: { to: "container", measure } });
}

export function sizeOfUnit({ size }: Unit, context: ValueContext): number {
  return typeof size === "number" ? size : context.pixelsPer(size);
}
