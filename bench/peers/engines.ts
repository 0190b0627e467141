import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { builtPath } from "../../build/built";

export const [WIDTH, HEIGHT] = [1920, 1080];

export interface Engine {
  readonly name: "Vitrine" | "Chromium" | "WPE";
  /** Shows `url` full-screen on Wayland, and keeps its files in `scratch`. */
  command(url: string, scratch: string): string[];
}

/** With no GPU and no traffic of its own. */
export const CHROMIUM_FLAGS = [
  "--disable-gpu",
  "--no-first-run",
  "--disable-quic",
  "--disable-sync",
  "--disable-background-networking",
  "--disable-component-update",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

/** Node parses extra certificates as it starts. The peers do not, and a device seldom has any. */
export const ENGINE_ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

const VITRINE_FLAGS = ["--backend", "wayland", "--size", `${WIDTH}x${HEIGHT}`, "--trust"];

const ENGINES: readonly Engine[] = [
  { name: "Vitrine", command: (url) => [process.execPath, builtPath("vitrine.cjs"), "run", url, ...VITRINE_FLAGS] },
  {
    name: "Chromium",
    command: (url, scratch) => [
      "chromium",
      "--ozone-platform=wayland",
      "--kiosk",
      `--user-data-dir=${scratch}/profile`,
      ...CHROMIUM_FLAGS,
      url,
    ],
  },
  { name: "WPE", command: (url) => ["cog", "--platform=wl", url] },
];

export function findProgram(name: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

export function installedEngines(): Engine[] {
  return ENGINES.filter((engine) => engine.name === "Vitrine" || findProgram(engine.command("", "")[0]));
}
