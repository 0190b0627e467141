import { type ChildProcess, type SpawnOptions, spawn } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { ENGINE_ENV, HEIGHT, WIDTH } from "./engines";

const SOCKET = "bench";
/** With the default repaint window, headless Weston tops out near 40 frames a second. */
const CONFIG = "[core]\nrepaint-window=16\n[shell]\npanel-position=none\nstartup-animation=none\n";

/** A private headless Weston, which counts the buffers that its clients attach. */
export class Weston {
  readonly scratch = mkdtempSync(join(tmpdir(), "vitrine-bench-"));
  frames = 0;
  readonly #processes: ChildProcess[] = [];
  readonly #env = {
    ...ENGINE_ENV,
    XDG_RUNTIME_DIR: this.scratch,
    WAYLAND_DISPLAY: SOCKET,
    COG_PLATFORM_WL_VIEW_FULLSCREEN: "1",
    COG_PLATFORM_WL_VIEW_WIDTH: String(WIDTH),
    COG_PLATFORM_WL_VIEW_HEIGHT: String(HEIGHT),
  };

  async start(): Promise<void> {
    const config = join(this.scratch, "weston.ini");
    writeFileSync(config, CONFIG);
    const size = [`--width=${WIDTH}`, `--height=${HEIGHT}`];
    const weston = this.launch(
      ["weston", "--backend=headless-backend.so", `--config=${config}`, `--socket=${SOCKET}`, "--idle-time=0", ...size],
      { env: { ...this.#env, WAYLAND_DEBUG: "server" }, stdio: ["ignore", "ignore", "pipe"] },
    );
    createInterface({ input: weston.stderr as Readable }).on("line", (line) => {
      if (/wl_surface[@#]\d+\.attach\(wl_buffer/.test(line)) this.frames++;
    });
    while (!existsSync(join(this.scratch, SOCKET))) {
      if (weston.exitCode !== null) throw new Error("Weston did not start");
      await sleep(50);
    }
    // Its own shell draws the desktop first.
    await sleep(500);
  }

  /** In a process group of its own, which ends with Weston. */
  launch([program, ...args]: readonly string[], options: SpawnOptions = {}): ChildProcess {
    const child = spawn(program, args, { env: this.#env, detached: true, stdio: "ignore", ...options });
    this.#processes.unshift(child);
    return child;
  }

  async close(): Promise<void> {
    for (const { pid, exitCode } of this.#processes) if (pid && exitCode === null) process.kill(-pid, "SIGKILL");
    await sleep(200);
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}
