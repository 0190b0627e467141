import { each, type GroupTable } from "./schema";

export const SVG_GROUPS: GroupTable = {
  svgPaint: {
    inherited: true,
    change: "paint",
    longhands: {
      fill: { type: "SvgPaint", syntax: "svgPaint", initial: "black" },
      stroke: { type: "SvgPaint", syntax: "svgPaint", initial: "none" },
      ...each(["fill", "stroke"], "*-opacity", { type: "number", syntax: "alpha", initial: "1" }),
      ...each(["fill", "clip"], "*-rule", { type: "FillRule", initial: "nonzero" }),
      "stroke-width": { type: "Length", syntax: "svgSize", initial: "1" },
      "stroke-linecap": { type: "StrokeLinecap", initial: "butt" },
      "stroke-linejoin": { type: "StrokeLinejoin", initial: "miter" },
      "stroke-miterlimit": { type: "number", syntax: "factor", initial: "4" },
      "stroke-dasharray": { type: "Length[]", syntax: "dashArray", initial: "none" },
      "stroke-dashoffset": { type: "Length", syntax: "svgLength", initial: "0" },
      "paint-order": { type: "PaintStep[]", syntax: "paintOrder", initial: "normal" },
      /** An element's id, or empty. */
      ...each(["start", "mid", "end"], "marker-*", { type: "text", syntax: "reference", initial: "none" }),
      "text-anchor": { type: "TextAnchor", initial: "start" },
      "dominant-baseline": { type: "DominantBaseline", initial: "auto" },
      "shape-rendering": { type: "ShapeRendering", initial: "auto" },
    },
  },
  svgElement: {
    inherited: false,
    change: "paint",
    longhands: {
      "stop-color": { type: "Color", initial: "black" },
      "stop-opacity": { type: "number", syntax: "alpha", initial: "1" },
      "flood-color": { type: "Color", initial: "black" },
      "flood-opacity": { type: "number", syntax: "alpha", initial: "1" },
      "alignment-baseline": { type: "AlignmentBaseline", initial: "auto" },
      "baseline-shift": { type: "VerticalAlignment", syntax: "verticalAlign", initial: "baseline" },
      "vector-effect": { type: "VectorEffect", initial: "none" },
      "mask-type": { type: "MaskType", initial: "luminance" },
      ...each(["x", "y", "cx", "cy"], "*", { type: "Length", syntax: "svgLength", initial: "0" }),
      r: { type: "Length", syntax: "svgSize", initial: "0" },
      ...each(["rx", "ry"], "*", { type: "Length", syntax: "svgRadius", initial: "auto" }),
    },
  },
};
