import { fieldValueOf, inputTypeOf, showsPlaceholder, typedTextOf } from "../../dom/control-state";
import type { Element } from "../../dom/element";
import { parsePositiveInteger } from "../../dom/microsyntaxes";
import { type Part, part } from "../../dom/parts";
import type { ComputedStyle } from "../computed/computed-style";
import type { FontMeasures } from "../font-measures";

/** Gives an empty line its height and its baseline. */
export const EMPTY_LINE = "\u200b";
/** Browsers keep this room in a text area, even where scroll bars take none. */
const SCROLL_BAR_WIDTH = 15;

/** https://html.spec.whatwg.org/multipage/rendering.html#the-input-element-as-a-text-entry-widget */
export function textFieldParts(field: Element, style: ComputedStyle, font: FontMeasures): Part[] {
  const value = typedTextOf(field);
  const text = inputTypeOf(field) === "password" ? "•".repeat(value.length) : value;
  const isArea = field.htmlName === "textarea";
  const count = (name: string, fallback: number): number => parsePositiveInteger(field.getAttribute(name)) ?? fallback;
  const columns = (font.averageCharacter + style.get("letter-spacing")) * count(isArea ? "cols" : "size", 20);
  const width = Math.ceil(columns + (isArea ? SCROLL_BAR_WIDTH : font.widestCharacter - font.averageCharacter));
  const lineHeight = !isArea && isTighterThanNormal(style, font) ? "line-height: normal;" : "";
  const size = isArea
    ? `contain: size; contain-intrinsic-size: ${width}px ${count("rows", 2)}lh`
    : `contain: inline-size; contain-intrinsic-width: ${width}px`;
  const placeholder = showsPlaceholder(field) ? (field.getAttribute("placeholder") ?? "") : "";
  return [
    part(
      "placeholder",
      placeholder ? lineHeight : "display: none",
      isArea ? placeholder : placeholder.replace(/[\r\n]/g, ""),
    ),
    part("-internal-editor", lineHeight + size, text === "" || text.endsWith("\n") ? text + EMPTY_LINE : text),
  ];
}

function isTighterThanNormal(style: ComputedStyle, font: FontMeasures): boolean {
  const height = style.get("line-height");
  const pixels = typeof height === "object" && "number" in height ? height.number * font.size : height;
  return typeof pixels === "number" && pixels < font.lineSpacing;
}

const MONTHS = "January February March April May June July August September October November December".split(" ");

/** By type: what an empty field shows, and how a value is written in American English. */
const DATE_FORMATS: Readonly<Record<string, readonly [string, RegExp, (parts: string[]) => string]>> = {
  date: ["mm/dd/yyyy", /^(\d{4})-(\d\d)-(\d\d)$/, formatDate],
  time: ["--:-- --", /^(\d\d):(\d\d)/, formatTime],
  "datetime-local": [
    "mm/dd/yyyy, --:-- --",
    /^(\d{4})-(\d\d)-(\d\d)[T ](\d\d):(\d\d)/,
    (parts) => `${formatDate(parts)}, ${formatTime(parts.slice(3))}`,
  ],
  month: [
    "--------- ----",
    /^(\d{4})-(0[1-9]|1[0-2])$/,
    ([year, month]) => `${MONTHS[Number(month) - 1].padEnd(9)} ${year}`,
  ],
  week: ["Week --, ----", /^(\d{4})-W(\d\d)$/, ([year, week]) => `Week ${week}, ${year}`],
};

function formatDate([year, month, day]: string[]): string {
  return `${month}/${day}/${year}`;
}

function formatTime([hours, minutes]: string[]): string {
  return `${String(Number(hours) % 12 || 12).padStart(2, "0")}:${minutes} ${Number(hours) < 12 ? "AM" : "PM"}`;
}

export function dateFieldParts(field: Element): Part[] {
  const [empty, syntax, format] = DATE_FORMATS[inputTypeOf(field)];
  const parts = syntax.exec(fieldValueOf(field))?.slice(1);
  const text = part("-webkit-datetime-edit", "", parts ? format(parts) : empty);
  return [part("-internal-date-row", "", text, part("-webkit-calendar-picker-indicator"))];
}
