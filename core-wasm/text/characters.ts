export const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const FORM_FEED = 0x0c;
export const CARRIAGE_RETURN = 0x0d;
export const SPACE = 0x20;
export const NO_BREAK_SPACE = 0xa0;
export const SOFT_HYPHEN = 0xad;
export const ZERO_WIDTH_SPACE = 0x200b;
export const IDEOGRAPHIC_SPACE = 0x3000;
export const OBJECT_REPLACEMENT = 0xfffc;

export enum BidiControl {
  None = 0,
  LeftToRightEmbed = 0x202a,
  RightToLeftEmbed = 0x202b,
  PopFormatting = 0x202c,
  LeftToRightOverride = 0x202d,
  RightToLeftOverride = 0x202e,
  LeftToRightIsolate = 0x2066,
  RightToLeftIsolate = 0x2067,
  FirstStrongIsolate = 0x2068,
  PopIsolate = 0x2069,
}

/** https://drafts.csswg.org/css-text-3/#white-space */
export function isDocumentWhiteSpace(unit: i32): bool {
  return unit === SPACE || unit === LINE_FEED || unit === TAB || unit === CARRIAGE_RETURN;
}

/** Han, kana and their punctuation. The last range is the high surrogates of the ideographic planes. */
export function isIdeographic(unit: i32): bool {
  if (unit < 0x2e80) return false;
  return (
    unit <= 0x9fff ||
    (unit >= 0xf900 && unit <= 0xfaff) ||
    (unit >= 0xff00 && unit <= 0xffef) ||
    (unit >= 0xd840 && unit <= 0xd8bf)
  );
}
