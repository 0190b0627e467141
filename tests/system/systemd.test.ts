import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { makeFolder } from "../support/folder";
import { PATIENCE, RunningKiosk } from "../support/kiosk";

test("a service manager hears that the kiosk is ready, and then again and again that it is well", async () => {
  const folder = makeFolder({ "index.html": "<script></script>" });
  const socket = join(folder, "notify");
  const manager = spawn("socat", ["-u", `UNIX-RECV:${socket}`, "STDOUT"]);
  onTestFinished(() => void manager.kill());
  let heard = "";
  manager.stdout.on("data", (text) => {
    heard += text;
  });
  await expect.poll(() => existsSync(socket), PATIENCE).toBe(true);
  new RunningKiosk([".", "--backend", "headless", "--size", "32x32", "--trust"], folder, { NOTIFY_SOCKET: socket });
  await expect.poll(() => heard, PATIENCE).toMatch(/READY=1(WATCHDOG=1){2}/);
});
