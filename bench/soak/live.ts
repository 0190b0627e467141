import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { builtPath } from "../../build/built";
import { type Sample, type Series, sampleProcess } from "./samples";

const SAMPLES = 240;

/** Shows a page as a kiosk would, in real time. */
export async function runLive(page: string, minutes: number, size: string): Promise<Series> {
  const folder = await mkdtemp(join(tmpdir(), "vitrine-soak-"));
  const flags = ["--backend", "headless", "--trust", "--size", size, "--socket", join(folder, "control")];
  const child = spawn(process.execPath, [builtPath("vitrine.cjs"), "run", page, ...flags], { stdio: "inherit" });
  const ended = once(child, "exit");
  const samples: Sample[] = [];
  try {
    for (let count = 1; count <= SAMPLES; count++) {
      await sleep((minutes * 60_000) / SAMPLES);
      if (child.exitCode !== null || child.signalCode) throw new Error(`the run of ${page} ended early`);
      samples.push(sampleProcess(child.pid, (minutes * count) / SAMPLES));
    }
  } finally {
    child.kill();
    await ended;
    await rm(folder, { recursive: true });
  }
  return { name: basename(page, ".html"), timeUnit: "minutes", samples };
}
