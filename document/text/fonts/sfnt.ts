import type { FaceTraits } from "./face-matching";

/** Gives up to `length` bytes of a font file. Reading past the view's end throws a RangeError. */
export type ReadAt = (offset: number, length: number) => DataView;

interface TableRecord {
  readonly offset: number;
  readonly length: number;
}

/** A face's tables by tag. */
export type TableDirectory = ReadonlyMap<string, TableRecord>;

const MAX_FACES = 256;
const MAX_STRIKES = 256;
const MAX_NAME_BYTES = 1 << 17;
const STRETCH_OF_WIDTH_CLASS = [100, 50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200];
const FAMILY_NAME_IDS = [1, 16];
const UNIQUE_NAME_IDS = [4, 6];

export function readerOf(bytes: Uint8Array): ReadAt {
  return (offset, length) => {
    const part = bytes.subarray(offset, offset + length);
    return new DataView(part.buffer, part.byteOffset, part.length);
  };
}

export function tagAt(view: DataView, offset: number): string {
  const tag = view.getUint32(offset);
  return String.fromCharCode(tag >>> 24, (tag >> 16) & 0xff, (tag >> 8) & 0xff, tag & 0xff);
}

/** https://learn.microsoft.com/typography/opentype/spec/otff. One directory for each face of the file. */
export function readDirectories(read: ReadAt): TableDirectory[] {
  const header = read(0, 12);
  if (tagAt(header, 0) !== "ttcf") return [readDirectory(read, 0)];
  const count = Math.min(header.getUint32(8), MAX_FACES);
  const offsets = read(12, count * 4);
  return Array.from({ length: count }, (_, index) => readDirectory(read, offsets.getUint32(index * 4)));
}

function readDirectory(read: ReadAt, start: number): TableDirectory {
  const count = read(start, 12).getUint16(4);
  const records = read(start + 12, count * 16);
  const tables = new Map<string, TableRecord>();
  for (let at = 0; at < count * 16; at += 16) {
    tables.set(tagAt(records, at), { offset: records.getUint32(at + 8), length: records.getUint32(at + 12) });
  }
  return tables;
}

export function hasColorGlyphs(tables: TableDirectory): boolean {
  return tables.has("COLR") || tables.has("CBDT") || tables.has("sbix");
}

/** The pixels to an em of the largest pictures in a CBDT or sbix table, or 0. */
export function readLargestStrike(read: ReadAt, tables: TableDirectory): number {
  const [locations, pictures] = [tables.get("CBLC"), tables.get("sbix")];
  const start = (locations ?? pictures)?.offset;
  if (start === undefined) return 0;
  const sizeOf = (strike: number): number =>
    locations
      ? read(start + 52 + strike * 48, 1).getUint8(0)
      : read(start + read(start + 8 + strike * 4, 4).getUint32(0), 2).getUint16(0);
  const count = Math.min(read(start + 4, 4).getUint32(0), MAX_STRIKES);
  return Math.max(0, ...Array.from({ length: count }, (_, strike) => sizeOf(strike)));
}

/** How much of the em square lies above the baseline, by the typographic ascender and descender. 0 if it has none. */
export function readEmAscent(read: ReadAt, tables: TableDirectory): number {
  const table = tables.get("OS/2");
  if (!table || table.length < 72) return 0;
  const extents = read(table.offset + 68, 4);
  const [ascent, descent] = [extents.getInt16(0), -extents.getInt16(2)];
  return ascent > 0 && descent >= 0 ? ascent / (ascent + descent) : 0;
}

/** https://learn.microsoft.com/typography/opentype/spec/os2 */
export function readTraits(read: ReadAt, tables: TableDirectory): FaceTraits {
  const table = tables.get("OS/2");
  if (!table || table.length < 64) return { weight: [400, 400], stretch: [100, 100], style: "normal" };
  const os2 = read(table.offset, 64);
  const weight = os2.getUint16(4) || 400;
  const stretch = STRETCH_OF_WIDTH_CLASS[os2.getUint16(6)] ?? 100;
  const selection = os2.getUint16(62);
  const style = selection & 1 ? "italic" : selection & 0x200 ? "oblique" : "normal";
  return { weight: [weight, weight], stretch: [stretch, stretch], style };
}

export interface VariationAxis {
  readonly min: number;
  readonly max: number;
}

/** https://learn.microsoft.com/typography/opentype/spec/fvar */
export function readAxes(read: ReadAt, tables: TableDirectory): Map<string, VariationAxis> {
  const axes = new Map<string, VariationAxis>();
  const table = tables.get("fvar");
  if (!table) return axes;
  const header = read(table.offset, 12);
  for (let index = 0; index < header.getUint16(8); index++) {
    const record = read(table.offset + header.getUint16(4) + index * header.getUint16(10), 16);
    axes.set(tagAt(record, 0), { min: record.getInt32(4) / 65536, max: record.getInt32(12) / 65536 });
  }
  return axes;
}

export interface FaceNames {
  /** In lower case, as are the others. */
  readonly families: readonly string[];
  /** The full and PostScript names, which `local()` matches. */
  readonly uniqueNames: readonly string[];
}

/** https://learn.microsoft.com/typography/opentype/spec/name */
export function readNames(read: ReadAt, tables: TableDirectory): FaceNames {
  const names = { families: [] as string[], uniqueNames: [] as string[] };
  const table = tables.get("name");
  if (!table) return names;
  const view = read(table.offset, Math.min(table.length, MAX_NAME_BYTES));
  const strings = view.getUint16(4);
  for (let record = 6, end = 6 + view.getUint16(2) * 12; record < end; record += 12) {
    const id = view.getUint16(record + 6);
    const list = FAMILY_NAME_IDS.includes(id) ? names.families : UNIQUE_NAME_IDS.includes(id) && names.uniqueNames;
    if (!list) continue;
    const isMacRoman = view.getUint16(record) === 1;
    const start = strings + view.getUint16(record + 10);
    let name = "";
    for (let at = start, stop = start + view.getUint16(record + 8); at < stop; at += isMacRoman ? 1 : 2) {
      name += String.fromCharCode(isMacRoman ? view.getUint8(at) : view.getUint16(at));
    }
    list.push(name.toLowerCase());
  }
  return names;
}

/**
 * https://learn.microsoft.com/typography/opentype/spec/cmap
 * The first and last code point of each mapped range, in pairs. A range may have holes.
 */
export function readCoverage(read: ReadAt, tables: TableDirectory): Uint32Array {
  const table = tables.get("cmap");
  if (!table) return new Uint32Array();
  const cmap = read(table.offset, table.length);
  const subtables = Array.from({ length: cmap.getUint16(2) }, (_, index) => cmap.getUint32(8 + index * 8));
  const withFormat = (format: number): number | undefined => subtables.find((at) => cmap.getUint16(at) === format);

  const groups = withFormat(12);
  if (groups !== undefined) {
    const count = Math.min(cmap.getUint32(groups + 12), cmap.byteLength / 12);
    return new Uint32Array(count * 2).map((_, i) => cmap.getUint32(groups + 16 + (i >> 1) * 12 + (i & 1) * 4));
  }
  const segments = withFormat(4);
  if (segments === undefined) return new Uint32Array();
  const length = cmap.getUint16(segments + 6);
  const [ends, starts] = [segments + 14, segments + 16 + length];
  return new Uint32Array(length).map((_, i) => cmap.getUint16((i & 1 ? ends : starts) + (i & ~1)));
}
