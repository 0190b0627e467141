import { multiplyByList } from "../../layers/animation/transform-list";
import { newMatrix } from "../../layers/geometry/matrix";
import { physicalName } from "../animation/style-request";
import { toTransformList } from "../animation/transform-lists";
import { computedText } from "../css/cssom/computed-text";
import { canonicalName } from "../css/cssom/editable-declarations";
import { shorthandText } from "../css/cssom/shorthand-text";
import { numberText, pixelsText } from "../css/cssom/value-text";
import { LOGICAL_LONGHANDS } from "../css/properties/logical";
import { LONGHANDS, type Longhand, longhandNamed } from "../css/properties/longhands";
import { SHORTHANDS } from "../css/properties/shorthands/shorthands";
import { isLengthPercentage, type Length, resolveLength } from "../css/values/length";
import type { Element } from "../dom/element";
import type { BoxMetrics, Edges, Geometry } from "../page/geometry";
import type { ComputedStyle } from "./computed/computed-style";
import { variableIn } from "./computed/variable-resolver";
import type { StyleEngine } from "./style-engine";

export interface ResolvedValueHost {
  readonly styles: StyleEngine;
  readonly geometry: Geometry;
  updateStyles(): void;
}

type Side = keyof Edges;

const OPPOSITE = { top: "bottom", bottom: "top", left: "right", right: "left" } as const;

/** https://drafts.csswg.org/cssom/#resolved-values: what `getComputedStyle` gives. Layout runs only if it must. */
export function resolvedValue(
  page: ResolvedValueHost,
  origin: Element,
  pseudoElement: string,
  written: string,
): string {
  page.updateStyles();
  const { styles } = page;
  const name = canonicalName(written);
  const pseudoName = pseudoElement.replace(/^::?/, "").toLowerCase();
  const element = pseudoName ? Object.values(origin.generated ?? {}).find((each) => each.name === pseudoName) : origin;
  const style = (element && (styles.animations.sample(element) ?? element.style)) ?? styles.styleOf(origin, pseudoName);
  if (!style) return "";
  if (name.startsWith("--")) return variableIn(style.variables, name, styles.computer.registry.get(name))?.text ?? "";
  const textOf = (each: string): string => {
    const longhand = LONGHANDS.get(physicalName({ name: each, property: LOGICAL_LONGHANDS.get(each) }, style));
    if (!longhand || longhand.entry.derived) return "";
    if (longhand.name === "content" && pseudoName && !element) return "none";
    return usedText(longhand.name, style, element, page.geometry) ?? styleText(longhand, style);
  };
  return SHORTHANDS.has(name) ? shorthandText(name, textOf) : textOf(name);
}

function styleText(longhand: Longhand, style: ComputedStyle): string {
  const { styledBy } = longhand.entry;
  const hasNoLine = styledBy && /^(none|hidden)$/.test(style.read(longhandNamed(styledBy)) as string);
  return computedText(longhand, hasNoLine ? 0 : style.read(longhand), style.get("color") as number);
}

/** Undefined where the computed value is the answer. */
function usedText(
  name: Longhand["name"],
  style: ComputedStyle,
  element: Element | undefined,
  geometry: Geometry,
): string | undefined {
  const metrics = (): BoxMetrics | null => (element ? geometry.metrics(element) : null);
  const value = style.get(name) as Length;
  if (name === "line-height")
    return typeof value === "object" && "number" in value
      ? pixelsText(value.number * style.get("font-size"))
      : undefined;
  if (name === "transform") return transformText(style, metrics);
  if (name === "transform-origin" || name === "perspective-origin") return originText(style.get(name), metrics());
  if (name === "width" || name === "height") return sizeText(name, style, metrics());
  const [, edge, side] = /^(?:(margin|padding)-)?(top|right|bottom|left)$/.exec(name) ?? [];
  if (!side || typeof value === "number") return undefined;
  const box = metrics();
  if (!box || !element) return undefined;
  const used = edge
    ? box[edge as "margin" | "padding"][side as Side]
    : usedInset(side as Side, style, element, box, geometry);
  return used === undefined ? undefined : pixelsText(used);
}

function sizeText(name: "width" | "height", style: ComputedStyle, box: BoxMetrics | null): string | undefined {
  if (!box || box.isInline) return undefined;
  const sides: Side[] =
    style.get("box-sizing") === "border-box" ? [] : name === "width" ? ["left", "right"] : ["top", "bottom"];
  return pixelsText(sides.reduce((size, side) => size - box.border[side] - box.padding[side], box[name]));
}

function usedInset(
  side: Side,
  style: ComputedStyle,
  element: Element,
  box: BoxMetrics,
  geometry: Geometry,
): number | undefined {
  const position = style.get("position");
  if (position === "static" || position === "sticky") return undefined;
  const [start, size] = side === "left" || side === "right" ? (["x", "width"] as const) : (["y", "height"] as const);
  const parent = position === "relative" ? element.parentElement : geometry.offsetParent(element);
  const isPositioned = position === "relative" || parent?.style?.get("position") !== "static";
  const outer = (isPositioned && parent && geometry.metrics(parent)) || geometry.viewportMetrics();
  if (position === "relative") {
    const basis = [side, OPPOSITE[side]].reduce(
      (left, each) => left - outer.border[each] - outer.padding[each],
      outer[size],
    );
    const [own, other] = [style.get(side), style.get(OPPOSITE[side])];
    return isLengthPercentage(own)
      ? resolveLength(own, basis)
      : isLengthPercentage(other)
        ? -resolveLength(other, basis)
        : 0;
  }
  const gap =
    side === "left" || side === "top" ? box[start] - outer[start] : outer[start] + outer[size] - box[start] - box[size];
  return gap - outer.border[side] - box.margin[side];
}

function originText({ x, y }: { x: Length; y: Length }, box: BoxMetrics | null): string | undefined {
  if (!box || !isLengthPercentage(x) || !isLengthPercentage(y)) return undefined;
  return `${pixelsText(resolveLength(x, box.width))} ${pixelsText(resolveLength(y, box.height))}`;
}

/** https://drafts.csswg.org/css-transforms-2/#serialization-of-the-computed-value */
function transformText(style: ComputedStyle, metrics: () => BoxMetrics | null): string {
  const operations = style.get("transform");
  if (operations.length === 0) return "none";
  const needsBox = operations.some(({ x, y }) => typeof x === "object" || typeof y === "object");
  const size = (needsBox && metrics()) || { width: 0, height: 0 };
  const matrix = Array.from(multiplyByList(newMatrix(), toTransformList(operations), size), (value) =>
    Math.abs(value) < 1e-12 ? 0 : value,
  );
  const isFlat =
    [2, 3, 6, 7, 8, 9, 11, 14].every((index) => matrix[index] === 0) && matrix[10] === 1 && matrix[15] === 1;
  const numbers = isFlat ? [0, 1, 4, 5, 12, 13].map((index) => matrix[index]) : matrix;
  return `${isFlat ? "matrix" : "matrix3d"}(${numbers.map(numberText).join(", ")})`;
}
