import type { GeneratedFiles } from "../generate";
import { assemblyScriptReader } from "./display-list/reader";
import { validator } from "./display-list/validator";
import { assemblyScriptWriter, typeScriptWriter } from "./display-list/writers";

/** Turns the table of display-list operations into the code that writes, reads and validates lists. */
export function generate(): GeneratedFiles {
  return {
    "core-wasm/display-list/generated/writer.ts": assemblyScriptWriter(),
    "core-wasm/display-list/generated/operations.ts": assemblyScriptReader(),
    "core-wasm/host/generated/display-list-writer.ts": typeScriptWriter(),
    "layers/generated/display-list-validator.ts": validator(),
  };
}
