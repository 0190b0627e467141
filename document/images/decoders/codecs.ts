import { readBitmapHeader } from "../bitmap-header";
import type { BitmapFormat } from "../image-format";
import type { Pixels } from "../pixels";
import { orient } from "./orient";

export type CodecFormat = Exclude<BitmapFormat, "gif">;

type Image = Omit<Pixels, "data"> & { readonly data: ArrayBufferView };
type Decode = (file: Uint8Array<ArrayBuffer>) => Image | null;

/** The codecs would print their complaints; a failure is reported once, by whoever asked. */
function emscriptenOptions(module: WebAssembly.Module): object {
  return {
    noInitialRun: true,
    print(): void {},
    printErr(): void {},
    instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) {
      const instance = new WebAssembly.Instance(module, imports);
      receive(instance);
      return instance.exports;
    },
  };
}

const LOADERS: Record<CodecFormat, (module: WebAssembly.Module) => Promise<Decode>> = {
  async png(module) {
    const codec = await import("@jsquash/png/codec/pkg/squoosh_png.js");
    codec.initSync(module);
    return codec.decode;
  },
  async jpeg(module) {
    const codec = await (await import("@jsquash/jpeg/codec/dec/mozjpeg_dec.js")).default(emscriptenOptions(module));
    return (file) => codec.decode(file, false);
  },
  async webp(module) {
    return (await (await import("@jsquash/webp/codec/dec/webp_dec.js")).default(emscriptenOptions(module))).decode;
  },
  async avif(module) {
    const codec = await (await import("@jsquash/avif/codec/dec/avif_dec.js")).default(emscriptenOptions(module));
    return (file) => codec.decode(file, 8);
  },
};

/** The build of MozJPEG gives RGB alone, and cannot make that from inks. */
async function loadCmykDecoder(): Promise<Decode> {
  const { decode } = (await import("jpeg-js")).default;
  return (file) => decode(file, { useTArray: true });
}

/** WebAssembly decoders, each loaded on first use. Their memory only grows, so they belong on a thread that ends. */
export class Codecs {
  readonly #loaded = new Map<CodecFormat, Promise<Decode>>();

  constructor(private readonly compile: (format: CodecFormat) => WebAssembly.Module) {}

  /** Upright RGBA with straight alpha. */
  async decode(format: CodecFormat, file: Uint8Array): Promise<Pixels> {
    const { orientation, isCmyk } = readBitmapHeader(format, file);
    const image = attempt(await (isCmyk ? loadCmykDecoder() : this.#load(format)), file);
    if (!image) {
      // A codec that gave up half-way may have left its heap in any state.
      this.#loaded.delete(format);
      throw new Error(`the ${format.toUpperCase()} file is damaged, or of a kind that is not supported`);
    }
    const data = new Uint8Array(image.data.buffer, image.data.byteOffset, image.data.byteLength);
    return orient({ width: image.width, height: image.height, data }, orientation);
  }

  #load(format: CodecFormat): Promise<Decode> {
    const loading = this.#loaded.get(format) ?? LOADERS[format](this.compile(format));
    this.#loaded.set(format, loading);
    return loading;
  }
}

function attempt(decode: Decode, file: Uint8Array): ReturnType<Decode> {
  try {
    return decode(file as Uint8Array<ArrayBuffer>);
  } catch {
    return null;
  }
}
