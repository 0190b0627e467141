import { readerOf, tagAt } from "./sfnt";

/** Chromium's limit too. */
const MAX_FONT_BYTES = 128 * 1024 * 1024;
const WOFF_HEADER_BYTES = 44;

export function isSupportedFormat(hint: string | undefined): boolean {
  return hint === undefined || /^(?:(?:woff2?|truetype|opentype)(?:-variations)?|collection)$/.test(hint);
}

/** Unpacks WOFF and WOFF2; any other file comes back as it is. */
export async function unpackFont(bytes: Uint8Array): Promise<Uint8Array> {
  if (bytes.length < WOFF_HEADER_BYTES) return bytes;
  const header = readerOf(bytes)(0, WOFF_HEADER_BYTES);
  const signature = tagAt(header, 0);
  if (signature !== "wOFF" && signature !== "wOF2") return bytes;
  const size = header.getUint32(16);
  if (size > MAX_FONT_BYTES) throw new Error(`it is past the limit on a font's size, ${MAX_FONT_BYTES} bytes`);
  try {
    if (signature === "wOFF") return await unpackWoff(bytes, size);
    const { default: decompress } = await import("woff2-encoder/decompress");
    return await decompress(bytes);
  } catch (cause) {
    throw new Error(`a damaged ${signature === "wOFF" ? "WOFF" : "WOFF2"} file`, { cause });
  }
}

/** https://www.w3.org/TR/WOFF/#OverallStructure */
async function unpackWoff(bytes: Uint8Array, size: number): Promise<Uint8Array> {
  const { unzlibSync } = await import("fflate");
  const woff = readerOf(bytes)(0, bytes.length);
  const tableCount = woff.getUint16(12);
  const font = new Uint8Array(size);
  const directory = new DataView(font.buffer);
  directory.setUint32(0, woff.getUint32(4));
  directory.setUint16(4, tableCount);

  let end = 12 + tableCount * 16;
  for (let index = 0; index < tableCount; index++) {
    const field = (position: number): number => woff.getUint32(WOFF_HEADER_BYTES + index * 20 + position * 4);
    const [tag, offset, storedLength, length, checksum] = [0, 1, 2, 3, 4].map(field);
    const stored = bytes.subarray(offset, offset + storedLength);
    if (storedLength < length) unzlibSync(stored, { out: new Uint8Array(font.buffer, end, length) });
    else font.set(stored, end);
    for (const [position, value] of [tag, checksum, end, length].entries()) {
      directory.setUint32(12 + index * 16 + position * 4, value);
    }
    end += (length + 3) & ~3;
  }
  return font;
}
