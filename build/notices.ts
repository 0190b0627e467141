import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Metafile } from "esbuild";
import { projectRoot } from "./project";

const PACKAGE_FOLDER = /node_modules\/(?:.*node_modules\/)?(?:@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

/** Its runtime and standard library are compiled into the WebAssembly modules. */
const COMPILED_IN = ["node_modules/assemblyscript"];

/** Writes the licence of each package that the bundles hold a part of. */
export function writeNotices(bundles: readonly Metafile[], file: string): void {
  const inputs = bundles.flatMap(({ outputs }) => Object.values(outputs)).flatMap(({ inputs }) => Object.keys(inputs));
  const folders = new Set([...COMPILED_IN, ...inputs.flatMap((input) => PACKAGE_FOLDER.exec(input) ?? [])]);
  const notices = [...folders].sort().map((folder) => noticeOf(join(projectRoot, folder)));
  const introduction = "Vitrine includes parts of the packages below. The licences of its fonts are in fonts/.";
  writeFileSync(file, `${[introduction, ...notices].join(`\n\n${"=".repeat(80)}\n`)}\n`);
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = [folder, join(folder, "codec")]
    .filter((place) => existsSync(place))
    .flatMap((place) =>
      readdirSync(place)
        .filter((entry) => LICENCE_FILE.test(entry))
        .map((entry) => join(place, entry)),
    )
    .map((path) => readFileSync(path, "utf8").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}
