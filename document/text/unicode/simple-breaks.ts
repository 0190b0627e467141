// Where lines may break between the characters of most alphabetic text, with no need for the Unicode tables.
// For ASCII this follows Chromium, which departs from UAX #14: it never breaks after a slash, for one.

export enum BreakClass {
  /** Needs the whole algorithm. */
  Complex,
  Letter,
  Digit,
  /** Punctuation that a bracket may be parted from. */
  Symbol,
  Opening,
  /** Never starts a line. */
  Closing,
  Slash,
  Hyphen,
  Question,
  Dollar,
  Apostrophe,
  Quote,
  /** Holds on to both neighbours. */
  Glue,
  BreakAfter,
  EmDash,
}

const TABLE_END = 0x2800;
const classes = new Uint8Array(TABLE_END);

const LETTER_RANGES = [
  [0x21, 0x7f],
  [0xa1, 0x2c7],
  [0x300, 0x52f],
  [0x5d0, 0x5ea],
  [0x620, 0x669],
  [0x900, 0x963],
  [0x1e00, 0x1ffc],
  [0x2020, 0x2023],
  [0x20a0, 0x20bf],
  [0x2100, 0x22ee],
  [0x2500, 0x25ff],
  [0x2605, 0x2606],
  [0x2713, 0x2718],
];
for (const [first, last] of LETTER_RANGES) classes.fill(BreakClass.Letter, first, last + 1);

const MEMBERS: readonly (readonly [BreakClass, string])[] = [
  [BreakClass.Digit, "0123456789"],
  [BreakClass.Symbol, "#%&*+=>\\|~"],
  [BreakClass.Opening, "(<[{"],
  [BreakClass.Closing, "!),.:;]}"],
  [BreakClass.Slash, "/"],
  [BreakClass.Hyphen, "-"],
  [BreakClass.Question, "?"],
  [BreakClass.Dollar, "$"],
  [BreakClass.Apostrophe, "'"],
  [BreakClass.Quote, '"'],
  [BreakClass.Glue, "\u00a0\u2007\u2011\u202f\u2060«»‹›‘’“”"],
  [BreakClass.BreakAfter, "\u00ad\u2010–…"],
  [BreakClass.EmDash, "—"],
];
for (const [breakClass, members] of MEMBERS) {
  for (const member of members) classes[member.charCodeAt(0)] = breakClass;
}

export function breakClassOf(unit: number): BreakClass {
  if (unit < TABLE_END) return classes[unit];
  return unit >= 0xe000 && unit <= 0xf8ff ? BreakClass.Letter : BreakClass.Complex;
}

function isAlphanumeric(breakClass: BreakClass): boolean {
  return breakClass === BreakClass.Letter || breakClass === BreakClass.Digit;
}

/** Whether a line may break before `offset`. Neither character there is Complex. */
export function isSimpleBreak(text: string, offset: number): boolean {
  const before = breakClassOf(text.charCodeAt(offset - 1));
  const after = breakClassOf(text.charCodeAt(offset));
  if (after === BreakClass.EmDash) return isAlphanumeric(before) || before === BreakClass.Closing;
  if (after === BreakClass.Closing || after === BreakClass.Slash || after === BreakClass.Question) return false;
  if (after === BreakClass.Glue || after === BreakClass.BreakAfter) return false;
  switch (before) {
    case BreakClass.Hyphen:
      // Before a digit it may be a minus sign.
      if (after === BreakClass.Digit) return offset > 1 && isAlphanumeric(breakClassOf(text.charCodeAt(offset - 2)));
      return after !== BreakClass.Dollar;
    case BreakClass.Question:
      return after !== BreakClass.Quote && after !== BreakClass.Apostrophe;
    case BreakClass.BreakAfter:
    case BreakClass.EmDash:
      return after !== BreakClass.Quote && after !== BreakClass.Apostrophe && after !== BreakClass.Hyphen;
    case BreakClass.Slash:
      return text.charCodeAt(offset) > 0x7f;
    case BreakClass.Symbol:
    case BreakClass.Closing:
    case BreakClass.Quote:
      return after === BreakClass.Opening;
    default:
      return false;
  }
}
