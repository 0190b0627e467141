import type { TimingFunction } from "../../../layers/animation/timing-function";
import type {
  ClipPath,
  ComputedValues,
  Filter,
  Gradient,
  GridLine,
  Image,
  TrackSize,
  TransformOperation,
} from "../generated/computed-values";
import type { Longhand } from "../properties/longhands";
import { FLAGS, KEYWORDS } from "../properties/table/keywords";
import { RECORDS } from "../properties/table/records";
import { serializeIdentifier, serializeString } from "../syntax/serialize";
import { type Color, resolveColor } from "../values/color/color";
import type { ContentItem } from "../values/document-types";
import type { Length } from "../values/length";
import { colorText, lengthText, numberText, pixelsText, shortestSides } from "./value-text";

/** `write` is for a value inside this one, by its type in the table of properties. */
type Writer<T> = (value: T, write: (type: string, value: unknown) => string) => string;
type WriterOf<Name extends keyof ComputedValues> = Writer<ComputedValues[Name]>;

function words(...parts: unknown[]): string {
  return parts.filter(Boolean).join(" ");
}

function lengths(...values: (Length | undefined)[]): string[] {
  return values.flatMap((value) => (value === undefined ? [] : lengthText(value)));
}

function reference(id: string | undefined): string {
  return id ? `url(${serializeString(id.includes("#") ? id : `#${id}`)})` : "none";
}

function gradientText(kind: string, gradient: Gradient, write: Parameters<Writer<never>>[1]): string {
  const { angle, cornerX, cornerY, center, isCircle, extent, radiusX, radiusY } = gradient;
  const at = center && `at ${lengths(center.x, center.y).join(" ")}`;
  const corner = cornerX && cornerY && `to ${cornerX < 0 ? "left" : "right"} ${cornerY < 0 ? "top" : "bottom"}`;
  const size = extent === "explicit" ? lengths(radiusX, isCircle ? undefined : radiusY).join(" ") : extent;
  const geometry =
    kind === "linear-gradient"
      ? corner || (angle !== 180 && `${numberText(angle ?? 0)}deg`)
      : words(
          kind === "conic-gradient" ? angle && `from ${numberText(angle)}deg` : words(isCircle && "circle", size),
          at,
        );
  const stops = gradient.stops.map(({ color, position, isHint }) =>
    words(!isHint && write("Color", color), position !== "auto" && lengthText(position)),
  );
  return `${gradient.repeats ? "repeating-" : ""}${kind}(${[geometry, ...stops].filter(Boolean).join(", ")})`;
}

function trackText({ min, max, isFitContent }: TrackSize): string {
  const [least, most] = lengths(min, max);
  if (isFitContent) return `fit-content(${most})`;
  return least === most || (least === "auto" && most.endsWith("fr")) ? most : `minmax(${least}, ${most})`;
}

function clipPathText({
  kind,
  box,
  insets,
  center,
  radiusX,
  radiusY,
  extentX,
  extentY,
  points,
  pathData,
  reference: id,
}: ClipPath): string {
  const radius = (extent: string | undefined, length: Length | undefined): string | undefined =>
    extent === "explicit" ? lengths(length)[0] : extent;
  const at = center && `at ${lengths(center.x, center.y).join(" ")}`;
  const inside = {
    inset: insets && shortestSides(lengths(insets.top, insets.right, insets.bottom, insets.left)),
    circle: words(radius(extentX, radiusX), at),
    ellipse: words(radius(extentX, radiusX), radius(extentY, radiusY), at),
    polygon: points?.map(({ x, y }) => lengths(x, y).join(" ")).join(", "),
    path: serializeString(pathData ?? ""),
  };
  return kind === "box" ? box : kind === "reference" ? reference(id) : `${kind}(${inside[kind]})`;
}

const NAMED_CURVES: Readonly<Record<string, string>> = {
  "0.25, 0.1, 0.25, 1": "ease",
  "0.42, 0, 1, 1": "ease-in",
  "0, 0, 0.58, 1": "ease-out",
  "0.42, 0, 0.58, 1": "ease-in-out",
};

function easingText(easing: TimingFunction): string {
  if (easing.type === "steps") return `steps(${easing.count}${easing.jump === "end" ? "" : `, jump-${easing.jump}`})`;
  if (easing.type === "linear") {
    const points = easing.points
      .map(([input, output]) => `${numberText(output)} ${numberText(100 * input)}%`)
      .join(", ");
    return points === "" || points === "0 0%, 1 100%" ? "linear" : `linear(${points})`;
  }
  const curve = [easing.x1, easing.y1, easing.x2, easing.y2].map(numberText).join(", ");
  return NAMED_CURVES[curve] ?? `cubic-bezier(${curve})`;
}

