import type { DamageRect } from "../backend";

/** Where a colour lies in a pixel, in bits from its lowest. */
export interface Channel {
  readonly offset: number;
  readonly length: number;
}

export interface PixelLayout {
  readonly bytesPerPixel: number;
  /** Bytes from one row to the next. It can be any number. */
  readonly stride: number;
  readonly red: Channel;
  readonly green: Channel;
  readonly blue: Channel;
}

/** Copies rectangles of RGBA or BGRA pixels to a frame buffer, in that buffer's own format. */
export class PixelWriter {
  /** The order in which it wants to be given its pixels. */
  readonly format: "rgba" | "bgra";
  readonly #isCopy: boolean;
  /** By each channel's value: its bits in the target's pixel. */
  readonly #bits: readonly Uint32Array[];

  constructor(
    private readonly target: Uint8Array,
    private readonly layout: PixelLayout,
  ) {
    const { red, green, blue, bytesPerPixel } = layout;
    this.format = red.offset < blue.offset ? "rgba" : "bgra";
    const channels = this.format === "rgba" ? [red, green, blue] : [blue, green, red];
    this.#isCopy =
      bytesPerPixel === 4 && channels.every(({ offset, length }, index) => offset === index * 8 && length === 8);
    this.#bits = channels.map(({ offset, length }) =>
      new Uint32Array(256).map((_, value) => Math.round((value * (2 ** length - 1)) / 255) << offset),
    );
  }

  write(source: Uint8Array, sourceStride: number, { left, top, right, bottom }: DamageRect): void {
    const { stride, bytesPerPixel } = this.layout;
    const converted = new Uint8Array(this.#isCopy ? 0 : (right - left) * bytesPerPixel);
    for (let y = top; y < bottom; y++) {
      const row = source.subarray(y * sourceStride + left * 4, y * sourceStride + right * 4);
      this.target.set(this.#isCopy ? row : this.#convert(row, converted), y * stride + left * bytesPerPixel);
    }
  }

  #convert(row: Uint8Array, into: Uint8Array): Uint8Array {
    const [first, second, third] = this.#bits;
    const { bytesPerPixel } = this.layout;
    for (let from = 0, to = 0; from < row.length; from += 4) {
      const pixel = first[row[from]] | second[row[from + 1]] | third[row[from + 2]];
      for (let byte = 0; byte < bytesPerPixel; byte++) into[to++] = pixel >>> (byte * 8);
    }
    return into;
  }
}
