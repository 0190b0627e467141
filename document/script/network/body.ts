import { tagOf } from "../bindings/conversions";
import { platform } from "../bindings/host";
import { extend } from "../bindings/interfaces";
import { Blob, BYTES } from "../files/blob";
import { copyBytes, decodeText, encodeText } from "../files/bytes";
import { readWhole } from "./fetching";
import { encodeMultipart, FormData } from "./form-data";
import type { Headers } from "./headers";

export interface ByteSource {
  /** Null at the end. `isForWhole` tells a reader that waits for the end from one that takes what comes. */
  read(isForWhole?: boolean): Promise<Uint8Array | null>;
  cancel(): void;
}

export const BODY = Symbol("body");

/** https://fetch.spec.whatwg.org/#concept-body */
export class Body {
  isUsed = false;
  #stream: ReadableStream<Uint8Array> | undefined;

  constructor(private source: ByteSource) {}

  static ofBytes(bytes: Uint8Array): Body {
    const parts = [bytes];
    return new Body({ read: async () => parts.pop() ?? null, cancel: () => void parts.pop() });
  }

  get stream(): ReadableStream<Uint8Array> {
    const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
      this.isUsed = true;
      const part = await this.source.read();
      if (part) controller.enqueue(part);
      else controller.close();
    };
    this.#stream ??= new platform.ReadableStream({ pull, cancel: () => this.source.cancel() }, { highWaterMark: 0 });
    return this.#stream;
  }

  async consume(): Promise<Uint8Array<ArrayBuffer>> {
    this.#ensureUsable();
    this.isUsed = true;
    return readWhole({ read: () => this.source.read(true), cancel: () => this.source.cancel() });
  }

  /** Each of the two then gives every part. */
  clone(): Body {
    this.#ensureUsable();
    const { source } = this;
    const queues: Promise<Uint8Array | null>[][] = [[], []];
    const branch = (own: number): ByteSource => ({
      async read(isForWhole) {
        if (queues[own].length === 0) {
          const part = source.read(isForWhole);
          for (const queue of queues) queue.push(part);
        }
        return (await queues[own].shift())?.slice() ?? null;
      },
      cancel: () => void queues[own].splice(0),
    });
    this.source = branch(0);
    return new Body(branch(1));
  }

  #ensureUsable(): void {
    if (this.isUsed || this.#stream?.locked) throw new TypeError("The body has already been read");
  }
}

/** https://fetch.spec.whatwg.org/#concept-bodyinit-extract, for anything but a stream. */
export function extractBytes(init: unknown): { bytes: Uint8Array; type: string } {
  if (init instanceof FormData) return extractBytes(encodeMultipart(init));
  if (init instanceof Blob) return { bytes: init[BYTES].slice(), type: init.type };
  const bytes = copyBytes(init);
  if (bytes) return { bytes, type: "" };
  const type = init instanceof platform.URLSearchParams ? "application/x-www-form-urlencoded" : "text/plain";
  return { bytes: encodeText(`${init}`), type: `${type};charset=UTF-8` };
}

/** Gives `headers` a content type, unless they have one. */
export function extractBody(init: unknown, headers: Headers): Body | null {
  if (init === undefined || init === null) return null;
  if (tagOf(init) === "ReadableStream") {
    const reader = (init as ReadableStream<Uint8Array>).getReader();
    return new Body({ read: async () => (await reader.read()).value ?? null, cancel: () => void reader.cancel() });
  }
  const { bytes, type } = extractBytes(init);
  if (type && !headers.has("content-type")) headers.set("content-type", type);
  return Body.ofBytes(bytes);
}

function consume(owner: { [BODY]: Body | null }): Promise<Uint8Array<ArrayBuffer>> {
  return (owner[BODY] ?? Body.ofBytes(encodeText(""))).consume();
}

extend(
  "Body",
  class {
    declare [BODY]: Body | null;
    declare readonly headers: Headers;

    get body(): ReadableStream<Uint8Array> | null {
      return this[BODY]?.stream ?? null;
    }
    get bodyUsed(): boolean {
      return this[BODY]?.isUsed ?? false;
    }
    bytes(): Promise<Uint8Array> {
      return consume(this);
    }
    async arrayBuffer(): Promise<ArrayBuffer> {
      return (await consume(this)).buffer;
    }
    async blob(): Promise<Blob> {
      return new Blob([await consume(this)], { type: this.headers.get("content-type") ?? "" });
    }
    async text(): Promise<string> {
      return decodeText(await consume(this));
    }
    async json(): Promise<unknown> {
      return JSON.parse(decodeText(await consume(this)));
    }
  },
);
