/** Bytes in a `long` and in a pointer. */
export const WORD_BYTES = ["arm", "ia32"].includes(globalThis.process?.arch) ? 4 : 8;

type Scalar = "u16" | "u32" | "i32" | "u64" | "word";
/** A scalar; so many bytes of text; or so many bytes that are not read here, with their alignment. */
type FieldType = Scalar | { readonly text: number } | { readonly skip: number; readonly align: number };
type Fields = Readonly<Record<string, FieldType>>;

type ValueOf<Type> = Type extends "u64" | "word"
  ? bigint
  : Type extends Scalar
    ? number
    : Type extends { text: number }
      ? string
      : Uint8Array;
export type Values<Struct> =
  Struct extends CStruct<infer Of> ? { -readonly [Name in keyof Of]: ValueOf<Of[Name]> } : never;

const SCALAR_BYTES = { u16: 2, u32: 4, i32: 4, u64: 8 };

/**
 * A C structure on a little-endian Linux, with the names of its header. Fields have their natural alignment, as on
 * x86-64 and on ARM of both widths. A system test compiles each layout against the headers.
 */
export class CStruct<const Of extends Fields> {
  readonly size: number;
  readonly #offsets: Readonly<Record<string, number>>;

  constructor(
    readonly name: string,
    private readonly fields: Of,
  ) {
    ({ size: this.size, offsets: this.#offsets } = this.layout(WORD_BYTES));
  }

  layout(wordBytes: number): { size: number; offsets: Record<string, number> } {
    const offsets: Record<string, number> = {};
    let [end, widest] = [0, 1];
    for (const [name, type] of Object.entries(this.fields)) {
      const [bytes, alignment] = shapeOf(type, wordBytes);
      offsets[name] = Math.ceil(end / alignment) * alignment;
      end = offsets[name] + bytes;
      widest = Math.max(widest, alignment);
    }
    return { size: Math.ceil(end / widest) * widest, offsets };
  }

  /** Fields that are left out are zero. */
  write(values: Partial<Values<this>> = {}): Uint8Array {
    const bytes = new Uint8Array(this.size);
    const view = new DataView(bytes.buffer);
    for (const [name, value] of Object.entries(values)) {
      const [at, type] = [this.#offsets[name], this.fields[name]];
      if (typeof value === "string") bytes.set(new TextEncoder().encode(value), at);
      else if (value instanceof Uint8Array) bytes.set(value, at);
      else if (type === "u16") view.setUint16(at, Number(value), true);
      else if (shapeOf(type, WORD_BYTES)[0] === 4) view.setUint32(at, Number(value), true);
      else view.setBigUint64(at, value as bigint, true);
    }
    return bytes;
  }

  read(bytes: Uint8Array, start = 0): Values<this> {
    const view = new DataView(bytes.buffer, bytes.byteOffset + start, this.size);
    const values: Record<string, unknown> = {};
    for (const name in this.fields) values[name] = readField(view, this.#offsets[name], this.fields[name]);
    return values as Values<this>;
  }
}

function shapeOf(type: FieldType, wordBytes: number): [bytes: number, alignment: number] {
  if (typeof type === "object") return "text" in type ? [type.text, 1] : [type.skip, type.align];
  const bytes = type === "word" ? wordBytes : SCALAR_BYTES[type];
  return [bytes, bytes];
}

function readField(view: DataView, at: number, type: FieldType): unknown {
  if (type === "u16") return view.getUint16(at, true);
  if (type === "u32") return view.getUint32(at, true);
  if (type === "i32") return view.getInt32(at, true);
  if (type === "word" && WORD_BYTES === 4) return BigInt(view.getUint32(at, true));
  if (typeof type === "string") return view.getBigUint64(at, true);
  const bytes = new Uint8Array(view.buffer, view.byteOffset + at, shapeOf(type, WORD_BYTES)[0]).slice();
  return "text" in type ? textOf(bytes) : bytes;
}

/** Up to the first zero byte. */
export function textOf(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes).split("\0", 1)[0];
}

/** `_IOC` of <asm-generic/ioctl.h>, which x86 and ARM share. */
export function ioctlNumber(direction: "" | "r" | "w" | "rw", type: string, number: number, size = 0): number {
  const bits = (direction.includes("r") ? 2 : 0) | (direction.includes("w") ? 1 : 0);
  return ((bits << 30) | (size << 16) | (type.charCodeAt(0) << 8) | number) >>> 0;
}
