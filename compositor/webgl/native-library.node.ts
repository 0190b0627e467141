import koffi from "koffi";

// biome-ignore lint/suspicious/noExplicitAny: a C prototype in a string gives each function its types.
export type NativeFunction = (...values: any[]) => any;

export const INSTALL_ADVICE = "install EGL and GLES 2 (Debian: apt install libegl1 libgles2 libgl1-mesa-dri)";

/** Binds the functions that these C prototypes declare. */
export function loadFunctions<Name extends string>(
  file: string,
  prototypes: Record<Name, string>,
): Record<Name, NativeFunction> {
  try {
    const library = koffi.load(file);
    const entries = Object.entries<string>(prototypes).map(([name, prototype]) => [name, library.func(prototype)]);
    return Object.fromEntries(entries);
  } catch (cause) {
    throw new Error(`${file} cannot be loaded; ${INSTALL_ADVICE}`, { cause });
  }
}
