import { type Frame, GifReader } from "omggif";
import type { Pixels } from "../pixels";

const DISPOSE_TO_BACKGROUND = 2;
const DISPOSE_TO_PREVIOUS = 3;
/** Browsers take a delay of 10 ms or less for a mistake. */
const DEFAULT_DURATION = 100;

/** https://www.w3.org/Graphics/GIF/spec-gif89a.txt. It holds one picture, and draws each frame over the last. */
export class GifAnimation {
  readonly durations: readonly number[];
  readonly plays: number;
  readonly #reader: GifReader;
  readonly #picture: Pixels;
  #beforeLastFrame: Uint8Array | null = null;
  #shown = -1;

  constructor(file: Uint8Array) {
    this.#reader = readGif(file);
    const { width, height } = this.#reader;
    const repeats: number | null = this.#reader.loopCount();
    this.plays = repeats === 0 ? Number.POSITIVE_INFINITY : (repeats ?? 0) + 1;
    this.durations = Array.from({ length: this.#reader.numFrames() }, (_, index) => {
      const { delay } = this.#reader.frameInfo(index);
      return delay > 1 ? delay * 10 : DEFAULT_DURATION;
    });
    this.#picture = { width, height, data: new Uint8Array(width * height * 4) };
  }

  frame(index: number): Pixels {
    if (index < this.#shown) {
      this.#picture.data.fill(0);
      this.#shown = -1;
    }
    while (this.#shown < index) this.#drawNextFrame();
    return this.#picture;
  }

  #drawNextFrame(): void {
    if (this.#shown >= 0) this.#dispose(this.#reader.frameInfo(this.#shown));
    const { disposal, x, y, width, height } = this.#reader.frameInfo(++this.#shown);
    this.#beforeLastFrame = disposal === DISPOSE_TO_PREVIOUS ? this.#picture.data.slice() : null;
    const fits = x + width <= this.#picture.width && y + height <= this.#picture.height;
    if (fits) this.#reader.decodeAndBlitFrameRGBA(this.#shown, this.#picture.data);
  }

  #dispose({ disposal, x, y, width, height }: Frame): void {
    const { data, width: stride } = this.#picture;
    if (this.#beforeLastFrame) data.set(this.#beforeLastFrame);
    if (disposal !== DISPOSE_TO_BACKGROUND) return;
    for (let row = y; row < y + height; row++) data.fill(0, (row * stride + x) * 4, (row * stride + x + width) * 4);
  }
}

function readGif(file: Uint8Array): GifReader {
  const damaged = new Error("the GIF file is damaged");
  try {
    const reader = new GifReader(file);
    if (reader.numFrames() > 0) return reader;
  } catch (cause) {
    damaged.cause = cause;
  }
  throw damaged;
}
