import type { HarfBuzz } from "../harfbuzz/harfbuzz";
import type { DiskFile } from "./font-files";
import { type ByteRange, findGlyphStore, type GlyphStore } from "./glyph-stores";
import { type ReadAt, readerOf, type TableDirectory } from "./sfnt";

/**
 * A font file's place in HarfBuzz's memory. Of a file on disk, only what is needed is read into it, and pages that are
 * never written cost no memory.
 */
export class FontData {
  readonly address: number;
  readonly length: number;
  private readonly disk: DiskFile | null;
  private glyphs: GlyphStore | null = null;

  constructor(
    private readonly harfBuzz: HarfBuzz,
    file: Uint8Array | DiskFile,
  ) {
    this.length = file.length;
    this.address = file instanceof Uint8Array ? harfBuzz.copyIn(file) : harfBuzz.allocate(file.length);
    this.disk = file instanceof Uint8Array ? null : file;
  }

  /** Its view is valid until the next call into HarfBuzz. */
  readonly read: ReadAt = (offset, length) => {
    this.load([offset, offset + length]);
    return readerOf(this.harfBuzz.bytes(this.address, this.length))(offset, length);
  };

  /** All of one face but the drawings of its glyphs. */
  loadFace(tables: TableDirectory): void {
    if (!this.disk) return;
    const copying: ReadAt = (offset, length) => new DataView(bytesOf(this.read(offset, length)).slice().buffer);
    this.glyphs = findGlyphStore(copying, tables);
    const [gapStart, gapEnd] = this.glyphs?.range ?? [0, 0];
    for (const { offset, length } of tables.values()) {
      this.load([offset, Math.min(offset + length, gapStart)]);
      this.load([Math.max(offset, gapEnd), offset + length]);
    }
  }

  loadGlyph(index: number): void {
    try {
      for (const range of this.glyphs?.rangesOf(index) ?? []) this.load(range);
    } catch {
      // The file is damaged or has gone, and the glyph stays blank.
    }
  }

  dispose(): void {
    this.harfBuzz.c.free(this.address);
  }

  private load([start, end]: ByteRange): void {
    if (this.disk && end > start)
      this.disk.readInto(this.harfBuzz.bytes(this.address, this.length).subarray(start, end), start);
  }
}

function bytesOf(view: DataView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}
