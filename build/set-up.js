// Installs and builds where that is needed, so that every npm script works on a fresh clone. It can use nothing
// but Node. With --rebuild it builds in any case, and with --release a debug build does not count.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const STAMP = join(ROOT, "dist/.sources");
const DEBUG_MARK = ", for debugging";
const SOURCE_FOLDERS = ["build", "compositor", "core-wasm", "document", "layers", "platform-backends", "shell"];
const SOURCE_FILES = ["asconfig.json", "package.json"];

/** @param {string} path */
function readJson(path) {
  return existsSync(join(ROOT, path)) ? JSON.parse(readFileSync(join(ROOT, path), "utf8")) : null;
}

function isInstalled() {
  const { packages } = readJson("package-lock.json");
  const { dependencies, devDependencies } = readJson("package.json");
  return Object.keys({ ...dependencies, ...devDependencies }).every(
    (name) => readJson(`node_modules/${name}/package.json`)?.version === packages[`node_modules/${name}`]?.version,
  );
}

/** Changes whenever a source does. */
function describeSources() {
  const files = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
  );
  const times = [...SOURCE_FILES, ...files]
    .filter((file) => file.includes(".") && !file.includes("generated"))
    .map((file) => statSync(join(ROOT, file)).mtimeMs);
  return `${times.length} files, the newest from ${Math.max(...times)}`;
}

/**
 * Its output goes to standard error, since the script that follows may print results.
 * @param {string} doing
 * @param {string} command
 */
function step(doing, command) {
  console.error(`${doing}…`);
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (!isInstalled()) {
  step(
    "Installing the dependencies",
    "npm install --include=dev --no-save --ignore-scripts --no-audit --no-fund --global=false",
  );
}

const sources = describeSources();
const usable = process.argv.includes("--release") ? [sources] : [sources, sources + DEBUG_MARK];
if (process.argv.includes("--rebuild") || !existsSync(STAMP) || !usable.includes(readFileSync(STAMP, "utf8"))) {
  step("Building", `"${process.execPath}" --import tsx build/build.ts`);
  writeFileSync(STAMP, process.env.VITRINE_DEBUG ? sources + DEBUG_MARK : sources);
}
