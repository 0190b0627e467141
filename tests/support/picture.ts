import { inflateSync } from "node:zlib";

export type Rgb = [red: number, green: number, blue: number];

/** Opaque RGBA pixels, with the questions that tests ask of them. */
export class Picture {
  constructor(
    readonly width: number,
    readonly height: number,
    readonly data: Uint8Array,
  ) {}

  /** Reads what Vitrine and Chromium write: 8-bit RGB or RGBA, not interlaced. */
  static fromPng(bytes: Uint8Array): Picture {
    const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const [width, height, channels] = [file.readUInt32BE(16), file.readUInt32BE(20), file[25] === 6 ? 4 : 3];
    const parts = [];
    for (let at = 8; at < file.length; at += 12 + file.readUInt32BE(at)) {
      if (file.toString("latin1", at + 4, at + 8) === "IDAT")
        parts.push(file.subarray(at + 8, at + 8 + file.readUInt32BE(at)));
    }
    const rows = inflateSync(Buffer.concat(parts));
    const data = new Uint8Array(width * height * 4).fill(255);
    for (let y = 0, from = 0, to = 0; y < height; y++) {
      const filter = rows[from++];
      for (let x = 0; x < width; x++, to += 4) {
        for (let at = to; at < to + channels; at++) {
          const above = at - width * 4;
          data[at] =
            rows[from++] + predict(filter, x ? data[at - 4] : 0, y ? data[above] : 0, x && y ? data[above - 4] : 0);
        }
      }
    }
    return new Picture(width, height, data);
  }

  rgb(x: number, y: number): Rgb {
    const at = (y * this.width + x) * 4;
    return [this.data[at], this.data[at + 1], this.data[at + 2]];
  }

  /** As `#rrggbb`. */
  at(x: number, y: number): string {
    return `#${Buffer.from(this.rgb(x, y)).toString("hex")}`;
  }

  /** How many pixels have the colour `#rrggbb`. */
  count(color: string): number {
    const [red, green, blue] = Buffer.from(color.slice(1), "hex");
    const { data } = this;
    let count = 0;
    for (let i = 0; i < data.length; i += 4)
      if (data[i] === red && data[i + 1] === green && data[i + 2] === blue) count++;
    return count;
  }

  /** How many pixels are not white. */
  get ink(): number {
    return this.width * this.height - this.count("#ffffff");
  }

  /** How many pixels differ in some channel by more than `tolerance`. */
  differences(other: Picture, tolerance = 0): number {
    if (other.width !== this.width || other.height !== this.height) throw new Error("the pictures differ in size");
    const differs = (at: number): boolean => Math.abs(this.data[at] - other.data[at]) > tolerance;
    let count = 0;
    for (let i = 0; i < this.data.length; i += 4) if (differs(i) || differs(i + 1) || differs(i + 2)) count++;
    return count;
  }

  /** Clockwise, by a multiple of 90 degrees. */
  turned(degrees: number): Picture {
    if (degrees === 0) return this;
    const { width, height } = this;
    const data = new Uint8Array(this.data.length);
    for (let at = 0; at < data.length; at += 4) {
      const [x, y] = [(at / 4) % width, Math.floor(at / 4 / width)];
      data.set(this.data.subarray(at, at + 4), (x * height + height - 1 - y) * 4);
    }
    return new Picture(height, width, data).turned(degrees - 90);
  }
}

function predict(filter: number, left: number, above: number, corner: number): number {
  if (filter < 3) return filter === 2 ? above : filter * left;
  if (filter === 3) return (left + above) >> 1;
  const distance = (value: number): number => Math.abs(left + above - corner - value);
  if (distance(left) <= distance(above) && distance(left) <= distance(corner)) return left;
  return distance(above) <= distance(corner) ? above : corner;
}
