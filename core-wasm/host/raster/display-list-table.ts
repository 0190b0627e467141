// The one definition of display lists, from which their writers, their reader and their validator are generated.
//
// A list is a run of 32-bit words. An operation's first word holds its code in the low byte and its length in words
// above that. Its fields follow, and then its path or its items, if it has any.

import type * as vocabulary from "../../display-list/vocabulary";

/**
 * A `color` is 0xAABBGGRR, not premultiplied. A `rect` is x, y, width and height; a `roundedRect` adds the horizontal
 * and the vertical radius of each corner, clockwise from the top left; a `matrix` is that of CSS's `matrix()`.
 */
export type FieldType = "float" | "id" | "flag" | "color" | "rect" | "roundedRect" | "matrix" | keyof typeof vocabulary;

export type Fields = Readonly<Record<string, FieldType>>;

export interface Operation {
  readonly doc: string;
  readonly fields?: Fields;
  /** What fills the rest of the operation. Writers add items with `addStop` and its kin, straight after it. */
  readonly tail?: "path" | keyof typeof ITEMS;
  /** Whether a `restore` ends it. */
  readonly opens?: true;
}

export const ITEMS = {
  /** Offsets never fall, and may lie outside 0 to 1. A gradient spreads from its first and last stops. */
  stop: { offset: "float", color: "color" },
  /** The amount is a standard deviation for blurs and shadows, and degrees for hues. Only shadows use the rest. */
  filter: { kind: "FilterKind", amount: "float", x: "float", y: "float", color: "color" },
  dash: { length: "float" },
  glyph: { id: "id", x: "float", y: "float" },
} as const satisfies Record<string, Fields>;

const GRADIENT: Fields = { spread: "GradientSpread", alpha: "GradientAlpha" };
const BLENDING: Fields = { opacity: "float", blend: "Blend", operator: "Operator" };
const GLYPH_RUN: Fields = { size: "float", x: "float", y: "float" };

export const OPERATIONS: Readonly<Record<string, Operation>> = {
  save: { doc: "Saves the transform, clip, paint, stroke, blending and anti-aliasing.", opens: true },
  restore: { doc: "Ends the latest `save` or `begin…`, and goes back to the state from before it." },
  translate: { doc: "Moves the origin.", fields: { x: "float", y: "float" } },
  transform: { doc: "Multiplies the transform on the right.", fields: { matrix: "matrix" } },

  clipRect: { doc: "Narrows the clip by a rectangle.", fields: { rect: "rect", side: "ClipSide" } },
  clipRoundedRect: { doc: "Narrows the clip by a rounded box.", fields: { shape: "roundedRect", side: "ClipSide" } },
  clipPath: { doc: "Narrows the clip by a path.", fields: { rule: "FillRule", side: "ClipSide" }, tail: "path" },

  beginGroup: {
    doc: "Draws apart, then filters and blends the result as one. Content outside `bounds`, before filters, may be lost.",
    fields: { bounds: "rect", ...BLENDING },
    tail: "filter",
    opens: true,
  },
  beginMask: {
    doc: "Starts to draw a mask, up to `endMask`. Nothing shows outside `bounds`.",
    fields: { bounds: "rect", channel: "MaskChannel" },
    opens: true,
  },
  endMask: { doc: "Goes back to the state from before `beginMask`, and starts the group that shows through the mask." },
  beginTiles: {
    doc: "Repeats all up to the matching `restore`, clipped to `tile`, across `area`. It ends in its own chunk.",
    fields: { area: "rect", tile: "rect", spacingX: "float", spacingY: "float" },
    opens: true,
  },

  setColor: { doc: "Paints with a colour.", fields: { color: "color" } },
  setLinearGradient: {
    doc: "Paints with a gradient that has offset 0 at one point and 1 at the other.",
    fields: { x0: "float", y0: "float", x1: "float", y1: "float", ...GRADIENT },
    tail: "stop",
  },
  setRadialGradient: {
    doc: "Paints with a gradient that has offset 0 on one circle and 1 on the other. `transformPaint` makes ellipses.",
    fields: { x0: "float", y0: "float", r0: "float", x1: "float", y1: "float", r1: "float", ...GRADIENT },
    tail: "stop",
  },
  setConicGradient: {
    doc: "Paints with a gradient that turns clockwise, starting `degrees` past straight up.",
    fields: { x: "float", y: "float", degrees: "float", ...GRADIENT },
    tail: "stop",
  },
  setImagePattern: {
    doc: "Paints with the `source` part of an image, in fractions of its size, stretched over `tile`.",
    fields: {
      image: "id",
      source: "rect",
      tile: "rect",
      spacingX: "float",
      spacingY: "float",
      repeatX: "flag",
      repeatY: "flag",
      sampling: "Sampling",
    },
  },
  transformPaint: { doc: "Maps the gradient or pattern just set into user space.", fields: { matrix: "matrix" } },
  setStroke: {
    doc: "Sets the pen. With no dashes it is solid; an odd number of them is taken twice.",
    fields: { width: "float", join: "StrokeJoin", cap: "StrokeCap", miterLimit: "float", dashOffset: "float" },
    tail: "dash",
  },
  setBlending: { doc: "Sets how each later shape, inside its own outline, meets what is under it.", fields: BLENDING },
  setAntialiasing: { doc: "When off, shapes and clips take or leave whole pixels.", fields: { enabled: "flag" } },

  fillRect: { doc: "Fills a rectangle.", fields: { rect: "rect" } },
  fillRoundedRect: { doc: "Fills a rounded box.", fields: { shape: "roundedRect" } },
  fillRing: { doc: "Fills what `inner` leaves of `outer`.", fields: { outer: "roundedRect", inner: "roundedRect" } },
  fillPath: { doc: "Fills a path.", fields: { rule: "FillRule" }, tail: "path" },
  strokePath: { doc: "Strokes a path.", tail: "path" },
  fillGlyphs: { doc: "Fills glyphs, placed relative to x and y, at a font size.", fields: GLYPH_RUN, tail: "glyph" },
  strokeGlyphs: { doc: "Strokes the outlines of glyphs.", fields: GLYPH_RUN, tail: "glyph" },
  drawImage: {
    doc: "Stretches the `source` part of an image, in fractions of its size, over `destination`.",
    fields: { image: "id", source: "rect", destination: "rect", sampling: "Sampling" },
  },
  drawOuterShadow: {
    doc: "Blurs `shadow`, which has its offset and spread already, and draws it outside `box`.",
    fields: { box: "roundedRect", shadow: "roundedRect", sigma: "float", color: "color" },
  },
  drawInsetShadow: {
    doc: "Blurs all that lies around `hole`, and draws it inside `box`.",
    fields: { box: "roundedRect", hole: "roundedRect", sigma: "float", color: "color" },
  },
  filterBackdrop: {
    doc: "Filters what the current group already has within `bounds`, and draws it back through the clip.",
    fields: { bounds: "rect", opacity: "float" },
    tail: "filter",
  },
};
