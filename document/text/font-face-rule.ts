import type { FontSetting, FontStyle } from "./font-description";

/** Both ends are included. */
export type NumberRange = readonly [low: number, high: number];

export type FontSource =
  /** `url` is absolute; `format` is the hint in lower case, if there was one. */
  { readonly url: string; readonly format?: string } | { readonly local: string };

/** https://drafts.csswg.org/css-fonts-4/#font-face-rule. A descriptor that is absent or `auto` is left out. */
export interface FontFaceRule {
  readonly family: string;
  readonly sources: readonly FontSource[];
  readonly weight?: NumberRange;
  /** Percentages: 100 is normal. */
  readonly stretch?: NumberRange;
  readonly style?: FontStyle;
  readonly unicodeRanges?: readonly NumberRange[];
  readonly featureSettings?: readonly FontSetting[];
  readonly variationSettings?: readonly FontSetting[];
  /** This and the overrides are factors: 1 stands for 100%. */
  readonly sizeAdjust?: number;
  readonly ascentOverride?: number;
  readonly descentOverride?: number;
  readonly lineGapOverride?: number;
}

/** The functions of `font-variant-alternates`, and the blocks of `@font-feature-values`. */
export const ALTERNATE_FEATURES: readonly string[] = [
  "stylistic",
  "styleset",
  "character-variant",
  "swash",
  "ornaments",
  "annotation",
];

export interface FeatureValuesRule {
  /** In lower case. */
  readonly families: readonly string[];
  /** By what `font-variant-alternates` would say, such as `swash(flowing)`. */
  readonly values: Readonly<Record<string, readonly number[]>>;
}
