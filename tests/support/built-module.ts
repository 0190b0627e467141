import { readFileSync } from "node:fs";
import { builtPath } from "../../build/built";

const modules = new Map<string, WebAssembly.Module>();

/** A WebAssembly module of the build, which `npm test` makes first. */
export function builtModule(name: string): WebAssembly.Module {
  const module = modules.get(name) ?? new WebAssembly.Module(readFileSync(builtPath(`${name}.wasm`)));
  modules.set(name, module);
  return module;
}
