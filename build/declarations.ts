import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { projectRoot } from "./project";

const RELATIVE_IMPORT = /from "(\.[^"]+)"/g;

/** Writes the declarations of the entries, and of the files that those name, below `folder`. */
export function writeDeclarations(entries: readonly string[], folder: string): void {
  const files = new Set(entries);
  for (const file of files) {
    const { outputText } = ts.transpileDeclaration(readFileSync(join(projectRoot, file), "utf8"), { fileName: file });
    for (const [, path] of outputText.matchAll(RELATIVE_IMPORT)) files.add(join(dirname(file), `${path}.ts`));
    const target = join(folder, file.replace(/\.ts$/, ".d.ts"));
    mkdirSync(dirname(target), { recursive: true });
    // Projects that resolve modules as Node does need the extension.
    writeFileSync(target, outputText.replace(RELATIVE_IMPORT, 'from "$1.js"'));
  }
}