function contentItemText(item: ContentItem): string {
  if (item.kind === "string") return serializeString(item.text);
  if (item.kind === "image") return `url(${serializeString(item.url)})`;
  if (item.kind === "quote") return item.quote;
  const details = [
    item.name,
    item.separator !== undefined && serializeString(item.separator),
    item.style !== "decimal" && item.style,
  ];
  return `counter${item.separator === undefined ? "" : "s"}(${details.filter(Boolean).join(", ")})`;
}

const BY_TYPE: Readonly<Record<string, Writer<never>>> = {
  int: numberText,
  number: numberText,
  pixels: pixelsText,
  lineWidth: (width: number) => pixelsText(width > 0 ? Math.max(1, Math.floor(width)) : 0),
  text: (text: string) => text || "none",
  Length: (length: Length) => lengthText(length),
  LengthBox: ((box) =>
    shortestSides(lengths(box.top, box.right, box.bottom, box.left))) satisfies WriterOf<"border-image-width">,
  BorderImageSlice: ((slice, write) =>
    words(write("LengthBox", slice), slice.fills && "fill")) satisfies WriterOf<"border-image-slice">,
  AspectRatio: (({ ratio, isAuto }) =>
    words((isAuto || !ratio) && "auto", ratio && `${numberText(ratio)} / 1`)) satisfies WriterOf<"aspect-ratio">,
  ZIndex: (({ value, isAuto }) => (isAuto ? "auto" : String(value))) satisfies WriterOf<"z-index">,
  Alignment: (({ keyword, isSafe, isUnsafe, isLegacy }) =>
    words(
      isSafe && "safe",
      isUnsafe && "unsafe",
      isLegacy && "legacy",
      keyword === "legacy" ? "normal" : keyword.replace("last-", "last "),
    )) satisfies WriterOf<"align-items">,
  VerticalAlignment: (({ keyword, length }) =>
    keyword === "length" ? lengths(length)[0] : keyword) satisfies WriterOf<"vertical-align">,
  TextIndent: (({ length, isHanging, isForEachLine }) =>
    words(lengthText(length), isHanging && "hanging", isForEachLine && "each-line")) satisfies WriterOf<"text-indent">,
  ClipMargin: (({ box, margin }) =>
    words(box !== "padding-box" && box, pixelsText(margin))) satisfies WriterOf<"overflow-clip-margin">,
  GridAutoFlow: (flow: string) => flow.replace("-", " "),
  GridLine: ({ kind, count, name }: GridLine) =>
    words(kind === "span" && kind, kind !== "area" && kind !== "auto" && count, name) || "auto",
  GridAreas: (({ rows, columns, areas }) => {
    const nameAt = (row: number, column: number): string =>
      areas.find(
        (area) => row >= area.rowStart && row < area.rowEnd && column >= area.columnStart && column < area.columnEnd,
      )?.name ?? ".";
    return (
      Array.from(
        { length: rows },
        (_, row) => `"${Array.from({ length: columns }, (_, column) => nameAt(row, column)).join(" ")}"`,
      ).join(" ") || "none"
    );
  }) satisfies WriterOf<"grid-template-areas">,
  TrackSize: trackText,
  TrackList: (({ tracks, autoRepeat, repeatIndex = 0, repeatTracks = [], isSubgrid }) => {
    const repetition =
      autoRepeat && autoRepeat !== "none" ? `repeat(${autoRepeat}, ${repeatTracks.map(trackText).join(" ")})` : "";
    return isSubgrid ? "subgrid" : words(...tracks.map(trackText).toSpliced(repeatIndex, 0, repetition)) || "none";
  }) satisfies WriterOf<"grid-template-rows">,
  Image: (({ kind, url = "", gradient }, write) =>
    gradient
      ? gradientText(kind, gradient, write)
      : kind === "url"
        ? `url(${serializeString(url)})`
        : "none") satisfies Writer<Image>,
  FillSize: (({ kind, width, height }) =>
    kind === "explicit"
      ? lengths(width, width === "auto" && height === "auto" ? undefined : height).join(" ")
      : kind) satisfies Writer<ComputedValues["mask-size"][0]>,
  Shadow: (({ color, x, y, blur, spread, isInset }, write) =>
    words(write("Color", color), ...lengths(x, y, blur, spread), isInset && "inset")) satisfies Writer<
    ComputedValues["box-shadow"][0]
  >,
  Filter: (({ kind, amount = 0, radius = 0, shadow, reference: id }, write) => {
    if (shadow) return `${kind}(${words(write("Color", shadow.color), ...lengths(shadow.x, shadow.y, shadow.blur))})`;
    return kind === "reference"
      ? reference(id)
      : `${kind}(${kind === "blur" ? pixelsText(radius) : numberText(amount)}${kind === "hue-rotate" ? "deg" : ""})`;
  }) satisfies Writer<Filter>,
  ClipPath: clipPathText,
  TransformOperation({ kind, x, y, z, numbers = [] }: TransformOperation) {
    if (kind === "translate") return lengths(x, y || z ? y : undefined, z || undefined).join(" ");
    if (kind === "scale")
      return numbers[2] === 1 ? shortestSides(numbers.slice(0, 2).map(numberText)) : numbers.map(numberText).join(" ");
    return `${numbers
      .slice(numbers[0] || numbers[1] ? 0 : 3)
      .map(numberText)
      .join(" ")}deg`;
  },
  SvgPaint: (({ kind, color, reference: id }, write) =>
    kind === "color" ? write("Color", color) : kind === "reference" ? reference(id) : kind) satisfies WriterOf<"fill">,
  FontFamilies: ((families) =>
    families
      .map(({ name, isGeneric }) => (isGeneric || serializeIdentifier(name) === name ? name : serializeString(name)))
      .join(", ")) satisfies WriterOf<"font-family">,
  FontSettings: ((settings) =>
    settings.map(({ tag, value }) => `"${tag}" ${numberText(value)}`).join(", ") ||
    "normal") satisfies WriterOf<"font-feature-settings">,
  Easings: (easings: TimingFunction[]) => easings.map(easingText).join(", "),
  Content: ((content) =>
    typeof content === "string" ? content : content.map(contentItemText).join(" ")) satisfies WriterOf<"content">,
  CounterChanges: ((changes) =>
    changes.map(({ name, value }) => `${name} ${value}`).join(" ") || "none") satisfies WriterOf<"counter-set">,
  ListStyleType: ((type) =>
    "name" in type ? type.name : serializeString(type.text)) satisfies WriterOf<"list-style-type">,
  Quotes: ((quotes) =>
    quotes === "auto" ? quotes : quotes.flat().map(serializeString).join(" ") || "none") satisfies WriterOf<"quotes">,
};

