import { spawn } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { run } from "./command";
import { makeFolder } from "./folder";
import { PATIENCE } from "./kiosk";
import { Picture } from "./picture";

export const WESTON_INI = "[shell]\npanel-position=none\nstartup-animation=none\nclose-animation=none\n";

/** A headless Weston (Debian: weston) that ends with the test. */
export async function startWeston(width: number, height: number, scale = 1) {
  const folder = makeFolder({ "weston.ini": WESTON_INI });
  const env = { XDG_RUNTIME_DIR: folder, WAYLAND_DISPLAY: "test" };
  const flags = ["--backend=headless-backend.so", "--use-pixman", "--debug", "--idle-time=0", "--socket=test"];
  const size = [`--width=${width}`, `--height=${height}`, `--scale=${scale}`, `--config=${join(folder, "weston.ini")}`];
  const weston = spawn("weston", [...flags, ...size], { env: { ...process.env, ...env }, stdio: "ignore" });
  onTestFinished(() => void weston.kill());
  await expect.poll(() => existsSync(join(folder, "test")), PATIENCE).toBe(true);

  async function screenshot(): Promise<Picture> {
    const pictures = makeFolder();
    await run("weston-screenshooter", [], pictures, env);
    return Picture.fromPng(readFileSync(join(pictures, readdirSync(pictures)[0])));
  }
  return { env, screenshot, stop: () => weston.kill() };
}
