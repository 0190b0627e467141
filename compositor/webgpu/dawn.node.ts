import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

/** One for the thread. Dawn must outlive its devices, and they do not keep it from being collected. */
let dawn: GPU | undefined;

/** WebGPU from the optional `webgpu` package, which is looked for as `require` would, so in `NODE_PATH` too. */
export async function loadDawn(): Promise<GPU> {
  try {
    const file = createRequire(import.meta.url).resolve("webgpu");
    const { create }: { create(flags: string[]): GPU } = await import(pathToFileURL(file).href);
    dawn ??= create([]);
    return dawn;
  } catch (cause) {
    const isMissing = (cause as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND";
    const reason = isMissing ? "is not installed" : `does not load (${String(cause).split("\n")[0]})`;
    throw new Error(`the optional package webgpu ${reason}; install it with: npm install webgpu`, { cause });
  }
}
