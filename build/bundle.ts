import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build, type Metafile } from "esbuild";
import { assemblyScriptPlugin } from "./assemblyscript";
import { assetPlugin, copyFonts } from "./assets";
import { writeChunks, writeEntries } from "./node-chunks";
import { writeNotices } from "./notices";
import { projectRoot } from "./project";
import { bundleRealms } from "./realms";

const DIST = join(projectRoot, "dist");

/** Names stay, for stack traces and profiles. Every script and asset lands in one folder. */
const COMMON: BuildOptions = {
  absWorkingDir: projectRoot,
  bundle: true,
  splitting: true,
  format: "esm",
  minifySyntax: !process.env.VITRINE_DEBUG,
  minifyWhitespace: !process.env.VITRINE_DEBUG,
  lineLimit: 500,
  legalComments: "none",
  assetNames: "[name]",
  plugins: [assemblyScriptPlugin(), assetPlugin()],
};

const NODE_ENTRIES = {
  vitrine: "shell/cli/main.node.ts",
  index: "shell/index.node.ts",
  "page-thread": "shell/node/page-thread.node.ts",
  "compositor-thread": "shell/node/compositor-thread.node.ts",
  "raster-thread": "shell/node/raster-thread.node.ts",
  "worker-thread": "shell/node/worker-thread.node.ts",
  "codec-thread": "shell/node/codec-thread.node.ts",
};

async function bundleForNode(): Promise<Metafile> {
  const { metafile, outputFiles } = await build({
    ...COMMON,
    entryPoints: NODE_ENTRIES,
    entryNames: "[name].chunk",
    chunkNames: "[name]-[hash].chunk",
    outdir: DIST,
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    external: ["koffi", "webgpu"],
    write: false,
    metafile: true,
  });
  mkdirSync(DIST, { recursive: true });
  await writeChunks(outputFiles, !process.env.VITRINE_DEBUG);
  await bundleRealms(DIST);
  copyFonts(join(DIST, "fonts"));
  await writeEntries(DIST, Object.keys(NODE_ENTRIES), metafile.outputs["dist/index.chunk.js"].exports);
  return metafile;
}

/** The browser's entry and its threads, with any further entries that share their code. */
export async function bundleForBrowser(folder: string, entries: Record<string, string>): Promise<Metafile> {
  const threads = ["page", "compositor", "raster"].map((name) => [
    `${name}-thread`,
    `shell/browser/${name}-thread.browser.ts`,
  ]);
  const { metafile } = await build({
    ...COMMON,
    entryPoints: { ...Object.fromEntries(threads), ...entries },
    outdir: folder,
    platform: "browser",
    target: "es2022",
    // Files for Node are imported on demand where the platform has no canvas, which is never here.
    external: ["*.node"],
    metafile: true,
  });
  await bundleRealms(folder);
  copyFonts(join(folder, "fonts"));
  return metafile;
}

/** A build with `VITRINE_DEBUG` set is for quick turns at the engine, and is for Node alone. */
export async function bundle(): Promise<void> {
  rmSync(DIST, { recursive: true, force: true });
  if (process.env.VITRINE_DEBUG) return void (await bundleForNode());
  const bundles = await Promise.all([
    bundleForNode(),
    bundleForBrowser(join(DIST, "browser"), { index: "shell/index.browser.ts" }),
  ]);
  writeNotices(bundles, join(DIST, "THIRD-PARTY-NOTICES.txt"));
  const { writeDeclarations } = await import("./declarations");
  writeDeclarations(["shell/index.node.ts", "shell/index.browser.ts"], join(DIST, "types"));
}
