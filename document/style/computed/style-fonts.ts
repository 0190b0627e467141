import { longhandNamed } from "../../css/properties/longhands";
import { KEYWORD_FONT_SIZES } from "../../css/properties/syntaxes/font";
import { type ComponentValue, isKeyword } from "../../css/syntax/component-value";
import type { FontSizeOrigin } from "../../css/values/document-types";
import type { FontUnit } from "../../css/values/value-context";
import type { FontDescription, StyleFonts } from "../../text/font-description";
import type { CascadedValue } from "./cascaded-values";
import type { StyleValues } from "./computed-style";
import type { StyleBuilder } from "./style-builder";

export const FONT_SELECTION = longhandNamed("font-family").group;

function describeFont(style: StyleValues): FontDescription {
  const variants = [
    style.get("font-variant-caps"),
    style.get("font-variant-position"),
    ...style.get("font-variant-ligatures"),
    ...style.get("font-variant-numeric"),
    ...style.get("font-variant-alternates"),
    ...style.get("font-variant-east-asian"),
  ];
  return {
    families: style.get("font-family"),
    size: style.get("font-size"),
    weight: style.get("font-weight"),
    stretch: style.get("font-stretch"),
    style: style.get("font-style"),
    variants: variants.filter((variant) => variant !== "normal"),
    kerning: style.get("font-kerning") !== "none",
    opticalSizing: style.get("font-optical-sizing") === "auto",
    featureSettings: style.get("font-feature-settings"),
    variationSettings: style.get("font-variation-settings"),
    synthesizesWeight: style.get("font-synthesis-weight") === "auto",
    synthesizesStyle: style.get("font-synthesis-style") === "auto",
    synthesizesSmallCaps: style.get("font-synthesis-small-caps") === "auto",
    sizeAdjust: style.get("font-size-adjust"),
    language: style.get("-internal-language"),
  };
}

/** The fonts that a page's styles hold in the font library. */
export class FontTable {
  private readonly ids = new Map<string, number>();

  constructor(private readonly fonts: StyleFonts) {}

  idFor(style: StyleBuilder): number {
    const key = `${style.group(FONT_SELECTION).id} ${style.get("font-size")}`;
    const id = this.ids.get(key) ?? this.fonts.intern(describeFont(style));
    this.ids.set(key, id);
    return id;
  }

  /** https://drafts.csswg.org/css-values-4/#font-relative-lengths */
  measure(style: StyleValues, unit: FontUnit): number {
    if (unit === "em" || unit === "ic") return style.get("font-size");
    const lineHeight = style.get("line-height");
    if (unit === "lh" && typeof lineHeight === "number") return lineHeight;
    if (unit === "lh" && typeof lineHeight === "object" && "number" in lineHeight)
      return lineHeight.number * style.get("font-size");
    const { xHeight: ex, capHeight: cap, zeroAdvance: ch, lineSpacing: lh } = this.fonts.unitsOf(describeFont(style));
    return { ex, cap, ch, lh }[unit];
  }

  keepOnly(live: ReadonlySet<number>): void {
    for (const [key, id] of this.ids) {
      if (live.has(id)) continue;
      this.ids.delete(key);
      this.fonts.release(id);
    }
  }
}

function isRelativeSize(value: ComponentValue): boolean {
  if (value.type === "dimension") return ["em", "ex", "ch"].includes(value.unit);
  return value.type === "percentage" || isKeyword(value, "larger") || isKeyword(value, "smaller");
}

export function fontSizeOrigin(size: CascadedValue, inherited: FontSizeOrigin): FontSizeOrigin {
  if (size.kind === "initial") return "medium";
  if (size.kind !== "computed" && size.kind !== "contextual") return inherited;
  const token = size.tokens.at(0);
  if (token?.type === "ident" && token.keyword in KEYWORD_FONT_SIZES) return token.keyword as FontSizeOrigin;
  return token && isRelativeSize(token) && inherited !== "absolute" ? "relative" : "absolute";
}

function sizeColumnOf(style: StyleValues): 0 | 1 {
  const [first, second] = style.get("font-family");
  return !second && first.isGeneric && first.name === "monospace" ? 1 : 0;
}

/** As in every browser, `medium` is 13px and not 16px where the family is `monospace` alone. */
export function sizeForFamily(style: StyleValues, parent: StyleValues): number {
  const origin = style.get("font-size-origin");
  if (origin === "absolute") return style.get("font-size");
  if (origin !== "relative") return KEYWORD_FONT_SIZES[origin][sizeColumnOf(style)];
  const { medium } = KEYWORD_FONT_SIZES;
  return style.get("font-size") * (medium[sizeColumnOf(style)] / medium[sizeColumnOf(parent)]);
}
