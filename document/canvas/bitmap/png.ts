import { zlibSync } from "fflate";

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const BIT_DEPTH = 8;
const COLOR_TYPE_RGBA = 6;
const FILTER_UP = 2;

/** https://www.w3.org/TR/png-3/, from pixels with straight alpha. It does not wait, as `toDataURL` cannot. */
export function encodePng(width: number, height: number, pixels: Uint32Array): Uint8Array {
  const bytes = new Uint8Array(pixels.buffer);
  const stride = width * 4;
  const rows = new Uint8Array((stride + 1) * height);
  for (let from = 0, to = 0; from < bytes.length; from++) {
    if (from % stride === 0) rows[to++] = FILTER_UP;
    rows[to++] = bytes[from] - (from < stride ? 0 : bytes[from - stride]);
  }
  const header = [...bigEndian(width), ...bigEndian(height), BIT_DEPTH, COLOR_TYPE_RGBA, 0, 0, 0];
  return joined(SIGNATURE, chunk("IHDR", header), chunk("IDAT", zlibSync(rows, { level: 3 })), chunk("IEND", []));
}

function chunk(type: string, data: ArrayLike<number>): Uint8Array {
  const checked = joined(new TextEncoder().encode(type), data);
  return joined(bigEndian(data.length), checked, bigEndian(crc32(checked)));
}

function bigEndian(value: number): number[] {
  return [value >>> 24, value >>> 16, value >>> 8, value];
}

function joined(...parts: ArrayLike<number>[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
  }
  return ~crc;
}
