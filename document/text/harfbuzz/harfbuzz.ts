import { wrapAsWasmFunctions } from "./wasm-callbacks";

type CFunction = (...values: number[]) => number;

/** https://harfbuzz.github.io/reference-manual.html. Every pointer is a number. */
type HarfBuzzExports = Readonly<Record<`hb_${string}` | "malloc" | "free" | "__wasm_call_ctors", CFunction>> & {
  readonly memory: WebAssembly.Memory;
  readonly __indirect_function_table: WebAssembly.Table;
};

/** A C function that HarfBuzz calls. `parameters` has a letter for each: `i` for an integer or pointer, `f` for a float. */
export type Callback = readonly [parameters: string, body: (...values: number[]) => void];

const PAGE_BYTES = 65536;

export function tagOf(name: string): number {
  return (name.charCodeAt(0) << 24) | (name.charCodeAt(1) << 16) | (name.charCodeAt(2) << 8) | name.charCodeAt(3);
}

/**
 * An instance of the HarfBuzz module. Its package's own wrapper is not used: that one can free nothing on demand,
 * and it loads the module by itself, which the page's thread must not do.
 */
export class HarfBuzz {
  readonly c: HarfBuzzExports;
  private heap: DataView;
  private scratchAddress = 0;
  private scratchSize = 0;

  constructor(module: WebAssembly.Module) {
    const fail = (): never => {
      throw new Error("HarfBuzz aborted");
    };
    const env = {
      emscripten_resize_heap: (bytes: number): boolean => this.growTo(bytes >>> 0),
      _abort_js: fail,
      _setitimer_js: fail,
      _emscripten_runtime_keepalive_clear: fail,
    };
    const instance = new WebAssembly.Instance(module, { env, wasi_snapshot_preview1: { proc_exit: fail } });
    this.c = instance.exports as HarfBuzzExports;
    this.heap = new DataView(this.c.memory.buffer);
    this.c.__wasm_call_ctors();
  }

  int(address: number): number {
    return this.heap.getInt32(address, true);
  }

  float(address: number): number {
    return this.heap.getFloat32(address, true);
  }

  setInt(address: number, value: number): void {
    this.heap.setInt32(address, value, true);
  }

  setFloat(address: number, value: number): void {
    this.heap.setFloat32(address, value, true);
  }

  /** A view, valid until the next call into HarfBuzz. */
  bytes(address: number, length: number): Uint8Array {
    return new Uint8Array(this.heap.buffer, address, length);
  }

  /** Room for one call's arguments or results. The next `scratch` reuses it. */
  scratch(bytes: number): number {
    if (bytes > this.scratchSize) {
      const size = Math.max(bytes, 1024);
      const address = this.allocate(size);
      this.c.free(this.scratchAddress);
      this.scratchAddress = address;
      this.scratchSize = size;
    }
    return this.scratchAddress;
  }

  scratchText(text: string): number {
    const address = this.scratch(text.length * 2);
    for (let i = 0; i < text.length; i++) this.heap.setUint16(address + i * 2, text.charCodeAt(i), true);
    return address;
  }

  /** The caller frees the copy. */
  copyIn(bytes: Uint8Array): number {
    const address = this.allocate(bytes.length);
    this.bytes(address, bytes.length).set(bytes);
    return address;
  }

  /** Gives a function pointer for each callback. They last as long as the instance. */
  addCallbacks(callbacks: readonly Callback[]): number[] {
    const table = this.c.__indirect_function_table;
    return wrapAsWasmFunctions(callbacks).map((wrapped) => table.grow(1, wrapped));
  }

  /** The caller frees it. */
  allocate(bytes: number): number {
    const address = this.c.malloc(bytes);
    if (!address) throw new Error("out of memory for fonts");
    return address;
  }

  private growTo(bytes: number): boolean {
    try {
      this.c.memory.grow(Math.ceil((bytes - this.heap.byteLength) / PAGE_BYTES));
    } catch {
      return false;
    }
    this.heap = new DataView(this.c.memory.buffer);
    return true;
  }
}
