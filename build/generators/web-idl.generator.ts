import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { GeneratedFiles } from "../generate";
import { projectRoot, sourceFiles } from "../project";
import { describeInterface } from "./web-idl/glue";
import { readIdl } from "./web-idl/specifications";

/** Turns the Web IDL into the table of glue that document/script/bindings applies. */
export function generate(): GeneratedFiles {
  const idl = readIdl();
  const words = wordsInSources();
  const used = [...idl.interfaces.values()].filter(({ name }) => words.has(name));
  const mixins = new Set(used.flatMap(({ includes }) => includes.flatMap((name) => idl.interfaces.get(name) ?? [])));
  const table = Object.fromEntries([...used, ...mixins].map((one) => [one.name, describeInterface(one, idl, words)]));
  return {
    "document/script/bindings/generated/idl.ts": `import type { InterfaceGlue } from "../glue";

export const IDL: Record<string, InterfaceGlue> = JSON.parse(${JSON.stringify(JSON.stringify(table))});
`,
  };
}

/** What the sources never name is not implemented, and needs no row. */
function wordsInSources(): Set<string> {
  const files = sourceFiles("document").filter((file) => /^document\/(script|canvas)\/(?!.*generated)/.test(file));
  return new Set(files.flatMap((file) => readFileSync(join(projectRoot, file), "utf8").match(/\w+/g) ?? []));
}
