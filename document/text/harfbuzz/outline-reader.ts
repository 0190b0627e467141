import type { Contour } from "../glyphs/outline";
import type { HarfBuzz } from "./harfbuzz";

/** Reads glyphs' outlines, in the font's units with y upwards. */
export class OutlineReader {
  private readonly drawFunctions: number;
  private contours: Contour[] = [];

  constructor(private readonly harfBuzz: HarfBuzz) {
    const { c } = harfBuzz;
    // Each callback gets three pointers, then its coordinates, then another pointer.
    const addSegment = (...values: number[]): void => {
      const contour = this.contours[this.contours.length - 1];
      contour.points.push(...values.slice(3, -1));
      contour.degrees.push(values.length / 2 - 2);
    };
    const [moveTo, lineTo, quadraticTo, cubicTo] = harfBuzz.addCallbacks([
      ["iiiffi", (...values) => this.contours.push({ points: values.slice(3, -1), degrees: [] })],
      ["iiiffi", addSegment],
      ["iiiffffi", addSegment],
      ["iiiffffffi", addSegment],
    ]);
    this.drawFunctions = c.hb_draw_funcs_create();
    c.hb_draw_funcs_set_move_to_func(this.drawFunctions, moveTo, 0, 0);
    c.hb_draw_funcs_set_line_to_func(this.drawFunctions, lineTo, 0, 0);
    c.hb_draw_funcs_set_quadratic_to_func(this.drawFunctions, quadraticTo, 0, 0);
    c.hb_draw_funcs_set_cubic_to_func(this.drawFunctions, cubicTo, 0, 0);
  }

  read(font: number, glyph: number): Contour[] {
    this.contours = [];
    this.harfBuzz.c.hb_font_draw_glyph(font, glyph, this.drawFunctions, 0);
    return this.contours;
  }
}
