import { type Matrix, multiply, type Outline, transform } from "../glyphs/outline";
import type { HarfBuzz } from "./harfbuzz";
import type { OutlineReader } from "./outline-reader";

/** `color` is as in display lists. */
export interface ColorStop {
  readonly offset: number;
  readonly color: number;
}

export interface Gradient {
  readonly kind: "linear" | "radial" | "sweep";
  /** The coordinates, radii and angles, in the order of the COLR table. */
  readonly geometry: readonly number[];
  readonly stops: readonly ColorStop[];
  /** Pad, repeat or reflect. */
  readonly extend: number;
  readonly matrix: Matrix;
}

export interface Fill {
  /** The area that they have in common is filled. */
  readonly clips: readonly Outline[];
  /** A colour, a gradient, or null for the text's own paint. */
  readonly paint: number | Gradient | null;
}

export interface Group {
  readonly layers: (Fill | Group)[];
  /** An `hb_paint_composite_mode_t`. */
  mode: number;
}

const STOP_BYTES = 12;
const MAX_STOPS = 256;
const OPAQUE_BLACK = 0xff;

/** From HarfBuzz's 0xBBGGRRAA. */
function colorOf(bgra: number): number {
  return ((bgra >>> 8) | (bgra << 24)) >>> 0;
}

/** Reads the layers of COLR glyphs, of either version: https://learn.microsoft.com/typography/opentype/spec/colr */
export class PaintReader {
  private readonly paintFunctions: number;
  private matrices: Matrix[] = [];
  private clips: Outline[] = [];
  private groups: Group[] = [];

  constructor(
    private readonly harfBuzz: HarfBuzz,
    outlines: OutlineReader,
  ) {
    const gradient =
      (kind: Gradient["kind"]) =>
      (colorLine: number, ...geometry: number[]) =>
        this.fill(this.gradientOf(kind, colorLine, geometry));
    // The parameters leave out two pointers before them and one after.
    const handlers: Record<string, readonly [parameters: string, body: (...values: number[]) => unknown]> = {
      push_transform: ["ffffff", (a, b, c, d, e, f) => this.matrices.push(multiply(this.matrix, [a, b, c, d, e, f]))],
      pop_transform: ["", () => this.matrices.pop()],
      push_clip_glyph: ["ii", (glyph, font) => this.pushClip(outlines.read(font, glyph))],
      push_clip_rectangle: [
        "ffff",
        (x0, y0, x1, y1) => this.pushClip([{ points: [x0, y0, x1, y0, x1, y1, x0, y1], degrees: [1, 1, 1] }]),
      ],
      pop_clip: ["", () => this.clips.pop()],
      color: ["ii", (isForeground, color) => this.fill(isForeground ? null : colorOf(color))],
      linear_gradient: ["iffffff", gradient("linear")],
      radial_gradient: ["iffffff", gradient("radial")],
      sweep_gradient: ["iffff", gradient("sweep")],
      push_group: ["", () => this.groups.push({ layers: [], mode: 0 })],
      pop_group: ["i", (mode) => this.popGroup(mode)],
    };
    const pointers = harfBuzz.addCallbacks(
      Object.values(handlers).map(([parameters, body]) => [
        `ii${parameters}i`,
        (...values) => body(...values.slice(2, -1)),
      ]),
    );
    this.paintFunctions = harfBuzz.c.hb_paint_funcs_create();
    for (const [index, name] of Object.keys(handlers).entries()) {
      harfBuzz.c[`hb_paint_funcs_set_${name}_func`](this.paintFunctions, pointers[index], 0, 0);
    }
  }

  /** `matrix` maps the font's units to those of the result. Empty if the glyph has no colour layers. */
  read(font: number, glyph: number, matrix: Matrix): (Fill | Group)[] {
    const root: Group = { layers: [], mode: 0 };
    this.matrices = [matrix];
    this.clips = [];
    this.groups = [root];
    this.harfBuzz.c.hb_font_paint_glyph_or_fail(font, glyph, this.paintFunctions, 0, 0, OPAQUE_BLACK);
    return root.layers;
  }

  private get matrix(): Matrix {
    return this.matrices[this.matrices.length - 1];
  }

  private pushClip(outline: Outline): void {
    transform(outline, this.matrix);
    this.clips.push(outline);
  }

  private fill(paint: Fill["paint"]): void {
    if (this.clips.length) this.groups.at(-1)?.layers.push({ clips: [...this.clips], paint });
  }

  private popGroup(mode: number): void {
    const group = this.groups.pop();
    if (group) this.groups.at(-1)?.layers.push({ ...group, mode });
  }

  private gradientOf(kind: Gradient["kind"], colorLine: number, geometry: number[]): Gradient {
    const { harfBuzz } = this;
    const count = harfBuzz.scratch(4 + MAX_STOPS * STOP_BYTES);
    harfBuzz.setInt(count, MAX_STOPS);
    harfBuzz.c.hb_color_line_get_color_stops(colorLine, 0, count, count + 4);
    const stops = Array.from({ length: harfBuzz.int(count) }, (_, index) => {
      const stop = count + 4 + index * STOP_BYTES;
      return { offset: harfBuzz.float(stop), color: colorOf(harfBuzz.int(stop + 8)) };
    });
    return { kind, geometry, stops, extend: harfBuzz.c.hb_color_line_get_extend(colorLine), matrix: this.matrix };
  }
}
