import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { projectRoot } from "./project";

const CORE = "document/script/host/core.ts";

/** Modules with no state and no class whose identity matters, of which a realm may have its own copy. */
const COPYABLE =
  /^(document\/(script\/|loading\/(urls|data-url|content-type|diagnostics|limits)|dom\/(limits|namespaces|microsyntaxes)|css\/syntax\/ascii)|layers\/animation\/timing|.*node_modules\/gl-matrix\/|core:)/;

/** Taken before any script of the page can give these names another meaning. */
const INTRINSICS =
  "Array, Boolean, Date, Error, JSON, Map, Math, Number, Object, Promise, Proxy, Reflect, RegExp, Set, String, Symbol, WeakMap, WeakSet";

/**
 * The Web APIs are evaluated inside each page's realm, so that their arrays, promises and errors are the page's own.
 * Each bundle is one function expression, from a `RealmHost` to the entry's exports.
 */
export async function bundleRealms(folder: string): Promise<void> {
  const { metafile } = await build({
    absWorkingDir: projectRoot,
    entryPoints: ["document/script/window-realm.ts", "document/script/worker-realm.ts"],
    outdir: folder,
    bundle: true,
    format: "iife",
    globalName: "entry",
    target: "es2022",
    minifySyntax: !process.env.VITRINE_DEBUG,
    minifyWhitespace: !process.env.VITRINE_DEBUG,
    lineLimit: 500,
    banner: { js: `(function (realmHost) { "use strict"; const { ${INTRINSICS} } = globalThis;` },
    footer: { js: "return entry; })" },
    plugins: [corePlugin()],
    metafile: true,
  });
  const copied = Object.keys(metafile.inputs).find((file) => !COPYABLE.test(file));
  if (copied) throw new Error(`The Web APIs import ${copied}, which they must reach through ${CORE}`);
}

/** Binds the engine's exports to those that the host passes in. */
function corePlugin(): Plugin {
  return {
    name: "core",
    setup(plugin): void {
      plugin.onResolve({ filter: /\/host\/core$/ }, () => ({ path: "core", namespace: "core" }));
      plugin.onLoad({ filter: /./, namespace: "core" }, async () => {
        const { metafile } = await build({
          entryPoints: [join(projectRoot, CORE)],
          format: "esm",
          write: false,
          metafile: true,
        });
        return {
          contents: `export const { ${Object.values(metafile.outputs)[0].exports.join(", ")} } = realmHost.core;`,
        };
      });
    },
  };
}
