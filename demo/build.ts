import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { bundleForBrowser } from "../build/bundle";
import { writeNotices } from "../build/notices";
import { projectRoot } from "../build/project";

const STATIC_FILES = ["index.html", "demo.css", "mark.svg", "pages"];

/** Makes a folder that any web server can serve, from any path. */
export async function buildDemo(folder: string): Promise<void> {
  rmSync(folder, { recursive: true, force: true });
  const bundle = await bundleForBrowser(folder, { demo: "demo/app/main.ts" });
  writeNotices([bundle], join(folder, "THIRD-PARTY-NOTICES.txt"));
  for (const name of STATIC_FILES) cpSync(join(projectRoot, "demo", name), join(folder, name), { recursive: true });
}
