import { spawnSync } from "node:child_process";
import { projectRoot } from "../build/project";

/** The files of each fuzzer, and a pattern for the names of its properties. */
const FUZZERS: Record<string, readonly [files: string, tests: string]> = {
  css: [
    "tests/document/css/rules/random-sheets tests/document/css/properties/random-values",
    "^(any text is a style sheet|the text of any declarations|any value is refused)",
  ],
  selectors: ["tests/document/css/rules/random-sheets", "^any selector"],
  paths: ["tests/document/svg/path-data", "^any "],
  commits: ["tests/layers/commit/validation", "^a damaged commit"],
  configuration: ["tests/shell/cli/settings", "^any "],
  layout: ["tests/core-wasm/random-trees", "."],
  store: ["tests/shell/store/data-folder", "^any "],
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(FUZZERS);
const unknown = names.find((name) => !Object.hasOwn(FUZZERS, name));
if (unknown) {
  console.error(`There is no fuzzer ${unknown}. There are: ${Object.keys(FUZZERS).join(", ")}`);
  process.exit(2);
}

const env = { FUZZ_SECONDS: "10", ...process.env };
const failed = names.filter((name) => {
  const [files, tests] = FUZZERS[name];
  console.log(`Fuzzing ${name}, ${env.FUZZ_SECONDS} s for each property`);
  const args = ["node_modules/vitest/vitest.mjs", "run", ...files.split(" "), "-t", tests, "--no-file-parallelism"];
  return spawnSync(process.execPath, args, { cwd: projectRoot, env, stdio: "inherit" }).status !== 0;
});
if (failed.length > 0) console.error(`Failed: ${failed.join(", ")}`);
process.exitCode = failed.length > 0 ? 1 : 0;
