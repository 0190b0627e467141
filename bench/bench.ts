import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { projectRoot } from "../build/project";
import { benchKernels } from "./kernels/kernels";
import { benchPages } from "./pages";
import { compareBatches } from "./peers/batch";
import { compareEngines } from "./peers/compare";
import { benchScaling } from "./scaling";
import { benchThreads } from "./threads";

const SCENES = ["menu", "departures", "carousel", "dashboard", "sprites", "directory"];
const UNTUNED = join(projectRoot, "bench/untuned");

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "3" },
    scenes: { type: "string", default: join(projectRoot, "demo/pages") },
    sites: { type: "string", default: join(projectRoot, "bench/peers/sites.tsv") },
    plot: { type: "string" },
  },
});
const rounds = Number(options.rounds);

const PARTS: Record<string, () => unknown> = {
  stages: benchPages,
  kernels: benchKernels,
  scaling: () => benchScaling(rounds),
  threads: () => benchThreads(rounds),
  scenes: () =>
    compareEngines(
      SCENES.map((name) => join(options.scenes, `${name}.html`)),
      rounds,
      options.plot,
    ),
  untuned: () =>
    compareEngines(
      readdirSync(UNTUNED).map((file) => join(UNTUNED, file)),
      rounds,
    ),
  batch: () => compareBatches(options.sites, rounds),
};

if (!(rounds >= 1) || positionals.some((name) => !Object.hasOwn(PARTS, name))) {
  const parts = Object.keys(PARTS).join(" | ");
  console.error(`Usage: npm run bench -- [${parts}]... [--rounds N] [--scenes DIR] [--sites FILE] [--plot FILE.svg]`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}\n`);
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) await PARTS[name]();
