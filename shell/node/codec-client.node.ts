import type { CodecFormat } from "../../document/images/decoders/codecs";
import type { Pixels } from "../../document/images/pixels";
import type { Thread } from "../platform";
import { Channel } from "../threads/channel";
import { startThread } from "./start-thread.node";

const IDLE_MS = 3000;

export interface CodecService {
  decode(format: CodecFormat, file: Uint8Array): Promise<Pixels>;
}

/** Decodes on a thread of its own, so that no frame waits. The thread ends when idle, and its memory goes with it. */
export class CodecClient implements CodecService {
  #running: { thread: Thread; channel: Channel<CodecService> } | null = null;
  #jobs = 0;
  #idleTimer: NodeJS.Timeout | undefined;

  async decode(format: CodecFormat, file: Uint8Array): Promise<Pixels> {
    clearTimeout(this.#idleTimer);
    this.#jobs++;
    try {
      return await this.#channel().call("decode", format, file);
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
    this.#running?.channel.close(reason);
    void this.#running?.thread.terminate();
    this.#running = null;
  }
}
