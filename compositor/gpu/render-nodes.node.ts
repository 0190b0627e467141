import { existsSync, readdirSync } from "node:fs";

const DEVICES = "/dev/dri";

/** Linux tells of a missing GPU for free, while asking its driver would load an emulator of a hundred megabytes. */
export function requireGpuHardware(): void {
  if (process.platform !== "linux") return;
  if (existsSync(DEVICES) && readdirSync(DEVICES).some((name) => name.startsWith("renderD"))) return;
  throw new Error(`there is no GPU: ${DEVICES} has no render node`);
}
