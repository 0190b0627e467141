import type { TreeExports, TreeImports } from "./generated/tree-interface";

interface Runtime {
  readonly memory: WebAssembly.Memory;
  __collect(): void;
}

/** One instance of the tree module, and the ways across its memory. A page has one, and drops it whole. */
export class TreeModule {
  readonly exports: TreeExports & Runtime;

  constructor(module: WebAssembly.Module, imports: TreeImports) {
    const abort = (message: number, file: number, line: number): never => {
      throw new Error(`${this.readString(message) || "assertion failed"} at ${this.readString(file)}:${line}`);
    };
    const trace = (message: number, count: number, ...values: number[]): void =>
      console.error(this.readString(message), ...values.slice(0, count));
    const instance = new WebAssembly.Instance(module, { env: { abort, trace }, imports: { ...imports } });
    this.exports = instance.exports as unknown as TreeExports & Runtime;
  }

  /** Any call into the module may grow its memory, which detaches this buffer and every view of it. */
  get buffer(): ArrayBuffer {
    return this.exports.memory.buffer;
  }

  /** Puts words in the inbox, for the next call to read. */
  sendWords(words: Int32Array): void {
    const address = this.exports.reserveInbox(words.byteLength);
    new Int32Array(this.buffer, address, words.length).set(words);
  }

  /** Puts UTF-16 code units in the inbox, for the next call to read. */
  sendText(text: string): void {
    const address = this.exports.reserveInbox(text.length * 2);
    const units = new Uint16Array(this.buffer, address, text.length);
    for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
  }

  /** Reads an AssemblyScript string, whose size in bytes stands just before it. */
  readString(address: number): string {
    if (!address) return "";
    const units = new Uint16Array(this.buffer, address, new Uint32Array(this.buffer, address - 4, 1)[0] / 2);
    let text = "";
    for (let start = 0; start < units.length; start += 4096) {
      text += String.fromCharCode.apply(null, units.subarray(start, start + 4096) as unknown as number[]);
    }
    return text;
  }

  /** Only between calls: the collector cannot see the module's stack. */
  collectGarbage(): void {
    this.exports.__collect();
  }
}
