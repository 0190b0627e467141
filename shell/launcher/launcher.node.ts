// Every entry of the Node build starts here. Node 20 keeps no compiled code for its modules, and its ES module loader
// takes each thread longer to start than all of this, so the build makes each chunk a function and this file links them.

import { join } from "node:path";
import type { Script } from "node:vm";
import { CodeCache } from "./code-cache.node";

/** What a chunk sees as `launcher`. */
export interface Launcher {
  /** Stands for `import.meta.url`. */
  readonly url: string;
  /** A script of the build, with the name that it gets in stack traces. */
  compile(file: string, name?: string): Script;
  /** Stands for `import()`. */
  load(specifier: string): Promise<unknown>;
}

type Chunk = (module: { exports: unknown }, require: (specifier: string) => unknown, launcher: Launcher) => void;

/** Runs the chunk `entry` of the build whose id is `build`, and gives its exports. */
export function launch(entry: string, build: string): unknown {
  const cache = new CodeCache(cacheFolderOf(build), entry);
  const modules = new Map<string, { exports: unknown }>();
  const isChunk = (specifier: string): boolean => specifier.startsWith("./");

  const launcher: Launcher = {
    url: process.getBuiltinModule("node:url").pathToFileURL(__filename).href,
    compile: (file, name) => cache.compile(join(__dirname, file), name),
    load: async (specifier) =>
      isChunk(specifier) || specifier.startsWith("node:") ? link(specifier) : import(specifier),
  };
  const link = (specifier: string): unknown => {
    if (!isChunk(specifier)) return require(specifier);
    let module = modules.get(specifier);
    if (!module) {
      module = { exports: {} };
      modules.set(specifier, module);
      (launcher.compile(specifier).runInThisContext() as Chunk)(module, link, launcher);
    }
    return module.exports;
  };
  return link(`./${entry}.chunk.js`);
}

function cacheFolderOf(build: string): string | null {
  const { NODE_DISABLE_COMPILE_CACHE, XDG_CACHE_HOME, HOME } = process.env;
  const caches = XDG_CACHE_HOME || (HOME && join(HOME, ".cache"));
  if (NODE_DISABLE_COMPILE_CACHE || !caches) return null;
  return join(caches, "vitrine", "code", `${build}-${process.version}-${process.arch}`);
}
