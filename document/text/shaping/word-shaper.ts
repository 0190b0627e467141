import type { FontSelection } from "../fonts/font-selection";
import type { UsedFace } from "../fonts/used-face";
import { BLANK_GLYPH, type Glyph, type GlyphRegistry } from "../glyphs/glyph-registry";
import type { Shaper } from "../harfbuzz/shaper";
import { clusterEnd, isCursive } from "../unicode/clusters";
import { trimPunctuation } from "./punctuation-trim";
import { WordCache } from "./word-cache";

/** Lengths are in ems of its face, with y downwards. */
export interface ShapedGlyph {
  readonly glyph: Glyph;
  /** Null while the font loads. */
  readonly face: UsedFace | null;
  readonly isReducedCapital: boolean;
  /** An offset into the word. */
  readonly cluster: number;
  readonly advance: number;
  readonly dx: number;
  readonly dy: number;
}

export interface ShapedWord {
  /** In logical order. */
  readonly glyphs: readonly ShapedGlyph[];
  /** What kerning with this word adds to the space before it, in ems of that space's face. */
  readonly leadingKerning: number;
}

/** Text that is shaped as a whole. */
export interface TextRun {
  readonly font: number;
  readonly selection: FontSelection;
  readonly isRightToLeft: boolean;
  readonly hasLetterSpacing: boolean;
  /** The code units on either side that its letters may join with, or "". */
  readonly before: string;
  readonly after: string;
  readonly text: string;
}

/** A stretch of a word in one face and one script. */
interface Segment {
  readonly start: number;
  end: number;
  readonly face: UsedFace | null;
  readonly isReducedCapital: boolean;
}

const WORDS_IN_A_GENERATION = 4096;
const MAX_CACHED_LENGTH = 64;
const PLACEHOLDER_ADVANCE = 0.5;
const IGNORABLE = /^\p{Default_Ignorable_Code_Point}/u;
const LATIN_LETTER = /^\p{Script=Latin}/u;
/** Scripts whose shaping goes wrong if HarfBuzz takes the text for Latin. */
const COMPLEX_LETTER = /^[\u0590-\u1cff]/;

/**
 * Shapes text a word at a time, so that the results can be reused. A word is shaped with the spaces around it, which
 * gives the same kerning as shaping the whole run would.
 */
export class WordShaper {
  readonly cache = new WordCache<ShapedWord>(WORDS_IN_A_GENERATION);
  /** How many words have missed the cache. */
  shapedCount = 0;

  constructor(
    private readonly shaper: Shaper,
    private readonly registry: GlyphRegistry,
  ) {}

  /** The word is `run.text` from `start` to `end`: it follows a space or nothing, and may end with one space. */
  shape(run: TextRun, start: number, end: number): ShapedWord {
    const word = run.text.slice(start, end);
    const before = start ? " " : run.before;
    const after = end === run.text.length ? run.after : "";
    if (word.length > MAX_CACHED_LENGTH) return this.shapeAnew(run, before, word, after);
    const variant = run.font * 4 + (run.isRightToLeft ? 2 : 0) + (run.hasLetterSpacing ? 1 : 0);
    const key = `${variant}\n${before}\n${after}\n${word}`;
    let shaped = this.cache.get(key);
    if (!shaped) {
      shaped = this.shapeAnew(run, before, word, after);
      this.cache.set(key, shaped);
    }
    return shaped;
  }

  private shapeAnew(run: TextRun, before: string, word: string, after: string): ShapedWord {
    this.shapedCount++;
    const text = before + word + after;
    const end = before.length + word.length;
    if (before === " ") {
      const [space, ...glyphs] = this.shapeRange(run, text, 0, end, 1);
      // Unless the space has merged with the word.
      if (glyphs[0]?.cluster === 0) {
        const canKern = space.face !== null && space.face === glyphs[0].face;
        return {
          glyphs: trimPunctuation(glyphs, word),
          leadingKerning: canKern ? space.advance - space.face.metrics.spaceAdvance : 0,
        };
      }
    }
    return {
      glyphs: trimPunctuation(this.shapeRange(run, text, before.length, end, before.length), word),
      leadingKerning: 0,
    };
  }

  private shapeRange(run: TextRun, text: string, start: number, end: number, origin: number): ShapedGlyph[] {
    const glyphs: ShapedGlyph[] = [];
    for (const segment of segmentsOf(run.selection, text, start, end))
      this.shapeSegment(run, text, segment, origin, glyphs);
    return glyphs;
  }

  private shapeSegment(run: TextRun, text: string, segment: Segment, origin: number, glyphs: ShapedGlyph[]): void {
    const { start, end, face, isReducedCapital } = segment;
    if (!face) {
      const advance = PLACEHOLDER_ADVANCE * (end - start);
      glyphs.push({ glyph: BLANK_GLYPH, face, isReducedCapital, cluster: start - origin, advance, dx: 0, dy: 0 });
      return;
    }
    const { instance } = face;
    const em = instance.typeface.unitsPerEm;
    const options = {
      isRightToLeft: run.isRightToLeft,
      language: run.selection.description.language,
      features: run.hasLetterSpacing && !isCursive(text.charCodeAt(end - 1)) ? face.spacedFeatures : face.features,
    };
    // A capital may be longer than its letter, and then the segment is that letter alone.
    const source = isReducedCapital ? text.slice(0, start) + text.slice(start, end).toUpperCase() : text;
    this.shaper.shape(
      instance.font,
      source,
      start,
      isReducedCapital ? source.length : end,
      options,
      (index, offset, advance, dx, dy) => {
        const glyph = this.registry.glyphOf(instance, index);
        const cluster = Math.min(offset, end - 1) - origin;
        glyphs.push({ glyph, face, isReducedCapital, cluster, advance: advance / em, dx: dx / em, dy: -dy / em });
      },
    );
  }
}

function segmentsOf(selection: FontSelection, text: string, start: number, end: number): Segment[] {
  const segments: Segment[] = [];
  let open: Segment | undefined;
  let script: RegExp | undefined;
  for (let offset = start; offset < end; ) {
    const next = Math.min(clusterEnd(text, offset), end);
    const cluster = text.slice(offset, next);
    const face = open && IGNORABLE.test(cluster) ? open.face : selection.faceFor(cluster);
    const isReducedCapital = face?.syntheticSmallCaps?.test(cluster) ?? false;
    const clusterScript = COMPLEX_LETTER.test(cluster)
      ? COMPLEX_LETTER
      : LATIN_LETTER.test(cluster)
        ? LATIN_LETTER
        : script;
    const changesScript = script !== undefined && clusterScript !== script;
    const standsAlone = isReducedCapital && cluster.toUpperCase().length !== cluster.length;
    if (open?.face === face && open.isReducedCapital === isReducedCapital && !changesScript && !standsAlone) {
      open.end = next;
    } else {
      segments.push({ start: offset, end: next, face, isReducedCapital });
      open = standsAlone ? undefined : segments.at(-1);
    }
    script = clusterScript;
    offset = next;
  }
  return segments;
}
