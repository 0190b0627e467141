import { BaseDirection, LEVEL_SHIFT, UnitFlag } from "../../../core-wasm/text/protocol";
import { Deferred, type LoadWatcher, PENDING } from "../deferred";
import type { Paragraph } from "../shaping/paragraph";

type Algorithm = ReturnType<typeof import("bidi-js").default>;

let create: (() => Algorithm) | undefined;
const algorithm = new Deferred(() => create?.() ?? import("bidi-js").then((library) => library.default()));

/** For text that is drawn once, and so cannot be set again when the library arrives. */
export function useBidiLibrary(factory: () => Algorithm): void {
  create = factory;
}

const ASTRAL_RIGHT_TO_LEFT = /[\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const MAY_BE_RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/;
const RIGHT_TO_LEFT_CONTROLS = [0x202b, 0x202e, 0x2067];
const DIRECTION_NAMES = ["ltr", "rtl", "auto"] as const;

function isAllLeftToRight({ text, spans, direction }: Paragraph): boolean {
  return (
    direction !== BaseDirection.RightToLeft &&
    !MAY_BE_RIGHT_TO_LEFT.test(text) &&
    !spans.some(({ bidiControl }) => RIGHT_TO_LEFT_CONTROLS.includes(bidiControl))
  );
}

/** The library looks at code units, so an astral character is replaced with two of its class from the basic plane. */
function standInFor(astral: string): string {
  if (/\p{Mn}/u.test(astral)) return "\u0300\u0300";
  if (ASTRAL_RIGHT_TO_LEFT.test(astral)) return "\u05d0\u05d0";
  return /[\p{L}\p{N}]/u.test(astral) ? "aa" : "**";
}

/** https://unicode.org/reports/tr9/. Adds each code unit's level and its paragraph's direction to `flags`. */
export function markBidiLevels(paragraph: Paragraph, flags: Uint16Array, watch: LoadWatcher): void {
  if (isAllLeftToRight(paragraph)) return;
  const bidi = algorithm.get(watch);
  if (bidi === PENDING || !bidi) return;

  const { spans, direction } = paragraph;
  const text = paragraph.text.replace(/[\u{10000}-\u{10ffff}]/gu, standInFor);
  const pieces = spans.map(({ start, end, bidiControl }) =>
    bidiControl ? String.fromCharCode(bidiControl) : text.slice(start, end),
  );
  const { levels, paragraphs } = bidi.getEmbeddingLevels(pieces.join(""), DIRECTION_NAMES[direction]);

  let index = 0;
  let current = 0;
  for (const { start, end, bidiControl } of spans) {
    if (bidiControl) index++;
    for (let offset = start; offset < end; offset++, index++) {
      while (paragraphs[current].end < index) current++;
      flags[offset] |=
        (levels[index] << LEVEL_SHIFT) | (paragraphs[current].level ? UnitFlag.InRightToLeftParagraph : 0);
    }
  }
}
