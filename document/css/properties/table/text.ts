import { each, type GroupTable } from "./schema";

export const TEXT_GROUPS: GroupTable = {
  /** The font library's business: the core sees only the id of their `FontDescription`. */
  fontSelection: {
    inherited: true,
    longhands: {
      "font-family": { type: "FontFamilies", syntax: "fontFamily", initial: "serif" },
      "font-weight": { type: "number", syntax: "fontWeight", initial: "normal" },
      "font-stretch": { type: "number", syntax: "fontStretch", initial: "normal" },
      "font-style": { type: "FontStyle", syntax: "fontStyle", initial: "normal" },
      "font-variant-caps": { type: "FontVariantCaps", initial: "normal" },
      "font-variant-position": { type: "FontVariantPosition", initial: "normal" },
      "font-variant-ligatures": { type: "text[]", syntax: "fontVariantLigatures", initial: "normal" },
      "font-variant-numeric": { type: "text[]", syntax: "fontVariantNumeric", initial: "normal" },
      "font-variant-east-asian": { type: "text[]", syntax: "fontVariantEastAsian", initial: "normal" },
      "font-variant-alternates": { type: "text[]", syntax: "fontVariantAlternates", initial: "normal" },
      "font-kerning": { type: "FontKerning", initial: "auto" },
      "font-optical-sizing": { type: "AutoOrNone", initial: "auto" },
      "font-feature-settings": { type: "FontSettings", syntax: "fontFeatureSettings", initial: "normal" },
      "font-variation-settings": { type: "FontSettings", syntax: "fontVariationSettings", initial: "normal" },
      ...each(["weight", "style", "small-caps"], "font-synthesis-*", { type: "AutoOrNone", initial: "auto" }),
      "font-size-adjust": { type: "FontSizeAdjust", syntax: "fontSizeAdjust", initial: "none" },
      /** From the `lang` attribute. */
      "-internal-language": { type: "text", initial: '""' },
      /** `monospace` has smaller keyword sizes, so a size that descends from a keyword follows the family. */
      "font-size-origin": { type: "FontSizeOrigin", syntax: "fontSizeKeyword", initial: "medium", derived: true },
    },
  },
  font: {
    inherited: true,
    change: "text",
    longhands: {
      font: { type: "int", initial: "0", derived: true },
      "font-size": { type: "pixels", syntax: "fontSize", initial: "medium" },
      /** Normal, a number or fixed. */
      "line-height": { type: "Length", syntax: "lineHeight", initial: "normal", change: "layout" },
    },
  },
  color: {
    inherited: true,
    change: "paint",
    longhands: {
      color: { type: "Color", initial: "black" },
      "-webkit-text-fill-color": { type: "Color", initial: "currentcolor" },
      "-webkit-text-stroke-color": { type: "Color", initial: "currentcolor" },
      "-webkit-text-stroke-width": { type: "pixels", syntax: "strokeWidth", initial: "0", change: "overflow" },
      "text-shadow": { type: "Shadow[]", syntax: "textShadows", initial: "none", change: "overflow" },
      /** This box's own decoration, after those that its ancestors propagate to it. */
      "applied-text-decorations": {
        type: "TextDecoration[]",
        syntax: "emptyList",
        initial: "none",
        derived: true,
        change: "overflow",
      },
    },
  },
  text: {
    inherited: true,
    change: "layout",
    longhands: {
      direction: { type: "Direction", initial: "ltr", change: "text" },
      "writing-mode": { type: "WritingMode", syntax: "writingMode", initial: "horizontal-tb" },
      "text-align": { type: "TextAlign", syntax: "textAlign", initial: "start" },
      "text-transform": { type: "TextTransform", initial: "none", change: "text" },
      "white-space-collapse": { type: "WhiteSpaceCollapse", initial: "collapse", change: "attach" },
      "text-wrap-mode": { type: "TextWrapMode", initial: "wrap", change: "text" },
      /** Percentages are of the font size. */
      ...each(["letter", "word"], "*-spacing", {
        type: "pixels",
        syntax: "textSpacing",
        initial: "normal",
        change: "text",
      }),
      "overflow-wrap": { type: "OverflowWrap", initial: "normal", change: "text" },
      "list-style-position": { type: "ListStylePosition", initial: "outside", change: "attach" },
    },
  },
  rareText: {
    inherited: true,
    change: "layout",
    longhands: {
      "text-align-last": { type: "TextAlignLast", initial: "auto" },
      "text-justify": { type: "TextJustify", syntax: "textJustify", initial: "auto" },
      "text-indent": { type: "TextIndent", syntax: "textIndent", initial: "0" },
      "text-wrap-style": { type: "TextWrapStyle", initial: "auto" },
      /** A number of spaces, or fixed. */
      "tab-size": { type: "Length", syntax: "tabSize", initial: "8" },
      "word-break": { type: "WordBreak", initial: "normal", change: "text" },
      "line-break": { type: "LineBreak", initial: "auto", change: "text" },
      hyphens: { type: "Hyphens", initial: "manual", change: "text" },
      "text-underline-offset": { type: "Length", syntax: "offset", initial: "auto", change: "overflow" },
      "text-underline-position": {
        type: "TextUnderlinePosition",
        syntax: "underlinePosition",
        initial: "auto",
        change: "overflow",
      },
      "text-decoration-skip-ink": { type: "TextDecorationSkipInk", initial: "auto", change: "paint" },
    },
  },
  textDecoration: {
    inherited: false,
    change: "overflow",
    longhands: {
      "text-decoration-line": { type: "TextDecorationLine", syntax: "decorationLine", initial: "none" },
      "text-decoration-style": { type: "TextDecorationStyle", initial: "solid" },
      "text-decoration-color": { type: "Color", initial: "currentcolor", change: "paint" },
      "text-decoration-thickness": { type: "Length", syntax: "decorationThickness", initial: "auto" },
    },
  },
};