const SPACED_LISTS = /^(filter|backdrop-filter|font-variant-|grid-auto-|paint-order|color-scheme|container-name)/;
/** Zero, or an empty list, stands for the keyword that is their initial value. */
const ZERO_IS_INITIAL = /^(perspective|column-count|-webkit-line-clamp|letter-spacing|accent-color)$/;

/** https://drafts.csswg.org/cssom/#serialize-a-css-value, for the computed value of a longhand other than `transform`. */
export function computedText({ name, entry }: Longhand, computed: unknown, currentColor: number): string {
  const write = (written: string, value: unknown): string => {
    const type = written.replace("?", "");
    if (type === "Color") return colorText(resolveColor(value as Color, currentColor));
    if (type in BY_TYPE) return BY_TYPE[type](value as never, write);
    if (type.endsWith("[]"))
      return (value as unknown[])
        .map((item) => write(type.slice(0, -2), item))
        .join(SPACED_LISTS.test(name) ? " " : ", ");
    if (type in FLAGS) return (value as string[]).join(" ");
    if (type in KEYWORDS || !(type in RECORDS)) return String(value);
    const fields = Object.entries(RECORDS[type]).map(([field, fieldType]) =>
      write(fieldType, (value as Record<string, unknown>)[field]),
    );
    return /origin|position/.test(name)
      ? words(fields[0], fields[1], fields[2] !== "0px" && fields[2])
      : shortestSides(fields);
  };
  if (computed === null || (computed === 0 && ZERO_IS_INITIAL.test(name))) return entry.initial;
  if (/-(duration|delay)$/.test(name))
    return (computed as number[]).map((time) => `${numberText(time / 1000)}s`).join(", ");
  if (name === "font-stretch") return `${computed}%`;
  if (name.startsWith("marker-")) return reference(computed as string);
  const text = write(entry.type, computed) || entry.initial;
  if (name === "clip")
    return `rect(${Object.values(computed as object)
      .map((side) => lengthText(side))
      .join(", ")})`;
  return name === "animation-iteration-count" ? text.replaceAll(numberText(Infinity), "infinite") : text;
}
