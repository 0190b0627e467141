import type { Contain, Overflow } from "../../css/generated/computed-values";
import { SIDES } from "../../css/properties/table/schema";
import { resolveColor } from "../../css/values/color/color";
import { adjustDisplay, isFlexOrGrid, isOutOfFlow } from "./adjust-display";
import type { StyleValues } from "./computed-style";
import type { StyleBuilder } from "./style-builder";

/** Applies the rules by which one property's value depends on others. The root has no `layoutParent`. */
export function adjustStyle(style: StyleBuilder, layoutParent: StyleValues | null, isReplaced: boolean): void {
  adjustDisplay(style, layoutParent, isReplaced);
  adjustOverflow(style);
  adjustContainment(style);
  adjustAlignment(style, layoutParent);
  adjustReliefColors(style);
  propagateTextDecorations(style);
  const takesZIndex = style.get("position") !== "static" || isFlexOrGrid(layoutParent);
  if (!takesZIndex && !style.get("z-index").isAuto) style.set("z-index", { value: 0, isAuto: true });
  if (style.get("transform-style") !== "flat" && hasGroupingProperty(style)) style.set("transform-style", "flat");
}

function scrolls(overflow: Overflow): boolean {
  return overflow !== "visible" && overflow !== "clip";
}

/** https://drafts.csswg.org/css-overflow-3/#overflow-control */
function adjustOverflow(style: StyleBuilder): void {
  if (!scrolls(style.get("overflow-x")) && !scrolls(style.get("overflow-y"))) return;
  for (const name of ["overflow-x", "overflow-y"] as const) {
    if (!scrolls(style.get(name))) style.set(name, style.get(name) === "clip" ? "hidden" : "auto");
  }
}

const RELIEFS = new Set(["inset", "outset", "groove", "ridge"]);
const RELIEF_COLOR = 0xffeeeeee;
const BORDER_SIDES = SIDES.map((side) => [`border-${side}-style`, `border-${side}-color`] as const);

/** As in Chromium, a relief with no colour of its own is light grey, such as that of `<hr>`. Tables are excepted. */
function adjustReliefColors(style: StyleBuilder): void {
  for (const [kind, color] of BORDER_SIDES) {
    if (!RELIEFS.has(style.get(kind)) || style.get(color) !== "currentcolor") continue;
    if (!style.get("display").includes("table")) style.set(color, RELIEF_COLOR);
  }
}

const CONTAINER_CONTAINMENT: Readonly<Record<string, Contain>> = {
  normal: [],
  size: ["size", "style"],
  "inline-size": ["inline-size", "style"],
};

const VISIBILITY_CONTAINMENT: Readonly<Record<string, Contain>> = {
  visible: [],
  auto: ["layout", "style", "paint"],
  hidden: ["size", "layout", "style", "paint"],
};

function adjustContainment(style: StyleBuilder): void {
  const ofContainer = CONTAINER_CONTAINMENT[style.get("container-type")];
  const ofVisibility = VISIBILITY_CONTAINMENT[style.get("content-visibility")];
  if (ofContainer.length + ofVisibility.length === 0) return;
  style.set("contain", [...new Set([...style.get("contain"), ...ofContainer, ...ofVisibility])]);
}

function adjustAlignment(style: StyleBuilder, layoutParent: StyleValues | null): void {
  // https://drafts.csswg.org/css-align-3/#valdef-justify-items-legacy. Left as it is, `legacy` acts as `normal`.
  const inherited = layoutParent?.get("justify-items");
  if (inherited?.isLegacy && style.get("justify-items").keyword === "legacy") style.set("justify-items", inherited);
  // <center> and align= place a table, but do not reach into it.
  if (style.get("display").endsWith("table") && style.get("text-align").startsWith("-webkit-"))
    style.set("text-align", "start");
}

const ATOMIC_INLINES = ["inline-block", "inline-block-list-item", "inline-table", "inline-flex", "inline-grid"];

/** https://drafts.csswg.org/css-text-decor-4/#line-decoration */
function propagateTextDecorations(style: StyleBuilder): void {
  let decorations = style.get("applied-text-decorations");
  const display = style.get("display");
  if (display === "contents") return;
  const isApart = ATOMIC_INLINES.includes(display) || isOutOfFlow(style) || style.get("float") !== "none";
  if (isApart && decorations.length > 0) decorations = [];
  const lines = style.get("text-decoration-line");
  if (lines.length > 0) {
    const own = {
      lines,
      style: style.get("text-decoration-style"),
      color: resolveColor(style.get("text-decoration-color"), style.get("color") as number),
      thickness: style.get("text-decoration-thickness"),
      underlineOffset: style.get("text-underline-offset"),
    };
    decorations = [...decorations.slice(1 - MAX_DECORATIONS), own];
  }
  style.set("applied-text-decorations", decorations);
}

/** The outermost of more than this would be drawn over. */
const MAX_DECORATIONS = 16;

/** https://drafts.csswg.org/css-transforms-2/#grouping-property-values */
function hasGroupingProperty(style: StyleValues): boolean {
  return (
    style.get("overflow-x") !== "visible" ||
    style.get("overflow-y") !== "visible" ||
    style.get("opacity") < 1 ||
    style.get("animated-properties").includes("opacity") ||
    style.get("filter").length + style.get("backdrop-filter").length > 0 ||
    (style.get("clip") !== null && isOutOfFlow(style)) ||
    style.get("clip-path") !== null ||
    style.get("isolation") === "isolate" ||
    style.get("mask-image").some(({ kind }) => kind !== "none") ||
    style.get("mix-blend-mode") !== "normal"
  );
}
