import type { Callback } from "./harfbuzz";

const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const [TYPE_SECTION, IMPORT_SECTION, EXPORT_SECTION] = [1, 2, 7];
const [FUNCTION_TYPE, I32, F32] = [0x60, 0x7f, 0x7d];
const FUNCTION_KIND = 0;

/** Prefixes a count or a size, as a two-byte LEB128 number. */
function counted(count: number, bytes: readonly number[]): number[] {
  return [(count & 0x7f) | 0x80, count >> 7, ...bytes];
}

function section(id: number, entries: readonly number[][]): number[] {
  const body = counted(entries.length, entries.flat());
  return [id, ...counted(body.length, body)];
}

function typeOf([parameters]: Callback): number[] {
  const types = Array.from(parameters, (letter) => (letter === "f" ? F32 : I32));
  return [FUNCTION_TYPE, ...counted(types.length, types), 0];
}

/**
 * A table takes only WebAssembly functions, so this passes the callbacks through a module that exports its imports.
 * https://webassembly.github.io/spec/core/binary/modules.html
 */
export function wrapAsWasmFunctions(callbacks: readonly Callback[]): unknown[] {
  const names = callbacks.map((_, index) => String.fromCharCode(0x41 + index));
  const entries = names.map((name, index) => [1, name.charCodeAt(0), FUNCTION_KIND, index]);
  const imports = entries.map((entry) => [0, ...entry]);
  const bytes = Uint8Array.from([
    ...HEADER,
    ...section(TYPE_SECTION, callbacks.map(typeOf)),
    ...section(IMPORT_SECTION, imports),
    ...section(EXPORT_SECTION, entries),
  ]);
  const bodies = Object.fromEntries(callbacks.map(([, body], index) => [names[index], body]));
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), { "": bodies });
  return names.map((name) => exports[name]);
}
