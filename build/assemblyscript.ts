import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import type { Plugin } from "esbuild";
import { projectRoot } from "./project";

const CACHE = join(projectRoot, "node_modules/.cache/vitrine");
const COMPILER = join(projectRoot, "node_modules/assemblyscript/bin/asc.js");
const RELEASE_FLAGS = ["-O3", "--noAssert"];
const DEBUG_FLAGS = ["--debug"];

/** The target `raster-unshared` is built from `core-wasm/raster.ts`. */
function entryOf(target: string): string {
  return join(projectRoot, "core-wasm", `${target.split("-")[0]}.ts`);
}

function collectSources(file: string, sources: Map<string, string>): Map<string, string> {
  if (sources.has(file) || !existsSync(file)) return sources;
  const source = readFileSync(file, "utf8");
  sources.set(file, source);
  for (const [, path] of source.matchAll(/from "(\.[^"]+)"/g))
    collectSources(join(dirname(file), `${path}.ts`), sources);
  return sources;
}

function cacheFileFor(target: string, flags: string[]): string {
  const hash = createHash("sha256").update(flags.join());
  for (const file of ["asconfig.json", "node_modules/assemblyscript/package.json"]) {
    hash.update(readFileSync(join(projectRoot, file)));
  }
  for (const source of collectSources(entryOf(target), new Map()).values()) hash.update(source);
  return join(CACHE, `${target}-${hash.digest("hex").slice(0, 16)}.wasm`);
}

/** In a process of its own, so that targets compile side by side. Without the Node flag, asc starts yet another. */
async function runCompiler(args: string[]): Promise<void> {
  await promisify(execFile)(process.execPath, ["--enable-source-maps", COMPILER, ...args], { cwd: projectRoot });
}

/** `VITRINE_DEBUG` keeps names and assertions, and skips the optimizer. `VITRINE_PROFILE` keeps only the names. */
function chooseFlags(): string[] {
  if (process.env.VITRINE_DEBUG) return DEBUG_FLAGS;
  return process.env.VITRINE_PROFILE ? [...RELEASE_FLAGS, ...DEBUG_FLAGS] : RELEASE_FLAGS;
}

/** Compiles a target of `asconfig.json`. */
async function compile(target: string): Promise<Uint8Array> {
  const flags = chooseFlags();
  const cached = cacheFileFor(target, flags);
  if (!existsSync(cached)) {
    const unfinished = `${cached}.${process.pid}.wasm`;
    await runCompiler([entryOf(target), "--target", target, "--outFile", unfinished, ...flags]);
    renameSync(unfinished, cached);
  }
  return readFileSync(cached);
}

/** The bundles for Node and for browsers are made side by side, and share their modules. */
const compiled = new Map<string, Promise<Uint8Array>>();

function compileOnce(target: string): Promise<Uint8Array> {
  const module = compiled.get(target) ?? compile(target);
  compiled.set(target, module);
  return module;
}

/** Makes `import path from "wasm:tree"` compile that target and give the path of `tree.wasm` beside the bundle. */
export function assemblyScriptPlugin(): Plugin {
  return {
    name: "assemblyscript",
    setup(build): void {
      build.onResolve({ filter: /^wasm:/ }, ({ path }) => ({ path: `${path.slice(5)}.wasm`, namespace: "wasm" }));
      build.onLoad({ filter: /./, namespace: "wasm" }, async ({ path }) => ({
        contents: await compileOnce(path.replace(".wasm", "")),
        loader: "file",
      }));
    },
  };
}
