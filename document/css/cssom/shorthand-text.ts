import { LONGHANDS } from "../properties/longhands";
import { SHORTHANDS } from "../properties/shorthands/shorthands";
import { splitAt } from "../syntax/component-value";
import { parseComponentValues } from "../syntax/parse-values";
import { serialize } from "../syntax/serialize";
import { CSS_WIDE_KEYWORDS } from "../values/value-stream";
import { shortestSides } from "./value-text";

type TextOf = (longhand: string) => string;

const REPEATS_VALUES =
  /^((margin|padding|inset)(-block|-inline)?|border(-block|-inline)?-(width|style|color)|gap|overflow|overscroll-behavior|place-\w+|contain-intrinsic-size|marker)$/;

const WHITE_SPACE: Readonly<Record<string, string>> = {
  "collapse wrap": "normal",
  "collapse nowrap": "nowrap",
  "preserve nowrap": "pre",
  "preserve wrap": "pre-wrap",
  "preserve-breaks wrap": "pre-line",
  "break-spaces wrap": "break-spaces",
};

function words(...parts: string[]): string {
  return parts.filter(Boolean).join(" ");
}

/** Writes one item of each list-valued longhand, for each layer. A part that is "/" stands for itself. */
function layers(prefix: string, parts: string, textOf: TextOf): string {
  const lists = parts
    .split(" ")
    .map((part) =>
      part === "/" ? ["/"] : splitAt(parseComponentValues(textOf(`${prefix}-${part}`)), ",").map(serialize),
    );
  const count = Math.max(...lists.map((list) => list.length));
  return Array.from({ length: count }, (_, layer) => words(...lists.map((list) => list[layer % list.length]))).join(
    ", ",
  );
}

const WRITERS: Readonly<Record<string, (textOf: TextOf, values: string[]) => string>> = {
  border(textOf) {
    const sides = ["top", "right", "bottom", "left"].map((side) => shorthandText(`border-${side}`, textOf));
    return new Set(sides).size === 1 ? sides[0] : "";
  },
  "border-radius"(_, corners) {
    const [across, down] = [0, -1].map((axis) =>
      shortestSides(corners.map((corner) => serialize(parseComponentValues(corner).slice(axis).slice(0, 1)))),
    );
    return across === down ? across : `${across} / ${down}`;
  },
  background(textOf) {
    const images = layers("background", "image repeat attachment position-x position-y / size origin clip", textOf);
    return images.includes(", ")
      ? words(images, textOf("background-color"))
      : words(textOf("background-color"), images);
  },
  "background-position": (textOf) => layers("background", "position-x position-y", textOf),
  "mask-position": (textOf) => layers("mask", "position-x position-y", textOf),
  mask: (textOf) => layers("mask", "image position-x position-y / size repeat origin clip", textOf),
  transition: (textOf) => layers("transition", "property duration timing-function delay", textOf),
  animation: (textOf) =>
    layers("animation", "duration timing-function delay iteration-count direction fill-mode play-state name", textOf),
  font(textOf) {
    const [style, caps, weight, size, family] = ["style", "variant-caps", "weight", "size", "family"].map((part) =>
      textOf(`font-${part}`),
    );
    const unlessNormal = (text: string): string => (text === "normal" || text === "400" ? "" : text);
    const height = unlessNormal(textOf("line-height"));
    return words(...[style, caps, weight].map(unlessNormal), size, height && `/ ${height}`, family);
  },
  "font-variant": (_, values) => words(...values.filter((value) => value !== "normal")) || "normal",
  "white-space": (_, values) => WHITE_SPACE[values.join(" ")] ?? values.join(" "),
  "text-decoration": (_, [line, ...rest]) => words(line, ...rest.filter((value) => value !== "auto")),
  outline: (_, values) => values.toReversed().join(" "),
  "grid-row": (_, values) => values.join(" / "),
  "grid-column": (_, values) => values.join(" / "),
  "grid-area": (_, values) => values.join(" / "),
  "grid-template": (_, [rows, columns]) => `${rows} / ${columns}`,
  grid: (_, [rows, columns]) => `${rows} / ${columns}`,
  container: (_, values) => values.join(" / "),
  "border-image": (_, [source, slice, width, outset, repeat]) => `${source} ${slice} / ${width} / ${outset} ${repeat}`,
  all: () => "",
};

/** https://drafts.csswg.org/cssom/#serialize-a-css-value. Empty when a longhand is, or they do not fit together. */
export function shorthandText(name: string, textOf: TextOf): string {
  const longhands = SHORTHANDS.get(name)?.longhands ?? [];
  const given = longhands.map(textOf);
  if (given.includes("")) return "";
  const keywords = given.filter((text) => (CSS_WIDE_KEYWORDS as readonly string[]).includes(text));
  if (keywords.length === given.length && new Set(given).size === 1) return given[0];
  if (keywords.some((keyword) => keyword !== "initial")) return "";
  const explicit: TextOf = (longhand) => {
    const text = textOf(longhand);
    return text === "initial" ? (LONGHANDS.get(longhand)?.entry.initial ?? text) : text;
  };
  const values = longhands.map(explicit);
  return WRITERS[name]?.(explicit, values) ?? (REPEATS_VALUES.test(name) ? shortestSides(values) : values.join(" "));
}
