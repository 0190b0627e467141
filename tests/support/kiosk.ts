import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { builtPath } from "../../build/built";
import { sendControl } from "../../shell/kiosk/control-socket.node";
import { vitrine } from "./command";
import { makeFolder } from "./folder";
import { Picture } from "./picture";

/** For `expect.poll`: long enough for the slowest machine, since a test that passes never waits it out. */
export const PATIENCE = { timeout: 45_000, interval: 50 };

/** A `vitrine run` that ends with the test, and has a control socket of its own. */
export class RunningKiosk {
  readonly socket = join(makeFolder(), "control");
  readonly process: ChildProcess;
  /** Its exit status, once its output is complete. */
  readonly ended: Promise<number | null>;
  stderr = "";

  constructor(args: string[], cwd?: string, env: NodeJS.ProcessEnv = {}) {
    this.process = spawn(process.execPath, [builtPath("vitrine.cjs"), "run", ...args], {
      cwd,
      env: { ...process.env, VITRINE_DEBUG: "", VITRINE_SOCKET: this.socket, ...env },
      stdio: ["ignore", "ignore", "pipe"],
    });
    this.process.stderr?.on("data", (text) => {
      this.stderr += text;
    });
    this.ended = once(this.process, "close").then(([status]) => status);
    onTestFinished(() => void this.process.kill("SIGKILL"));
  }

  /** Without the command line, which would start a process each time. */
  send(command: string, argument?: string): Promise<unknown> {
    return sendControl(this.socket, { command, argument });
  }

  async screenshot(): Promise<Picture> {
    return Picture.fromPng(Buffer.from(String(await this.send("screenshot")), "base64"));
  }

  /** Waits until the page's top left pixel has this colour. */
  async shows(color: string): Promise<void> {
    const seen = () =>
      this.screenshot().then(
        (picture) => picture.at(0, 0),
        (error) => `${error}\n${this.stderr}`,
      );
    await expect.poll(seen, PATIENCE).toBe(color);
  }

  async says(text: string | RegExp): Promise<void> {
    await expect.poll(() => this.stderr, PATIENCE).toMatch(text);
  }
}

/** What `vitrine render` draws. */
export async function rendered(page: string, size: string, ...more: string[]): Promise<Picture> {
  const file = join(makeFolder(), "page.png");
  const { status, stderr } = await vitrine(["render", page, "--size", size, "-o", file, ...more]);
  expect(status, stderr).toBe(0);
  return Picture.fromPng(readFileSync(file));
}
