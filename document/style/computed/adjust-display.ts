import type { Align, Display, FlexDirection } from "../../css/generated/computed-values";
import type { StyleValues } from "./computed-style";
import type { StyleBuilder } from "./style-builder";

const BLOCK_EQUIVALENTS: Partial<Record<Display, Display>> = {
  inline: "block",
  "inline-block": "block",
  "inline-list-item": "list-item",
  "inline-block-list-item": "list-item",
  "inline-flex": "flex",
  "inline-grid": "grid",
  "inline-table": "table",
  "-webkit-inline-box": "-webkit-box",
};

/** https://drafts.csswg.org/css-display-3/#blockify */
function blockify(display: Display): Display {
  return BLOCK_EQUIVALENTS[display] ?? (display.startsWith("table-") ? "block" : display);
}

export function isFlexOrGrid(style: StyleValues | null): boolean {
  const display = style && blockify(style.get("display"));
  return display === "flex" || display === "grid";
}

export function isOutOfFlow(style: StyleValues): boolean {
  const position = style.get("position");
  return position === "absolute" || position === "fixed";
}

/** https://drafts.csswg.org/css2/#dis-pos-flo. The root has no `layoutParent`. */
export function adjustDisplay(style: StyleBuilder, layoutParent: StyleValues | null, isReplaced: boolean): void {
  let display = style.get("display");
  if (display === "contents" && (isReplaced || !layoutParent)) display = layoutParent ? "none" : "block";
  style.set("original-display", display);
  const isItem = isFlexOrGrid(layoutParent);
  if (isOutOfFlow(style) || isItem) style.set("float", "none");
  if (isOutOfFlow(style) || isItem || !layoutParent || style.get("float") !== "none") display = blockify(display);
  style.set("display", display);
  if (display === "-webkit-box" || display === "-webkit-inline-box")
    replaceLegacyBox(style, display === "-webkit-inline-box");
  else style.set("-webkit-line-clamp", 0);
  if (layoutParent && isLegacyBox(layoutParent)) replaceLegacyItem(style);
}

function isLegacyBox(style: StyleValues): boolean {
  return isFlexOrGrid(style) && style.get("original-display").startsWith("-webkit-");
}

const LEGACY_ALIGNMENTS: Readonly<Record<string, Align>> = {
  start: "flex-start",
  end: "flex-end",
  center: "center",
  justify: "space-between",
  baseline: "baseline",
  stretch: "stretch",
};

/** The 2009 flexbox is laid out as today's, unless it is there only to clamp lines. */
function replaceLegacyBox(style: StyleBuilder, isInline: boolean): void {
  const isVertical = ["vertical", "block-axis"].includes(style.get("-webkit-box-orient"));
  if (isVertical && style.get("-webkit-line-clamp") > 0) {
    style.set("display", isInline ? "inline-block" : "flow-root");
    return;
  }
  const axis = isVertical ? "column" : "row";
  const direction: FlexDirection = style.get("-webkit-box-direction") === "reverse" ? `${axis}-reverse` : axis;
  style.set("display", isInline ? "inline-flex" : "flex");
  style.set("-webkit-line-clamp", 0);
  style.set("flex-direction", direction);
  style.set("flex-wrap", "nowrap");
  style.set("align-items", { keyword: LEGACY_ALIGNMENTS[style.get("-webkit-box-align")] });
  style.set("justify-content", { keyword: LEGACY_ALIGNMENTS[style.get("-webkit-box-pack")] });
}

function replaceLegacyItem(style: StyleBuilder): void {
  style.set("flex-grow", style.get("-webkit-box-flex"));
  style.set("flex-shrink", style.get("-webkit-box-flex"));
  style.set("flex-basis", "auto");
  style.set("order", style.get("-webkit-box-ordinal-group") - 1);
  if (style.get("min-width") === "auto") style.set("min-width", 0);
}
