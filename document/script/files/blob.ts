import { withOwnErrors } from "../bindings/dom-exception";
import { defineGlobal, host, platform } from "../bindings/host";
import { expose } from "../bindings/interfaces";
import { markSerializable } from "../bindings/structured-clone";
import { readClock, timeOrigin } from "../loop/clock";
import { ownOrigin } from "../network/origins";
import { copyBytes, decodeText, encodeText, joinBytes } from "./bytes";

export const BYTES = Symbol("bytes");

/** https://w3c.github.io/FileAPI/#blob-section */
export class Blob {
  readonly [BYTES]: Uint8Array;
  readonly #type: string;

  constructor(parts: Iterable<unknown> = [], options?: { type?: string }) {
    this[BYTES] = joinBytes(
      Array.from(parts, (part) => (part instanceof Blob ? part[BYTES] : (copyBytes(part) ?? encodeText(`${part}`)))),
    );
    const type = `${options?.type ?? ""}`;
    this.#type = /^[ -~]*$/.test(type) ? type.toLowerCase() : "";
  }

  get size(): number {
    return this[BYTES].length;
  }
  get type(): string {
    return this.#type;
  }

  slice(start?: number, end?: number, type?: string): Blob {
    return new Blob([this[BYTES].subarray(start, end)], { type });
  }
  async text(): Promise<string> {
    return decodeText(this[BYTES]);
  }
  async bytes(): Promise<Uint8Array> {
    return this[BYTES].slice();
  }
  async arrayBuffer(): Promise<ArrayBufferLike> {
    return this[BYTES].slice().buffer;
  }
  stream(): ReadableStream<Uint8Array> {
    return new platform.Blob([this[BYTES].slice()]).stream();
  }
}

export class File extends Blob {
  readonly #name: string;
  readonly #lastModified: number;

  constructor(parts: Iterable<unknown>, name: string, options?: { type?: string; lastModified?: number }) {
    super(parts, options);
    this.#name = `${name}`;
    this.#lastModified = Number(options?.lastModified ?? Math.floor(timeOrigin + readClock()));
  }

  get name(): string {
    return this.#name;
  }
  get lastModified(): number {
    return this.#lastModified;
  }
}

/** The thread's own, with the page's errors and the page's object URLs. */
class URL extends platform.URL {
  constructor(url: string, base?: string) {
    super(withOwnErrors(() => new platform.URL(url, base)));
  }

  static override createObjectURL(blob: unknown): string {
    if (!(blob instanceof Blob)) throw new TypeError("The argument is not of type 'Blob'");
    const url = `blob:${ownOrigin()}/${platform.crypto.randomUUID()}`;
    host.objectUrls.set(url, { bytes: blob[BYTES], mimeType: blob.type });
    return url;
  }

  static override revokeObjectURL(url: string): void {
    host.objectUrls.delete(`${url}`);
  }
}

expose({ Blob, File });
defineGlobal("URL", Object.defineProperty(URL, "name", { value: "URL" }));
markSerializable("Blob", (blob: Blob) => [[blob[BYTES]], { type: blob.type }]);
markSerializable("File", (file: File) => [
  [file[BYTES]],
  file.name,
  { type: file.type, lastModified: file.lastModified },
]);
