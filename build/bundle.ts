import { build } from "esbuild";
import { assemblyScriptPlugin } from "./assemblyscript";
import { projectRoot } from "./project";

export async function bundle(): Promise<void> {
  await build({
    absWorkingDir: projectRoot,
    entryPoints: { modules: "shell/modules.ts" },
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    assetNames: "[name]",
    plugins: [assemblyScriptPlugin()],
  });
}
