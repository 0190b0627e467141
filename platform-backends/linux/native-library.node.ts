import koffi from "koffi";

/** Null is a null pointer. */
export type Pointer = bigint;

// biome-ignore lint/suspicious/noExplicitAny: a C prototype in a string gives each function its types.
type NativeFunction = (...values: any[]) => any;

export interface LibraryDeclaration<Name extends string> {
  readonly file: string;
  readonly debianPackage: string;
  /** As the library's header has them, so that a system test can compile them against it. */
  readonly prototypes: Readonly<Record<Name, string>>;
}

export type Library<Name extends string> = Record<Name, NativeFunction> & { symbol(name: string): Pointer };

// It is returned by value, which 32-bit ARM does through memory. Its `u32` is the first of its eight bytes.
koffi.struct("gbm_bo_handle", { u32: [8, "uint32_t"], rest: "uint32_t" });

/** Throws an error that says what to install. */
export function loadLibrary<Name extends string>({
  file,
  debianPackage,
  prototypes,
}: LibraryDeclaration<Name>): Library<Name> {
  try {
    const library = koffi.load(file);
    const functions = Object.entries<string>(prototypes).map(([name, text]) => [
      name,
      library.func(inPlainTypes(text)),
    ]);
    return { ...Object.fromEntries(functions), symbol: (name: string) => koffi.address(library.symbol(name)) };
  } catch (cause) {
    throw new Error(`${file} cannot be loaded (Debian: apt install ${debianPackage})`, { cause });
  }
}

/** Every structure is opaque here, and every enumeration an `int`. */
function inPlainTypes(prototype: string): string {
  return prototype
    .replace(/(struct|union) \w+ \*|wl_dispatcher_func_t/g, "void *")
    .replace(/enum \w+/g, "int")
    .replace(/\b(xkb_\w+_t|socklen_t)\b/g, "uint32_t")
    .replace(/\boff64_t\b/g, "int64_t")
    .replace("union gbm_bo_handle", "gbm_bo_handle");
}

/** The bytes at a pointer, not copied. */
export function bytesAt(pointer: Pointer, length: number): Uint8Array {
  return new Uint8Array(koffi.view(pointer, length));
}

/** The array must stay referenced for as long as the address is in use. */
export function addressOf(array: ArrayBufferView): Pointer {
  // Asking for its buffer moves a small array's bytes out of the collector's heap, where they could move.
  return array.buffer.byteLength ? koffi.address(array) : 0n;
}

export function stringAt(pointer: Pointer): string {
  return pointer ? koffi.decode.string(pointer) : "";
}
