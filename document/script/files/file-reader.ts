import { parseContentType } from "../../loading/content-type";
import { DOMException } from "../bindings/dom-exception";
import { expose } from "../bindings/interfaces";
import { fire } from "../events/dispatch";
import { EventTarget } from "../events/event-target";
import { queueChainedTask } from "../loop/tasks";
import { type Blob, BYTES } from "./blob";
import { asBinaryString, asDataUrl, decodeText } from "./bytes";

enum ReadyState {
  Empty,
  Loading,
  Done,
}

/** https://w3c.github.io/FileAPI/#APIASynch. A blob is in memory, so reading it cannot fail. */
class FileReader extends EventTarget {
  #state = ReadyState.Empty;
  #result: unknown = null;
  /** Tells a read from one that was aborted. */
  #reading: object | null = null;

  get readyState(): number {
    return this.#state;
  }
  get result(): unknown {
    return this.#result;
  }
  get error(): null {
    return null;
  }

  readAsArrayBuffer(blob: Blob): void {
    this.#read(blob, (bytes) => bytes.slice().buffer);
  }
  readAsBinaryString(blob: Blob): void {
    this.#read(blob, asBinaryString);
  }
  readAsText(blob: Blob, encoding?: string): void {
    this.#read(blob, (bytes) => decodeText(bytes, encoding ?? parseContentType(blob.type).charset));
  }
  readAsDataURL(blob: Blob): void {
    this.#read(blob, (bytes) => asDataUrl(bytes, blob.type || "application/octet-stream"));
  }

  abort(): void {
    this.#result = null;
    if (this.#state === ReadyState.Loading) this.#finish("abort", 0);
  }

  #read(blob: Blob, decode: (bytes: Uint8Array) => unknown): void {
    if (this.#state === ReadyState.Loading) throw new DOMException("The reader is busy", "InvalidStateError");
    const reading = {};
    [this.#state, this.#result, this.#reading] = [ReadyState.Loading, null, reading];
    queueChainedTask(() => {
      for (const type of ["loadstart", "progress"]) if (this.#reading === reading) this.#report(type, blob.size);
      if (this.#reading !== reading) return;
      this.#result = decode(blob[BYTES]);
      this.#finish("load", blob.size);
    });
  }

  #finish(type: string, size: number): void {
    [this.#state, this.#reading] = [ReadyState.Done, null];
    this.#report(type, size);
    if (!this.#reading) this.#report("loadend", size);
  }

  #report(type: string, total: number): void {
    fire(this, type, { lengthComputable: true, loaded: type === "loadstart" ? 0 : total, total }, "ProgressEvent");
  }
}

expose({ FileReader });
