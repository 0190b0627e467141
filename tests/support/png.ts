import { crc32, deflateSync } from "node:zlib";

export interface PngParts {
  width: number;
  height: number;
  depth: number;
  colorType: number;
  /** Each starts with its filter's byte. */
  rows: Uint8Array;
  /** Those that come before the pixels, by name. */
  chunks?: Record<string, Uint8Array>;
}

const word = (value: number) => Buffer.from(value.toString(16).padStart(8, "0"), "hex");

function chunk([name, data]: [string, Uint8Array]): Buffer {
  const body = Buffer.concat([Buffer.from(name), data]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}

/** https://www.w3.org/TR/png-3/#5DataRep */
export function writePng({ width, height, depth, colorType, rows, chunks }: PngParts): Buffer {
  const IHDR = Buffer.concat([word(width), word(height), Buffer.of(depth, colorType, 0, 0, 0)]);
  const all = { IHDR, ...chunks, IDAT: deflateSync(rows), IEND: Buffer.of() };
  return Buffer.concat([Buffer.from("89504e470d0a1a0a", "hex"), ...Object.entries(all).map(chunk)]);
}
