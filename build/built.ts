import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { projectRoot } from "./project";

/** A file of the build. */
export function builtPath(name: string): string {
  return join(projectRoot, "dist", name);
}

/** The package's API. Its threads start from the bundle's scripts, so it cannot run from source. */
export function importVitrine(): Promise<typeof import("../shell/index.node")> {
  return import(pathToFileURL(builtPath("index.js")).href);
}
