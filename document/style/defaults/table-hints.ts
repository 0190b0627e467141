import { asciiLowerCase } from "../../css/syntax/ascii";
import type { Element } from "../../dom/element";
import { parseDimension, parseNonNegativeInteger } from "../../dom/microsyntaxes";
import { byKeyword, type Hint, type HintRules, imageUrl, legacyColor, mapsTo, nonZeroDimension, pixels } from "./hints";

/** Which of the top, right, bottom and left borders each `frame` shows. */
const FRAMES = {
  void: "----",
  above: "x---",
  below: "--x-",
  hsides: "x-x-",
  lhs: "---x",
  rhs: "-x--",
  vsides: "-x-x",
  box: "xxxx",
  border: "xxxx",
};

const frame = byKeyword(
  Object.fromEntries(
    Object.entries(FRAMES).map(([name, sides]) => [
      name,
      { "border-style": [...sides].map((side) => (side === "x" ? "solid" : "hidden")).join(" ") },
    ]),
  ),
);

export const BACKGROUND: HintRules = {
  bgcolor: mapsTo(legacyColor, "background-color"),
  background: mapsTo(imageUrl, "background-image"),
};

const TRACK: HintRules = {
  ...BACKGROUND,
  height: mapsTo(parseDimension, "height"),
  valign: mapsTo((value) => /^(top|middle|bottom|baseline)$/i.exec(value)?.[0], "vertical-align"),
  align: byKeyword({
    left: { "text-align": "-webkit-left" },
    right: { "text-align": "-webkit-right" },
    center: { "text-align": "-webkit-center" },
    middle: { "text-align": "-webkit-center" },
    absmiddle: { "text-align": "center" },
    justify: { "text-align": "justify" },
  }),
};

const COLUMN: HintRules = { ...TRACK, width: mapsTo(parseDimension, "width") };

const CELL: HintRules = {
  ...TRACK,
  width: mapsTo(nonZeroDimension, "width"),
  height: mapsTo(nonZeroDimension, "height"),
  nowrap: mapsTo(() => "nowrap", "white-space"),
};

/** https://html.spec.whatwg.org/multipage/rendering.html#tables-2 */
export const TABLE_HINTS: Readonly<Record<string, HintRules>> = {
  table: {
    ...BACKGROUND,
    width: mapsTo(nonZeroDimension, "width"),
    height: mapsTo(parseDimension, "height"),
    cellspacing: mapsTo(pixels, "border-spacing"),
    bordercolor: mapsTo(legacyColor, "border-color"),
    align: byKeyword({ left: { float: "left" }, right: { float: "right" }, center: { "margin-inline": "auto" } }),
  },
  caption: { align: byKeyword({ top: { "caption-side": "top" }, bottom: { "caption-side": "bottom" } }) },
  colgroup: COLUMN,
  col: COLUMN,
  thead: TRACK,
  tbody: TRACK,
  tfoot: TRACK,
  tr: TRACK,
  td: CELL,
  th: CELL,
};

/** The borders and padding that a table's attributes give to it and to its parts. */
export function tableFrameHints(element: Element): Hint[] {
  let table: Element | null = element;
  while (table && table.htmlName !== "table") table = table.parentElement;
  const name = element.htmlName;
  if (name === "td" || name === "th") {
    return [
      ["padding", pixels(table?.getAttribute("cellpadding") ?? "") ?? "1px"],
      ...(table ? cellBorders(table) : []),
    ];
  }
  if (!table) return [];
  if (name === "table") return tableBorders(table);
  if (rulesOf(table) !== "groups" || !/^(colgroup|thead|tbody|tfoot)$/.test(name)) return [];
  return [[name === "colgroup" ? "border-inline" : "border-block", "1px solid gray"]];
}

function rulesOf(table: Element): string | undefined {
  return /^(none|groups|rows|cols|all)$/.exec(asciiLowerCase(table.getAttribute("rules") ?? ""))?.[0];
}

function borderWidthOf(table: Element): number | null {
  const border = table.getAttribute("border");
  return border === null ? null : (parseNonNegativeInteger(border) ?? 1);
}

function tableBorders(table: Element): Hint[] {
  const width = borderWidthOf(table);
  const sides = frame(table.getAttribute("frame") ?? "", table);
  const hints: Hint[] = rulesOf(table)
    ? [
        ["border-collapse", "collapse"],
        ["border-style", "hidden"],
      ]
    : [];
  if (width !== null || sides.length > 0) hints.push(["border-width", `${width ?? 1}px`]);
  if (width) hints.push(["border-style", table.hasAttribute("bordercolor") ? "solid" : "outset"]);
  return [...hints, ...sides];
}

function cellBorders(table: Element): Hint[] {
  const rules = rulesOf(table);
  if (rules ? rules === "none" || rules === "groups" : !borderWidthOf(table)) return [];
  const sides = rules === "rows" ? "border-block" : rules === "cols" ? "border-inline" : "border";
  return [
    [sides, rules || table.hasAttribute("bordercolor") ? "1px solid" : "1px inset"],
    ["border-color", "inherit"],
  ];
}
