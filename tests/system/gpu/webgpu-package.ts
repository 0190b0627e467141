import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { run } from "../../support/command";

/** tests/system/vitest.config.ts names the folder, after the package and its version. */
const FOLDER = dirname(process.env.NODE_PATH ?? "");
const PACKAGE = basename(FOLDER);

/** It is optional and large, so it is no dependency of the project. */
export async function installWebGpu(): Promise<void> {
  if (existsSync(join(FOLDER, "node_modules/webgpu/package.json"))) return;
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, "package.json"), "{}");
  const { status, stderr } = await run(
    "npm",
    ["install", "--ignore-scripts", "--no-audit", "--no-fund", PACKAGE],
    FOLDER,
  );
  if (status !== 0) throw new Error(`${PACKAGE} cannot be installed: ${stderr}`);
}
