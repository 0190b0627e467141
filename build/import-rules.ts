import { posix } from "node:path";

/** What each folder may import beside itself, as the start of a path. */
const ALLOWED: Readonly<Record<string, readonly string[]>> = {
  shell: ["document/", "compositor/", "platform-backends/", "layers/", "package.json"],
  document: ["core-wasm/", "layers/"],
  compositor: ["core-wasm/", "layers/", "platform-backends/backend"],
  "platform-backends": ["layers/input", "layers/clock"],
  layers: [],
  "core-wasm": [],
};

export const SOURCE_FOLDERS: readonly string[] = Object.keys(ALLOWED);

const SCRIPTS = "document/script/";
const IMPORT = /(?:\bfrom |^import |\bimport\()"([^"\s]+)"/gm;
/** Lets a file that runs everywhere reach a platform's own, when it finds itself there. */
const DYNAMIC = "import(";

/** One line for each import of a source file that runs against the architecture. */
export function findImportFaults(file: string, source: string): string[] {
  return [...source.matchAll(IMPORT)].flatMap(([statement, specifier]) => {
    const fault = directionFault(file, specifier) ?? platformFault(file, specifier, statement.startsWith(DYNAMIC));
    return fault ? [`${file} imports ${specifier}, but ${fault}`] : [];
  });
}

function directionFault(file: string, specifier: string): string | null {
  const folder = file.split("/")[0];
  if (/^(wasm|asset):/.test(specifier) && folder !== "shell") return "only shell/ knows where the build's files are";
  if (!specifier.startsWith(".")) return null;
  const target = posix.join(posix.dirname(file), specifier);
  if (folder === "document" && target.startsWith(SCRIPTS) && !file.startsWith(SCRIPTS))
    return "the core never imports the Web APIs";
  const isAllowed = [`${folder}/`, ...ALLOWED[folder]].some((start) => target.startsWith(start));
  return isAllowed ? null : `${folder}/ may not import ${target.split("/")[0]}/`;
}

function platformFault(file: string, specifier: string, isDynamic: boolean): string | null {
  const isNodeModule = specifier.startsWith("node:");
  const platform = isNodeModule ? "node" : /\.(node|browser)$/.exec(specifier)?.[1];
  if (!platform || file.endsWith(`.${platform}.ts`) || (isDynamic && !isNodeModule)) return null;
  return `its name does not end in .${platform}.ts`;
}
