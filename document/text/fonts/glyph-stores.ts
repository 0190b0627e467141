// Nearly all of a CJK or an emoji font is the drawings of its glyphs, of which a page uses few. This finds where they lie.

import type { ReadAt, TableDirectory } from "./sfnt";

export type ByteRange = readonly [start: number, end: number];

export interface GlyphStore {
  readonly range: ByteRange;
  rangesOf(glyph: number): ByteRange[];
}

const CHAR_STRINGS_OPERATOR = 17;
/** Only a font keyed by CID has this, and in such a font no glyph draws another. */
const REGISTRY_OPERATOR = 0x0c1e;
const STRIKE_BYTES = 48;

/** Null for a face that must be read whole. */
export function findGlyphStore(read: ReadAt, tables: TableDirectory): GlyphStore | null {
  const [outlines, pictures, locations] = ["CFF ", "CBDT", "CBLC"].map((tag) => tables.get(tag));
  if (outlines) return charStringsOf(read, outlines.offset);
  return pictures && locations
    ? picturesOf(read(locations.offset, locations.length), pictures.offset, pictures.length)
    : null;
}

/** https://learn.microsoft.com/typography/opentype/spec/cff2#index-data, with the 16-bit count of the first version. */
function indexAt(read: ReadAt, start: number): GlyphStore {
  const header = read(start, 3);
  const [count, width] = [header.getUint16(0), header.getUint8(2)];
  const offsetOf = (item: number): number => {
    const bytes = read(start + 3 + Math.min(item, count) * width, width);
    let offset = 0;
    for (let at = 0; at < width; at++) offset = offset * 256 + bytes.getUint8(at);
    return start + 2 + (count + 1) * width + offset;
  };
  return { range: [offsetOf(0), offsetOf(count)], rangesOf: (item) => [[offsetOf(item), offsetOf(item + 1)]] };
}

function charStringsOf(read: ReadAt, table: number): GlyphStore | null {
  const names = indexAt(read, table + read(table, 4).getUint8(2));
  const [[start, end]] = indexAt(read, names.range[1]).rangesOf(0);
  const entries = lastOperandsOf(read(start, end - start));
  const offset = entries.get(CHAR_STRINGS_OPERATOR);
  return offset && entries.has(REGISTRY_OPERATOR) ? indexAt(read, table + offset) : null;
}

/** https://learn.microsoft.com/typography/opentype/spec/cff2#dict-data. Only 16-bit and 32-bit operands are kept. */
function lastOperandsOf(dict: DataView): Map<number, number> {
  const entries = new Map<number, number>();
  for (let at = 0, operand = 0; at < dict.byteLength; ) {
    const first = dict.getUint8(at++);
    if (first <= 21) entries.set(first === 12 ? 0x0c00 | dict.getUint8(at++) : first, operand);
    operand = first === 28 ? dict.getInt16(at) : first === 29 ? dict.getInt32(at) : 0;
    if (first === 30) while ((dict.getUint8(at++) & 0xf) !== 0xf);
    else at += first === 28 ? 2 : first === 29 ? 4 : Number(first >= 247);
  }
  return entries;
}

/** https://learn.microsoft.com/typography/opentype/spec/cblc, where every subtable has 32-bit offsets. */
function picturesOf(locations: DataView, table: number, length: number): GlyphStore | null {
  const subtables: { first: number; last: number; at: number }[] = [];
  for (let strike = 0; strike < locations.getUint32(4); strike++) {
    const list = locations.getUint32(8 + strike * STRIKE_BYTES);
    for (let item = 0; item < locations.getUint32(16 + strike * STRIKE_BYTES); item++) {
      const [first, last] = [0, 2].map((field) => locations.getUint16(list + item * 8 + field));
      subtables.push({ first, last, at: list + locations.getUint32(list + item * 8 + 4) });
    }
  }
  if (subtables.some(({ at }) => locations.getUint16(at) !== 1)) return null;
  const offsetOf = (at: number, item: number): number =>
    table + locations.getUint32(at + 4) + locations.getUint32(at + 8 + item * 4);
  const rangesOf = (glyph: number): ByteRange[] =>
    subtables
      .filter(({ first, last }) => glyph >= first && glyph <= last)
      .map(({ first, at }) => [offsetOf(at, glyph - first), offsetOf(at, glyph - first + 1)]);
  return { range: [table + 4, table + length], rangesOf };
}
