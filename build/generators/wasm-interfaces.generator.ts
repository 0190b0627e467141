import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { GeneratedFiles } from "../generate";
import { projectRoot, sourceFiles } from "../project";

const SIGNATURE = /(\/\*\*(?:(?!\*\/)[\s\S])*\*\/\s*)?export (?:declare )?function (\w+)\(([^)]*)\): (\w+)/g;

function methodsOf(file: string, booleanResult: string): string[] {
  const source = readFileSync(join(projectRoot, file), "utf8");
  return [...source.matchAll(SIGNATURE)].map(([, comment = "", name, parameters, result]) => {
    const typed = parameters.replace(/: (\w+)/g, (_, type) => (type === "bool" ? ": boolean | number" : ": number"));
    const returned = result === "void" ? "void" : result === "bool" ? booleanResult : "number";
    return `  ${comment}${name}(${typed}): ${returned};`;
  });
}

function interfacesOf(module: string, files: string[]): string {
  const members = (name: string, booleanResult: string): string =>
    files
      .filter((file) => file.endsWith(`/${name}.ts`))
      .flatMap((file) => methodsOf(file, booleanResult))
      .join("\n");
  return `export interface ${module}Exports {\n${members("exports", "number")}\n}

export interface ${module}Imports {\n${members("imports", "boolean")}\n}\n`;
}

/** Types both modules' boundaries for TypeScript from their `exports.ts` and `imports.ts` files. */
export function generate(): GeneratedFiles {
  const files = sourceFiles("core-wasm");
  const isRaster = (file: string): boolean => file.startsWith("core-wasm/raster/");
  return {
    "core-wasm/host/generated/tree-interface.ts": interfacesOf(
      "Tree",
      files.filter((file) => !isRaster(file)),
    ),
    "core-wasm/host/generated/raster-interface.ts": interfacesOf("Raster", files.filter(isRaster)),
  };
}
