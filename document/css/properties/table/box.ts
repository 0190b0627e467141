import { each, type GroupTable, SIDES } from "./schema";

const DIMENSIONS = ["width", "height"];

/** The box model and positioning. */
export const BOX_GROUPS: GroupTable = {
  display: {
    inherited: false,
    change: "attach",
    longhands: {
      display: { type: "Display", syntax: "display", initial: "inline" },
      /** Before blockification: it decides the static position of a box that is out of flow. */
      "original-display": { type: "Display", initial: "inline", derived: true, change: "layout" },
    },
  },
  flow: {
    inherited: false,
    change: "layout",
    longhands: {
      position: { type: "Position", syntax: "position", initial: "static", change: "attach" },
      float: { type: "Float", initial: "none", change: "attach" },
      clear: { type: "Clear", initial: "none" },
      "box-sizing": { type: "BoxSizing", initial: "content-box" },
      ...each(["x", "y"], "overflow-*", { type: "Overflow", syntax: "overflow", initial: "visible" }),
      "baseline-source": { type: "BaselineSource", initial: "auto" },
      "vertical-align": { type: "VerticalAlignment", syntax: "verticalAlign", initial: "baseline" },
      "unicode-bidi": { type: "UnicodeBidi", syntax: "unicodeBidi", initial: "normal", change: "text" },
      "text-overflow": { type: "TextOverflow", initial: "clip" },
      "z-index": { type: "ZIndex", syntax: "zIndex", initial: "auto", change: "layers" },
    },
  },
  size: {
    inherited: false,
    change: "layout",
    longhands: {
      ...each(DIMENSIONS, "*", { type: "Length", syntax: "size", initial: "auto" }),
      ...each(DIMENSIONS, "min-*", { type: "Length", syntax: "size", initial: "auto" }),
      ...each(DIMENSIONS, "max-*", { type: "Length", syntax: "maxSize", initial: "none" }),
      "aspect-ratio": { type: "AspectRatio", syntax: "aspectRatio", initial: "auto" },
    },
  },
  spacing: {
    inherited: false,
    change: "layout",
    longhands: {
      ...each(SIDES, "margin-*", { type: "Length", syntax: "offset", initial: "0" }),
      ...each(SIDES, "padding-*", { type: "Length", syntax: "padding", initial: "0" }),
    },
  },
  inset: {
    inherited: false,
    change: "layout",
    longhands: each(SIDES, "*", { type: "Length", syntax: "offset", initial: "auto" }),
  },
  rareBox: {
    inherited: false,
    change: "layout",
    longhands: {
      /** With what `content-visibility` and `container-type` imply. */
      contain: { type: "Contain", syntax: "contain", initial: "none" },
      ...each(DIMENSIONS, "contain-intrinsic-*", { type: "Length", syntax: "containIntrinsicSize", initial: "none" }),
      "content-visibility": { type: "ContentVisibility", initial: "visible", change: "attach" },
      "overflow-clip-margin": { type: "ClipMargin", syntax: "clipMargin", initial: "0px", change: "overflow" },
      "scrollbar-width": { type: "ScrollbarWidth", initial: "auto", change: "composite" },
      ...each(["x", "y"], "overscroll-behavior-*", {
        type: "OverscrollBehavior",
        initial: "auto",
        change: "composite",
      }),
      "object-fit": { type: "ObjectFit", initial: "fill", change: "paint" },
      "object-position": { type: "LengthPair", syntax: "point", initial: "50% 50%", change: "paint" },
      "box-decoration-break": { type: "BoxDecorationBreak", initial: "slice" },
      "table-layout": { type: "TableLayout", initial: "auto" },
      appearance: { type: "Appearance", syntax: "appearance", initial: "none", change: "attach" },
      /** 0 for none. */
      "-webkit-line-clamp": { type: "int", syntax: "lineClamp", initial: "none" },
    },
  },
  columns: {
    inherited: false,
    change: "layout",
    longhands: {
      /** 0 for auto. */
      "column-count": { type: "int", syntax: "columnCount", initial: "auto", change: "attach" },
      "column-width": { type: "Length", syntax: "columnWidth", initial: "auto", change: "attach" },
      "column-span": { type: "ColumnSpan", initial: "none" },
      "column-fill": { type: "ColumnFill", initial: "balance" },
      "column-rule-style": { type: "BorderStyle", syntax: "borderStyle", initial: "none" },
      "column-rule-width": { type: "lineWidth", initial: "medium", styledBy: "column-rule-style" },
      "column-rule-color": { type: "Color", initial: "currentcolor", change: "paint" },
      "break-inside": { type: "BreakInside", initial: "auto" },
    },
  },
  table: {
    inherited: true,
    change: "layout",
    longhands: {
      "border-collapse": { type: "BorderCollapse", initial: "separate" },
      "border-spacing": { type: "Spacing", syntax: "borderSpacing", initial: "0" },
      "caption-side": { type: "CaptionSide", initial: "top" },
      "empty-cells": { type: "EmptyCells", initial: "show", change: "paint" },
    },
  },
};
