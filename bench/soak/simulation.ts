import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { type Sample, type Series, sampleProcess } from "./samples";

/** A step moves the clock on and draws a frame. */
export const SIMULATIONS = {
  page: { name: "One page", stepsPerHour: 30, stepsPerSample: 4 },
  reloads: { name: "Reloads", stepsPerHour: 1000 / 24, stepsPerSample: 4 },
};

export type Kind = keyof typeof SIMULATIONS;

/** What drive.js is told. */
export type Script = (typeof SIMULATIONS)[Kind] & { kind: Kind; page: string; hours: number };

/** In a process of its own, on the manual clock. */
export async function simulate(kind: Kind, page: string, hours: number): Promise<Series> {
  const script: Script = { ...SIMULATIONS[kind], kind, page, hours };
  const child = fork(join(import.meta.dirname, "drive.js"), [JSON.stringify(script)], { execArgv: [] });
  const samples: Sample[] = [];
  child.on("message", (time: number) => {
    samples.push(sampleProcess(child.pid, time));
    child.send("go on");
  });
  const [status, signal] = await once(child, "exit");
  if (status !== 0) throw new Error(`the simulation of ${kind} ended with ${signal ?? `status ${status}`}`);
  return { name: script.name, timeUnit: "simulated hours", samples };
}
