// How the core asks for a paragraph to be shaped, and what it gets back. Both languages import this file.

/** The request: the paragraph's text, and spans of these words that cover it in order. */
export enum SpanField {
  End,
  /** 0 for what has no glyphs: a tab, a forced break, an atomic inline. */
  Font,
  Flags,
  /** f32, in device pixels. */
  LetterSpacing,
  WordSpacing,
  /** The bidi control character that an empty span stands for, or 0. It is no part of the text. */
  BidiControl,
  Count,
}

export enum SpanFlag {
  /** No ligature, kerning or joining reaches back to the span before. */
  ShapedApart = 1,
  BreakAll = 2,
  KeepAll = 4,
  StrictBreaks = 8,
  LooseBreaks = 16,
  BreakAnywhere = 32,
  BreakSpaces = 64,
}

export enum BaseDirection {
  LeftToRight,
  RightToLeft,
  /** Each paragraph takes that of its first strong character. */
  FromText,
}

/** The reply: this header, a unit for each code unit and one for the end, the glyphs, and the faces. */
export enum HeaderField {
  GlyphCount,
  FaceCount,
  Count,
}

export enum UnitField {
  /** The first glyph whose cluster starts here or later. */
  FirstGlyph,
  /** UnitFlags, and above them the bidi level. */
  Flags,
  Count,
}

export enum UnitFlag {
  BreakBefore = 1,
  StartsCluster = 2,
  InRightToLeftParagraph = 4,
}

export const LEVEL_SHIFT = 8;

/** Glyphs are in logical order. Lengths, here and below, are f32 in device pixels, with y downwards. */
export enum GlyphField {
  /** 0 for a glyph with no ink. */
  Id,
  Face,
  Advance,
  OffsetX,
  OffsetY,
  Count,
}

/** A glyph's image has this id plus the glyph's, which keeps it clear of the page's own images. */
export const FIRST_GLYPH_IMAGE = 1 << 30;

export enum FaceField {
  Size,
  Ascent,
  Descent,
  LineGap,
  /** How far the ink of the glyphs used reaches from their origins. */
  InkLeft,
  InkTop,
  InkRight,
  InkBottom,
  /** 1 if its glyphs are images, which are as large as that ink. */
  HasPictures,
  Count,
}

/** The reply to `measureFont`. */
export enum MetricsField {
  Size,
  Ascent,
  Descent,
  LineGap,
  XHeight,
  CapHeight,
  UnderlinePosition,
  UnderlineThickness,
  SpaceAdvance,
  ZeroAdvance,
  Count,
}

export enum CaseChange {
  Upper,
  Lower,
  Capitalize,
}
