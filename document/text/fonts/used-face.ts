import type { FontDescription, FontSetting } from "../font-description";
import type { FontFaceRule } from "../font-face-rule";
import { clampInto } from "./face-matching";
import { featuresOf } from "./features";
import type { DesignMetrics, FontInstance, Variation } from "./font-instance";
import type { FontSources } from "./font-selection";
import type { Typeface } from "./typeface";

const BOLD = 600;
const DEFAULT_OBLIQUE_ANGLE = 14;
const SMALL_CAPS_SCALE = 0.7;
const LOWER_CASE = /^\p{Changes_When_Uppercased}/u;
const UPPER_CASE = /^\p{Changes_When_Lowercased}/u;

/** For each keyword, the feature that a font must have, or else the letters that are drawn as reduced capitals. */
const SMALL_CAPS: Readonly<Record<string, readonly [feature: string, letters: RegExp]>> = {
  "small-caps": ["smcp", LOWER_CASE],
  "petite-caps": ["pcap", LOWER_CASE],
  "all-small-caps": ["c2sc", /^./su],
  "all-petite-caps": ["c2pc", /^./su],
  unicase: ["unic", UPPER_CASE],
};

/** Whole pixels. */
export interface LineMetrics {
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
}

/** A face as one font description uses it. */
export class UsedFace {
  readonly instance: FontInstance;
  /** In CSS pixels, after `size-adjust` and `font-size-adjust`. */
  readonly size: number;
  readonly metrics: DesignMetrics;
  readonly features: readonly FontSetting[];
  /** For text with `letter-spacing`, which has no optional ligatures. */
  readonly spacedFeatures: readonly FontSetting[];
  /** Matches the clusters that are drawn as reduced capitals, because the font has no small ones. */
  readonly syntheticSmallCaps: RegExp | null;

  constructor(
    { glyphs, featureValues }: FontSources,
    typeface: Typeface,
    description: FontDescription,
    rule?: FontFaceRule,
  ) {
    const variation = variationOf(typeface, description, rule);
    const unfitted = glyphs.instanceOf(typeface, variation);
    const design = unfitted.metrics;
    const adjustment = adjustmentOf(description, design) ?? rule?.sizeAdjust ?? 1;
    this.size = description.size * (Number.isFinite(adjustment) ? adjustment : 1);
    this.instance = glyphs.isPixelFont(unfitted)
      ? glyphs.instanceOf(typeface, { ...variation, pixelsPerEm: this.size })
      : unfitted;
    this.metrics = {
      ...design,
      ascent: rule?.ascentOverride ?? design.ascent,
      descent: rule?.descentOverride ?? design.descent,
      lineGap: rule?.lineGapOverride ?? design.lineGap,
    };
    this.features = featuresOf(description, rule, featureValues, false);
    this.spacedFeatures = featuresOf(description, rule, featureValues, true);
    const caps = description.variants.map((keyword) => SMALL_CAPS[keyword]).find(Boolean);
    this.syntheticSmallCaps =
      caps && description.synthesizesSmallCaps && !typeface.hasFeature("GSUB", caps[0]) ? caps[1] : null;
  }

  /** Its full-width punctuation can be set at half width. */
  get hasHalfWidthForms(): boolean {
    return this.instance.typeface.hasFeature("GPOS", "halt");
  }

  /** Chromium keeps two decimals of a size, and then whole 64ths of a pixel. */
  pixelSize(scale: number, isReducedCapital = false): number {
    const size = Math.floor(this.size * scale * 100 + 1e-3) / 100;
    return isReducedCapital ? Math.round(size * SMALL_CAPS_SCALE) : Math.floor(size * 64) / 64;
  }
}

/** https://drafts.csswg.org/css-fonts-5/#font-size-adjust-prop. An ideograph is taken to be an em square. */
function adjustmentOf({ sizeAdjust }: FontDescription, design: DesignMetrics): number | null {
  if (!sizeAdjust) return null;
  const measures: Record<string, number> = {
    "ex-height": design.xHeight,
    "cap-height": design.capHeight,
    "ch-width": design.zeroAdvance,
  };
  return sizeAdjust.value / (measures[sizeAdjust.metric] ?? 1);
}

/** Each is rounded by itself, as in Chromium. */
export function lineMetricsOf({ ascent, descent, lineGap }: DesignMetrics, size: number): LineMetrics {
  const round = (ems: number): number => Math.round(Math.fround(ems * size));
  return { ascent: round(ascent), descent: round(descent), lineGap: round(lineGap) };
}

/** https://drafts.csswg.org/css-fonts-4/#font-synthesis-intro, and the axes that CSS's own properties drive. */
function variationOf(typeface: Typeface, description: FontDescription, rule: FontFaceRule | undefined): Variation {
  const { axes, traits } = typeface;
  const { weight, stretch, style, size } = description;
  const isSloped = style !== "normal";
  const settings: FontSetting[] = [
    { tag: "wght", value: rule?.weight ? clampInto(weight, rule.weight) : weight },
    { tag: "wdth", value: rule?.stretch ? clampInto(stretch, rule.stretch) : stretch },
    ...(isSloped
      ? [axes.has("ital") ? { tag: "ital", value: 1 } : { tag: "slnt", value: -DEFAULT_OBLIQUE_ANGLE }]
      : []),
    ...(description.opticalSizing ? [{ tag: "opsz", value: Math.round(size) }] : []),
    ...(rule?.variationSettings ?? []),
    ...description.variationSettings,
  ];
  const heaviest = rule?.weight ? Math.max(...rule.weight) : (axes.get("wght")?.max ?? 0);
  const lacksBold = Math.max(heaviest, traits.weight[1]) < BOLD;
  const lacksSlope =
    traits.style === "normal" && (rule?.style ?? "normal") === "normal" && !axes.has("ital") && !axes.has("slnt");
  return {
    coordinates: settings.filter(({ tag }) => axes.has(tag)),
    emboldening:
      weight >= BOLD && lacksBold && description.synthesizesWeight && !typeface.hasColorGlyphs
        ? emboldeningAt(size)
        : 0,
    isSlanted: isSloped && lacksSlope && description.synthesizesStyle,
  };
}

/** Stems grow by 1/24 em at 9px and below, and by 1/32 em from 36px, as in Chromium. */
function emboldeningAt(size: number): number {
  const progress = (clampInto(Math.round(size), [9, 36]) - 9) / 27;
  return (1 / 24 + progress * (1 / 32 - 1 / 24)) / 2;
}
