import { serializeString } from "../../css/syntax/serialize";
import { inputTypeOf } from "../../dom/control-state";
import type { Element } from "../../dom/element";
import { declaredLanguageOf } from "../../dom/language";
import { parseDimension, parseNonNegativeInteger } from "../../dom/microsyntaxes";
import { isSvgElement, presentationAttributesOf } from "../../svg/presentation-attributes";
import { byKeyword, type Hint, type HintRule, type HintRules, legacyColor, mapsTo, pixels } from "./hints";
import { BACKGROUND, TABLE_HINTS, tableFrameHints } from "./table-hints";

const FONT_SIZES = ["x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large"];

const NUMBERINGS = new Map(
  Object.entries({ 1: "decimal", a: "lower-alpha", A: "upper-alpha", i: "lower-roman", I: "upper-roman" }),
);

function textAlign(prefix: string): HintRules {
  const sides = {
    left: `${prefix}left`,
    right: `${prefix}right`,
    center: `${prefix}center`,
    middle: `${prefix}center`,
    justify: "justify",
  };
  return { align: mapsTo((value) => new Map(Object.entries(sides)).get(value.toLowerCase()), "text-align") };
}

/** https://html.spec.whatwg.org/#rules-for-parsing-a-legacy-font-size */
function legacyFontSize(value: string): string | undefined {
  const [, sign, digits] = /^\s*([+-]?)(\d+)/.exec(value) ?? [];
  return digits && FONT_SIZES[Math.max(1, Math.min(7, sign ? 3 + Number(sign + digits) : Number(digits))) - 1];
}

function bullet(value: string): string | undefined {
  return /^(none|disc|circle|square)$/i.exec(value)?.[0];
}

const height: HintRule = (value, element) => {
  const sides = [element.getAttribute("width"), value].map((side) => /^(.*)px$/.exec(parseDimension(side) ?? "")?.[1]);
  const hasRatio = sides.every(Boolean) && /^(img|video|input)$/.test(element.htmlName);
  const ratio: Hint[] = hasRatio ? [["aspect-ratio", `auto ${sides.join("/")}`]] : [];
  return [...mapsTo(parseDimension, "height")(value, element), ...ratio];
};

const SIZED: HintRules = { width: mapsTo(parseDimension, "width"), height };

const EMBEDDED: HintRules = {
  ...SIZED,
  hspace: mapsTo(parseDimension, "margin-left", "margin-right"),
  vspace: mapsTo(parseDimension, "margin-top", "margin-bottom"),
  align: byKeyword({
    left: { float: "left", "vertical-align": "top" },
    right: { float: "right", "vertical-align": "top" },
    top: { "vertical-align": "top" },
    texttop: { "vertical-align": "text-top" },
    middle: { "vertical-align": "-webkit-baseline-middle" },
    center: { "vertical-align": "middle" },
    absmiddle: { "vertical-align": "middle" },
    abscenter: { "vertical-align": "middle" },
    absbottom: { "vertical-align": "bottom" },
  }),
};

const IMAGE: HintRules = {
  ...EMBEDDED,
  border: (value) => [
    ["border-width", pixels(value) ?? "0"],
    ["border-style", "solid"],
  ],
};

const RULE: HintRules = {
  width: mapsTo(parseDimension, "width"),
  align: byKeyword({
    left: { "margin-left": "0", "margin-right": "auto" },
    right: { "margin-left": "auto", "margin-right": "0" },
  }),
  color: (value) => solidRule(legacyColor(value) ?? "gray"),
  noshade: (_, rule) => (rule.hasAttribute("color") ? [] : solidRule("gray")),
  size(value) {
    const size = parseNonNegativeInteger(value) ?? 2;
    return [size > 1 ? ["height", `${size - 2}px`] : ["border-bottom-width", "0"]];
  },
};

function solidRule(color: string): Hint[] {
  return [
    ["border-style", "solid"],
    ["border-color", color],
    ["background-color", color],
  ];
}

const BODY: HintRules = {
  ...BACKGROUND,
  text: mapsTo(legacyColor, "color"),
  marginwidth: mapsTo(pixels, "margin-left", "margin-right"),
  leftmargin: mapsTo(pixels, "margin-left", "margin-right"),
  marginheight: mapsTo(pixels, "margin-top", "margin-bottom"),
  topmargin: mapsTo(pixels, "margin-top", "margin-bottom"),
};

/** https://html.spec.whatwg.org/multipage/rendering.html, by element and then by attribute. */
const RULES = new Map<string, HintRules>(
  Object.entries<HintRules>({
    ...TABLE_HINTS,
    ...Object.fromEntries(["h1", "h2", "h3", "h4", "h5", "h6"].map((name) => [name, textAlign("")])),
    div: textAlign("-webkit-"),
    p: textAlign("-webkit-"),
    legend: { align: mapsTo((value) => /^(left|center|right)$/i.exec(value)?.[0], "justify-self") },
    body: BODY,
    a: { href: (_, link) => mapsTo(legacyColor, "color")(link.document.body?.getAttribute("link") ?? "", link) },
    br: { clear: mapsTo((value) => /^(left|right|both)$/i.exec(value.replace(/^all$/i, "both"))?.[0], "clear") },
    hr: RULE,
    font: {
      color: mapsTo(legacyColor, "color"),
      face: mapsTo(String, "font-family"),
      size: mapsTo(legacyFontSize, "font-size"),
    },
    ol: { type: mapsTo((value) => NUMBERINGS.get(value), "list-style-type") },
    ul: { type: mapsTo(bullet, "list-style-type") },
    li: { type: mapsTo((value) => NUMBERINGS.get(value) ?? bullet(value), "list-style-type") },
    img: IMAGE,
    object: IMAGE,
    embed: EMBEDDED,
    iframe: {
      ...EMBEDDED,
      frameborder: mapsTo((value) => (parseNonNegativeInteger(value) ? null : "0"), "border-width"),
    },
    marquee: { ...EMBEDDED, ...BACKGROUND },
    video: SIZED,
    textarea: { wrap: byKeyword({ off: { "white-space": "pre", "overflow-wrap": "normal" } }) },
  }),
);

/** The declarations that an element's attributes, other than `style`, stand for. */
export function presentationalHintsOf(element: Element): Hint[] {
  const { htmlName, document } = element;
  const hints: Hint[] = isSvgElement(element) ? presentationAttributesOf(element) : [];
  if (Object.hasOwn(TABLE_HINTS, htmlName)) hints.push(...tableFrameHints(element));
  const rules = inputTypeOf(element) === "image" ? IMAGE : RULES.get(htmlName);
  if (rules) {
    for (const { name, value } of element.attributes)
      if (Object.hasOwn(rules, name)) hints.push(...rules[name](value, element));
  }
  const language = declaredLanguageOf(element) ?? (element.parent === document ? document.language : null);
  if (language !== null) hints.push(["-internal-language", serializeString(language)]);
  return hints;
}
