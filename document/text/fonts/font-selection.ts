import { type LoadWatcher, PENDING, type Pending } from "../deferred";
import type { FontDescription, FontFamily } from "../font-description";
import type { FeatureValuesRule, FontFaceRule } from "../font-face-rule";
import type { GlyphRegistry } from "../glyphs/glyph-registry";
import { type BundledFamily, bundledFamily, SANS_SERIF, SERIF, SYMBOLS } from "./bundled-fonts";
import { matchFaces } from "./face-matching";
import type { FontStore, InstalledFace } from "./font-store";
import { systemFacesFor } from "./system-fallback";
import type { Typeface } from "./typeface";
import { UsedFace } from "./used-face";
import type { WebFonts } from "./web-fonts";

export interface FontSources {
  readonly store: FontStore;
  readonly webFonts: WebFonts;
  readonly glyphs: GlyphRegistry;
  readonly featureValues: readonly FeatureValuesRule[];
  readonly watch: LoadWatcher;
}

type Candidate = InstalledFace | FontFaceRule;

const SPACE = 0x20;
const IGNORABLE = /\p{Default_Ignorable_Code_Point}/gu;
const PRIVATE_USE = /^\p{Co}/u;
const EMOJI = /^\p{Emoji_Presentation}(?!\ufe0e)|\ufe0f/u;
const SYMBOL_OR_EUROPEAN = /^[\p{scx=Common}\p{scx=Latin}\p{scx=Greek}\p{scx=Cyrillic}]/u;
/** HarfBuzz makes these from a font's space and hyphen. */
const DERIVED_SPACE = /^[\u00a0\u2000-\u200a\u202f\u205f]$/;
const MAX_CACHED_CLUSTERS = 8192;

function isInRange(candidate: Candidate, codePoint: number): boolean {
  const ranges = "sources" in candidate ? candidate.unicodeRanges : undefined;
  return !ranges || ranges.some(([first, last]) => codePoint >= first && codePoint <= last);
}

function hasGlyph(typeface: Typeface, character: string): boolean {
  if (typeface.glyphFor(character.codePointAt(0) ?? 0)) return true;
  if (character === "\u2011") return typeface.glyphFor(0x2010) !== 0;
  return DERIVED_SPACE.test(character) && typeface.glyphFor(SPACE) !== 0;
}

/** https://drafts.csswg.org/css-fonts-4/#font-matching-algorithm, for one description. */
export class FontSelection {
  private readonly familyCandidates: (readonly Candidate[])[] = [];
  private readonly usedFaces = new Map<Candidate, UsedFace>();
  private readonly clusterFaces = new Map<string, UsedFace | null>();
  /** Tried before other system faces, so that a sentence keeps to one. */
  private readonly systemFallbacks = new Set<InstalledFace>();

  /** https://drafts.csswg.org/css-fonts-4/#first-available-font. Null while it loads. */
  readonly primary: UsedFace | null;

  constructor(
    readonly description: FontDescription,
    private readonly sources: FontSources,
  ) {
    const primary = this.firstFace(this.listedCandidates(), [SPACE], () => true);
    this.primary = primary === PENDING ? null : primary;
  }

  /** https://drafts.csswg.org/css-fonts-4/#cluster-matching. Null while a font that may have it loads. */
  faceFor(cluster: string): UsedFace | null {
    let face = this.clusterFaces.get(cluster);
    if (face === undefined) {
      const found = this.matchCluster(cluster);
      face = found === PENDING ? null : (found ?? this.primary);
      if (this.clusterFaces.size < MAX_CACHED_CLUSTERS) this.clusterFaces.set(cluster, face);
    }
    return face;
  }

  private matchCluster(cluster: string): UsedFace | Pending | null {
    const characters = [...cluster.replace(IGNORABLE, "")];
    if (!characters.length) return null;
    const composed = [...characters.join("").normalize()];
    const find = (needed: string[], mustHaveColor: boolean): UsedFace | Pending | null => {
      const codePoints = needed.map((character) => character.codePointAt(0) ?? 0);
      const suits = (typeface: Typeface): boolean =>
        (typeface.hasColorGlyphs || !mustHaveColor) &&
        [needed, composed].some((form) => form.every((character) => hasGlyph(typeface, character)));
      return this.firstFace(this.allCandidates(cluster), codePoints, suits);
    };
    return (
      (cluster.includes("\ufe0f") ? find(characters, true) : null) ??
      find(characters, false) ??
      (characters.length > 1 ? find(characters.slice(0, 1), false) : null)
    );
  }

  private firstFace(
    candidates: Iterable<Candidate>,
    codePoints: readonly number[],
    suits: (typeface: Typeface) => boolean,
  ): UsedFace | Pending | null {
    const { store, webFonts, watch } = this.sources;
    for (const candidate of candidates) {
      if (!codePoints.every((codePoint) => isInRange(candidate, codePoint))) continue;
      const isRule = "sources" in candidate;
      const typeface = isRule ? webFonts.typefaceOf(candidate, watch) : store.typefaceOf(candidate).get(watch);
      if (typeface === PENDING) return PENDING;
      if (!typeface || !suits(typeface)) continue;
      const face =
        this.usedFaces.get(candidate) ??
        new UsedFace(this.sources, typeface, this.description, isRule ? candidate : undefined);
      this.usedFaces.set(candidate, face);
      if ("file" in candidate) this.systemFallbacks.add(candidate);
      return face;
    }
    return null;
  }

  /** A family is looked up only when those before it have failed, which mostly leaves the system's fonts alone. */
  private *listedCandidates(): Generator<Candidate> {
    for (const [index, family] of this.description.families.entries()) {
      this.familyCandidates[index] ??= this.matchFamily(family);
      yield* this.familyCandidates[index];
    }
    yield this.bestOf(SERIF);
  }

  private *allCandidates(cluster: string): Generator<Candidate> {
    yield* this.listedCandidates();
    if (PRIVATE_USE.test(cluster)) return;
    yield this.bestOf(SANS_SERIF);
    const { store } = this.sources;
    const codePoint = cluster.codePointAt(0) ?? 0;
    if (EMOJI.test(cluster)) yield* store.systemFaces.filter((face) => face.hasColorGlyphs && face.mayCover(codePoint));
    if (SYMBOL_OR_EUROPEAN.test(cluster)) yield* SYMBOLS;
    yield* this.systemFallbacks;
    yield* systemFacesFor(store.systemFaces, codePoint, this.description);
    yield* SYMBOLS;
  }

  private matchFamily(family: FontFamily): Candidate[] {
    const { store, webFonts } = this.sources;
    const declared = family.isGeneric ? undefined : webFonts.family(family.name);
    if (declared)
      return matchFaces(declared, this.description)
        .map(({ rule }) => rule)
        .reverse();
    const installed: readonly InstalledFace[] =
      bundledFamily(family) ?? (family.isGeneric ? [] : store.systemFamily(family.name));
    return matchFaces(installed, this.description).slice(0, 1);
  }

  private bestOf(family: BundledFamily): Candidate {
    return matchFaces(family, this.description)[0];
  }
}
