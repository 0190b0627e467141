import { DOMException } from "../bindings/dom-exception";
import { platform } from "../bindings/host";
import { expose } from "../bindings/interfaces";
import { markSerializable } from "../bindings/structured-clone";

/** https://html.spec.whatwg.org/#imagedata */
export class ImageData {
  readonly #data: Uint8ClampedArray;
  readonly #width: number;

  constructor(first: Uint8ClampedArray | number, second: number, height?: number) {
    const isGiven = first instanceof platform.Uint8ClampedArray;
    this.#width = (isGiven ? second : first) >>> 0;
    this.#data = isGiven ? first : new platform.Uint8ClampedArray(4 * this.#width * (second >>> 0));
    if (!(this.height > 0 && Number.isInteger(this.height)) || (isGiven && (height ?? this.height) !== this.height)) {
      throw new DOMException("The size is 0, or is not that of the data", "IndexSizeError");
    }
  }

  get data(): Uint8ClampedArray {
    return this.#data;
  }
  get width(): number {
    return this.#width;
  }
  get height(): number {
    return this.#data.length / 4 / this.#width;
  }
  get colorSpace(): string {
    return "srgb";
  }
}

expose({ ImageData });
markSerializable("ImageData", ({ data, width }: ImageData) => [data, width]);
