import avif from "asset:@jsquash/avif/codec/dec/avif_dec.wasm";
import jpeg from "asset:@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm";
import png from "asset:@jsquash/png/codec/pkg/squoosh_png_bg.wasm";
import webp from "asset:@jsquash/webp/codec/dec/webp_dec.wasm";
import { workerData } from "node:worker_threads";
import { Codecs } from "../../document/images/decoders/codecs";
import { Channel, moved } from "../threads/channel";
import { decodeWhole } from "../threads/image-decoder";
import { compileAsset } from "./assets.node";
import { type CodecService, Outcome } from "./codec-client.node";

const codecs = new Codecs((format) => compileAsset({ avif, jpeg, png, webp }[format]));

new Channel(workerData, {
  async decode(format, file) {
    const bitmap = await codecs.decode(format, file);
    moved(bitmap.data);
    return bitmap;
  },
  async decodeInto(file, pixels, outcome) {
    try {
      pixels.set((await decodeWhole(file, (format) => codecs.decode(format, file))).data);
      Atomics.store(outcome, 0, Outcome.Decoded);
    } catch {
      Atomics.store(outcome, 0, Outcome.Failed);
    }
    Atomics.notify(outcome, 0);
  },
} satisfies CodecService);
