// Draws the page that it is given, and prints the milliseconds that took and the process's peak memory in megabytes.
// It runs on Node alone, since a loader would add to both.
import { readFileSync } from "node:fs";
import { createView } from "vitrine";

/** On Linux `maxRSS` starts at the parent's size. */
function peakKilobytes() {
  if (process.platform !== "linux") return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s+(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))?.[1]);
}

const view = createView();
await view.load(process.argv[2]);
await view.screenshot();
console.log(JSON.stringify([performance.now(), peakKilobytes() / 1024]));
await view.close();
