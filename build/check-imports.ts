import { readFileSync } from "node:fs";
import { join } from "node:path";
import { findImportFaults, SOURCE_FOLDERS } from "./import-rules";
import { projectRoot, sourceFiles } from "./project";

const files = SOURCE_FOLDERS.flatMap(sourceFiles);
const faults = files.flatMap((file) => findImportFaults(file, readFileSync(join(projectRoot, file), "utf8")));
for (const fault of faults) console.error(fault);
console.log(`Checked the imports of ${files.length} files: ${faults.length} against the rules.`);
if (faults.length > 0) process.exitCode = 1;
