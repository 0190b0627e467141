import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Plugin } from "esbuild";
import { BUNDLED_FONT_LICENCES, BUNDLED_FONT_SOURCES } from "../document/text/fonts/bundled-fonts";
import { projectRoot } from "./project";

/** Makes `import path from "asset:package/file"` copy that file and give its path beside the bundle. */
export function assetPlugin(): Plugin {
  return {
    name: "asset",
    setup(build): void {
      build.onResolve({ filter: /^asset:/ }, ({ path }) => ({
        path: `node_modules/${path.slice(6)}`,
        namespace: "asset",
      }));
      build.onLoad({ filter: /./, namespace: "asset" }, ({ path }) => ({
        contents: readFileSync(join(projectRoot, path)),
        loader: "file",
      }));
    },
  };
}

export function copyFonts(folder: string): void {
  const fonts = BUNDLED_FONT_SOURCES.map((source) => [basename(source), source]);
  mkdirSync(folder, { recursive: true });
  for (const [name, source] of [...fonts, ...Object.entries(BUNDLED_FONT_LICENCES)]) {
    copyFileSync(join(projectRoot, "node_modules", source), join(folder, name));
  }
}
