export interface FontFamily {
  readonly name: string;
  /** True for a keyword such as `serif`, false for a family that happens to have that name. */
  readonly isGeneric: boolean;
}

/** An OpenType feature or a variation axis, and its value. */
export interface FontSetting {
  readonly tag: string;
  readonly value: number;
}

export type FontStyle = "normal" | "italic" | "oblique";

/** `font-size-adjust`: a metric such as `ex-height`, as a part of the size. Null for `none`. */
export type FontSizeAdjust = { readonly metric: string; readonly value: number } | null;

/** The computed values that select a font and shape text in it. */
export interface FontDescription {
  readonly families: readonly FontFamily[];
  /** In CSS pixels. */
  readonly size: number;
  readonly weight: number;
  /** A percentage: 100 is normal. */
  readonly stretch: number;
  readonly style: FontStyle;
  /** The keywords of `font-variant`'s longhands, less `normal`, and alternates such as `swash(flowing)`. */
  readonly variants: readonly string[];
  readonly kerning: boolean;
  readonly opticalSizing: boolean;
  readonly featureSettings: readonly FontSetting[];
  readonly variationSettings: readonly FontSetting[];
  readonly synthesizesWeight: boolean;
  readonly synthesizesStyle: boolean;
  readonly synthesizesSmallCaps: boolean;
  readonly sizeAdjust: FontSizeAdjust;
  /** The content's language tag, or "". */
  readonly language: string;
}

export const INITIAL_FONT: FontDescription = {
  families: [{ name: "serif", isGeneric: true }],
  size: 16,
  weight: 400,
  stretch: 100,
  style: "normal",
  variants: [],
  kerning: true,
  opticalSizing: true,
  featureSettings: [],
  variationSettings: [],
  synthesizesWeight: true,
  synthesizesStyle: true,
  synthesizesSmallCaps: true,
  sizeAdjust: null,
  language: "",
};

/** What font-relative units need from the first available font, in CSS pixels. */
export interface FontUnits {
  /** `ex` */
  readonly xHeight: number;
  /** `cap` */
  readonly capHeight: number;
  /** `ch` */
  readonly zeroAdvance: number;
  /** `lh` when `line-height` is `normal`. */
  readonly lineSpacing: number;
}

/** The part of the font library that computing styles needs. */
export interface StyleFonts {
  /** Equal descriptions get the same id, which is never 0 and lives until each call is matched by a `release`. */
  intern(description: FontDescription): number;
  release(id: number): void;
  /** May change when a web font arrives. */
  unitsOf(description: FontDescription): FontUnits;
}
