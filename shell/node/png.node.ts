import { promisify } from "node:util";
import { crc32, deflate } from "node:zlib";
import type { Pixels } from "../../document/images/pixels";

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const BIT_DEPTH = 8;
const COLOR_TYPE_RGB = 2;
const FILTER_UP = 2;

/** https://www.w3.org/TR/png-3/. A frame is opaque, so its alpha is left out. */
export async function encodePng(picture: Pixels): Promise<Uint8Array> {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, BIT_DEPTH, COLOR_TYPE_RGB, 0, 0, 0]);
  header.writeUInt32BE(picture.width, 0);
  header.writeUInt32BE(picture.height, 4);
  const data = await promisify(deflate)(filterRows(picture), { level: 1, chunkSize: 256 * 1024 });
  return Buffer.concat([SIGNATURE, chunk("IHDR", header), chunk("IDAT", data), chunk("IEND", Buffer.alloc(0))]);
}

/** Each row as its difference from the row above. Most pixels of a page equal that one, and stay zero. */
function filterRows({ width, height, data }: Pixels): Uint8Array {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  const words = new Int32Array(data.buffer, data.byteOffset, width * height);
  const rows = new Uint8Array(height * (width * 3 + 1));
  let above: Int32Array = new Int32Array(width);
  for (let y = 0, stride = width * 4; y < height; y++) {
    const [from, to] = [y * stride, y * (width * 3 + 1)];
    rows[to] = FILTER_UP;
    if (y > 0 && bytes.compare(bytes, from - stride, from, from, from + stride) === 0) continue;
    const row = words.subarray(y * width, (y + 1) * width);
    subtractRow(row, above, rows, to + 1);
    above = row;
  }
  return rows;
}

function subtractRow(row: Int32Array, above: Int32Array, target: Uint8Array, start: number): void {
  for (let x = 0, to = start; x < row.length; x++, to += 3) {
    const pixel = row[x];
    const upper = above[x];
    if (pixel === upper) continue;
    target[to] = pixel - upper;
    target[to + 1] = (pixel >> 8) - (upper >> 8);
    target[to + 2] = (pixel >> 16) - (upper >> 16);
  }
}

function chunk(type: string, data: Buffer): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length, 0);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}
