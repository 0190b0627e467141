import type { FontDescription, FontSetting } from "../font-description";
import type { FeatureValuesRule, FontFaceRule } from "../font-face-rule";

/** Feature tags by `font-variant` keyword. A minus turns one off. */
const FEATURES_OF_VARIANT: Readonly<Record<string, string>> = {
  none: "-liga -clig -dlig -hlig -calt",
  "common-ligatures": "liga clig",
  "no-common-ligatures": "-liga -clig",
  "discretionary-ligatures": "dlig",
  "no-discretionary-ligatures": "-dlig",
  "historical-ligatures": "hlig",
  "no-historical-ligatures": "-hlig",
  contextual: "calt",
  "no-contextual": "-calt",
  "small-caps": "smcp",
  "all-small-caps": "smcp c2sc",
  "petite-caps": "pcap",
  "all-petite-caps": "pcap c2pc",
  unicase: "unic",
  "titling-caps": "titl",
  "lining-nums": "lnum",
  "oldstyle-nums": "onum",
  "proportional-nums": "pnum",
  "tabular-nums": "tnum",
  "diagonal-fractions": "frac",
  "stacked-fractions": "afrc",
  ordinal: "ordn",
  "slashed-zero": "zero",
  jis78: "jp78",
  jis83: "jp83",
  jis90: "jp90",
  jis04: "jp04",
  simplified: "smpl",
  traditional: "trad",
  "full-width": "fwid",
  "proportional-width": "pwid",
  ruby: "ruby",
  sub: "subs",
  super: "sups",
  "historical-forms": "hist",
  stylistic: "salt",
  swash: "swsh cswh",
  ornaments: "ornm",
  annotation: "nalt",
};

function parseTags(tags: string | undefined): FontSetting[] {
  return tags?.split(" ").map((tag) => ({ tag: tag.slice(-4), value: tag.startsWith("-") ? 0 : 1 })) ?? [];
}

/** https://drafts.csswg.org/css-fonts-4/#multi-value-features */
function alternatesOf(feature: string, indices: readonly number[]): FontSetting[] {
  const numbered = (prefix: string, index: number): string => prefix + String(index).padStart(2, "0");
  if (feature === "styleset")
    return indices.filter((index) => index <= 99).map((index) => ({ tag: numbered("ss", index), value: 1 }));
  const [index, value = 1] = indices;
  if (feature === "character-variant") return index <= 99 ? [{ tag: numbered("cv", index), value }] : [];
  return parseTags(FEATURES_OF_VARIANT[feature]).map(({ tag }) => ({ tag, value: index }));
}

/** https://drafts.csswg.org/css-fonts-4/#feature-variation-precedence. A later setting wins. */
export function featuresOf(
  description: FontDescription,
  rule: FontFaceRule | undefined,
  featureValues: readonly FeatureValuesRule[],
  isSpaced: boolean,
): FontSetting[] {
  const family = (rule?.family ?? description.families[0]?.name ?? "").toLowerCase();
  const indicesOf = (variant: string): readonly number[] | undefined =>
    featureValues.findLast(({ families, values }) => families.includes(family) && variant in values)?.values[variant];
  return [
    ...(rule?.featureSettings ?? []),
    ...description.variants.flatMap((variant) => {
      const indices = indicesOf(variant);
      return indices ? alternatesOf(variant.split("(")[0], indices) : parseTags(FEATURES_OF_VARIANT[variant]);
    }),
    ...(description.kerning ? [] : parseTags("-kern")),
    ...(isSpaced ? parseTags(FEATURES_OF_VARIANT.none) : []),
    ...description.featureSettings,
  ];
}
