import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The build puts every script and asset in one folder, so this holds in whichever script it lands. */
export function assetPath(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}

/** V8 compiles each function when it is first called, so this only validates. */
export function compileAsset(name: string): WebAssembly.Module {
  return new WebAssembly.Module(readFileSync(assetPath(name)));
}
