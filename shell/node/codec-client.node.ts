import { readBitmapHeader } from "../../document/images/bitmap-header";
import type { CodecFormat } from "../../document/images/decoders/codecs";
import { sniffImageFormat } from "../../document/images/image-format";
import type { Pixels } from "../../document/images/pixels";
import type { Thread } from "../platform";
import { Channel } from "../threads/channel";
import { startThread } from "./start-thread.node";

const IDLE_MS = 3000;
/** A thread that blocks cannot hear that the other one has died. */
const LONGEST_WAIT_MS = 20_000;

export enum Outcome {
  Pending,
  Decoded,
  Failed,
}

export interface CodecService {
  decode(format: CodecFormat, file: Uint8Array): Promise<Pixels>;
  /** Both arrays are shared. It stores an `Outcome`, and wakes whoever waits on that. */
  decodeInto(file: Uint8Array, pixels: Uint8Array, outcome: Int32Array): Promise<void>;
}

/** Decodes on a thread of its own, so that no frame waits. The thread ends when idle, and its memory goes with it. */
export class CodecClient {
  #running: { thread: Thread; channel: Channel<CodecService> } | null = null;
  readonly #deaths = new WeakSet<Error>();
  #jobs = 0;
  #idleTimer: NodeJS.Timeout | undefined;

  decode(format: CodecFormat, file: Uint8Array): Promise<Pixels> {
    const attempt = (): Promise<Pixels> => this.#run((channel) => channel.call("decode", format, file));
    // A thread that has died may have done so of another file.
    return attempt().catch((error: unknown) => (this.#deaths.has(error as Error) ? attempt() : Promise.reject(error)));
  }

  /** Blocks this thread, for a script that draws an image on a canvas. */
  decodeNow(file: Uint8Array): Pixels {
    const format = sniffImageFormat(file);
    if (!format || format === "svg") throw new Error("it is not a bitmap");
    const { width, height } = readBitmapHeader(format, file);
    const data = new Uint8Array(new SharedArrayBuffer(width * height * 4));
    const outcome = new Int32Array(new SharedArrayBuffer(4));
    this.#run((channel) => channel.call("decodeInto", file, data, outcome)).catch(() => {});
    Atomics.wait(outcome, 0, Outcome.Pending, LONGEST_WAIT_MS);
    if (outcome[0] !== Outcome.Decoded) throw new Error(`the ${format.toUpperCase()} file could not be decoded`);
    return { width, height, data };
  }

  async #run<Result>(job: (channel: Channel<CodecService>) => Promise<Result>): Promise<Result> {
    clearTimeout(this.#idleTimer);
    this.#jobs++;
    try {
      return await job(this.#channel());
    } finally {
      if (--this.#jobs === 0) this.#idleTimer = setTimeout(() => this.#stop(new Error("it was idle")), IDLE_MS);
    }
  }

  #channel(): Channel<CodecService> {
    if (!this.#running) {
      const thread = startThread("codec", (error) => this.#stop(error));
      this.#running = { thread, channel: new Channel(thread.port) };
    }
    return this.#running.channel;
  }

  #stop(reason: Error): void {
    this.#deaths.add(reason);
    this.#running?.channel.close(reason);
    void this.#running?.thread.terminate();
    this.#running = null;
  }
}
