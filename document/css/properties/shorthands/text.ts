import { image } from "../../values/image";
import { keywordSet, oneOf, type ValueStream } from "../../values/value-stream";
import { alternate, FONT_STRETCHES, FONT_VARIANTS } from "../syntaxes/font";
import {
  type Expansion,
  inAnyOrder,
  type ShorthandTable,
  type Tokens,
  tokens,
  tokensOf,
  withKeywords,
  zip,
} from "./shorthand";

const VARIANTS = [...Object.keys(FONT_VARIANTS), "alternates"].map((kind) => `font-variant-${kind}`);
const SYNTHESES = ["weight", "style", "small-caps"];

const FONT = [
  ...["size", "family", "style", "weight", "stretch"].map((part) => `font-${part}`),
  ...["kerning", "size-adjust", "optical-sizing", "feature-settings", "variation-settings"].map(
    (part) => `font-${part}`,
  ),
  ...VARIANTS,
  "line-height",
];

const SYSTEM_FONTS = Object.fromEntries([
  ...["caption", "icon", "menu", "message-box", "small-caption", "status-bar"].map((name) => [
    name,
    ["16px", "system-ui"],
  ]),
  ...["control", "small-control", "mini-control"].map((name) => [`-webkit-${name}`, ["13.333333px", "Arial"]]),
]);

const FONT_PREFIXES = Object.entries({
  "font-style": tokensOf("font-style"),
  "font-variant-caps": tokensOf(oneOf("small-caps")),
  "font-weight": tokensOf("font-weight"),
  "font-stretch": tokensOf((stream) => stream.lookUp(FONT_STRETCHES)),
});

/** https://drafts.csswg.org/css-fonts-4/#font-prop */
function font(stream: ValueStream): Expansion | undefined {
  const parts: Record<string, Tokens | undefined> = {};
  for (let left = FONT_PREFIXES.length; left > 0; left--) {
    if (stream.accept("normal")) continue;
    for (const [name, read] of FONT_PREFIXES.filter(([name]) => !parts[name])) {
      parts[name] = read(stream);
      if (parts[name]) break;
    }
  }
  const size = tokensOf("font-size")(stream);
  const lineHeight = stream.optional((inner) => (inner.delim("/") ? tokensOf("line-height")(inner) : undefined));
  const family = tokensOf("font-family")(stream);
  return size && family && { ...parts, "font-size": size, "line-height": lineHeight, "font-family": family };
}

/** https://drafts.csswg.org/css-fonts-4/#font-variant-prop: the longhands' keywords may be mixed in any order. */
function fontVariant(stream: ValueStream): Expansion | undefined {
  const kinds = Object.values(FONT_VARIANTS).map((sets) => sets.map((choices) => choices.split(" ")));
  const { chosen, alternates } =
    stream.anyOrder({ chosen: keywordSet(...kinds.flat()), alternates: tokensOf((inner) => inner.many(alternate)) }) ??
    {};
  const keywordsOf = (sets: string[][]): string =>
    chosen?.filter((word) => sets.flat().includes(word)).join(" ") || "normal";
  return (chosen ?? alternates) && zip(VARIANTS, [...kinds.map(keywordsOf).map(tokens), alternates]);
}

function fontSynthesis(stream: ValueStream): Expansion | undefined {
  const allowed = stream.accept("none") ? [] : keywordSet(...SYNTHESES.map((kind) => [kind]))(stream);
  return (
    allowed &&
    Object.fromEntries(
      SYNTHESES.map((kind) => [`font-synthesis-${kind}`, tokens(allowed.includes(kind) ? "auto" : "none")]),
    )
  );
}

const LIST_STYLE = ["list-style-position", "list-style-image", "list-style-type"];

/** https://drafts.csswg.org/css-lists-3/#list-style-property: a `none` goes to whichever of two is not given. */
function listStyle(stream: ValueStream): Expansion | undefined {
  const none = tokensOf(oneOf("none"));
  const parts = stream.anyOrder({
    none,
    secondNone: none,
    position: tokensOf("list-style-position"),
    image: tokensOf(image),
    type: tokensOf("list-style-type"),
  });
  if (!parts || [parts.none, parts.secondNone, parts.image, parts.type].filter(Boolean).length > 2) return undefined;
  return zip(LIST_STYLE, [parts.position, parts.image, parts.type ?? parts.none]);
}

export const TEXT_SHORTHANDS: ShorthandTable = {
  font: withKeywords({ longhands: FONT, expand: font }, SYSTEM_FONTS),
  "font-variant": withKeywords(
    { longhands: VARIANTS, expand: fontVariant },
    { normal: [], none: ["normal", "normal", "none"] },
  ),
  "font-synthesis": { longhands: SYNTHESES.map((kind) => `font-synthesis-${kind}`), expand: fontSynthesis },
  "text-decoration": inAnyOrder(...["line", "style", "color", "thickness"].map((part) => `text-decoration-${part}`)),
  "white-space": withKeywords(inAnyOrder("white-space-collapse", "text-wrap-mode"), {
    normal: [],
    pre: ["preserve", "nowrap"],
    "pre-wrap": ["preserve"],
    "pre-line": ["preserve-breaks"],
  }),
  "text-wrap": inAnyOrder("text-wrap-mode", "text-wrap-style"),
  "-webkit-text-stroke": inAnyOrder("-webkit-text-stroke-width", "-webkit-text-stroke-color"),
  "list-style": { longhands: LIST_STYLE, expand: listStyle },
};
