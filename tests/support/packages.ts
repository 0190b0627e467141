import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { projectRoot } from "../../build/project";

/** Installs packages, each `name@version`, in a cache folder that later runs reuse, and gives that folder. */
export function installPackages(...packages: string[]): string {
  const folder = join(projectRoot, "node_modules/.cache/vitrine/packages", packages.join("+").replaceAll("/", "-"));
  if (!existsSync(join(folder, "package-lock.json"))) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), "{}");
    execFileSync("npm", ["install", "--ignore-scripts", "--no-audit", "--no-fund", ...packages], { cwd: folder });
  }
  return folder;
}
