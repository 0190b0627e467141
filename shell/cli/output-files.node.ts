import { mkdirSync, writeFileSync } from "node:fs";
import { describeSystemError } from "../loading/system-errors.node";

export function writeOutput(file: string, content: string | Uint8Array): void {
  writing(file, () => writeFileSync(file, content));
}

/** `purpose` is the path that an error names. */
export function makeFolder(folder: string, purpose = folder): void {
  writing(purpose, () => mkdirSync(folder, { recursive: true }));
}

function writing(path: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    throw new Error(`Cannot write ${path}: ${describeSystemError(error)}`);
  }
}
