import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { projectRoot } from "../../build/project";
import { printTable } from "../print-table";
import { growthOf, MAX_GROWTH_MB } from "./growth";
import { runLive } from "./live";
import { plotMemory } from "./plot";
import type { Series } from "./samples";
import { type Kind, SIMULATIONS, simulate } from "./simulation";
import { serveSite } from "./site";

const USAGE = `Usage: npm run soak -- [page | reloads]... [--hours N] [--only WORKLOAD]... [--plot FILE.svg]
       npm run soak -- --live MINUTES [PAGE]... [--size WxH] [--plot FILE.svg]`;
const SCENES = ["menu", "departures", "carousel", "dashboard", "sprites", "harbour"];

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    hours: { type: "string", default: "24" },
    only: { type: "string", multiple: true, default: [] },
    live: { type: "string" },
    size: { type: "string", default: "1280x720" },
    plot: { type: "string", default: "soak.svg" },
  },
});

function refuse(): never {
  console.error(USAGE);
  process.exit(2);
}

async function runSimulations(hours: number): Promise<Series[]> {
  const kinds = positionals.length > 0 ? positionals : Object.keys(SIMULATIONS);
  if (!(hours > 0) || !kinds.every((kind) => Object.hasOwn(SIMULATIONS, kind))) refuse();
  const page = `${await serveSite()}/sign.html?${new URLSearchParams(options.only.map((name) => ["only", name]))}`;
  return Promise.all(kinds.map((kind) => simulate(kind as Kind, page, hours)));
}

function runPages(minutes: number): Promise<Series[]> {
  if (!(minutes > 0)) refuse();
  const pages =
    positionals.length > 0 ? positionals : SCENES.map((name) => join(projectRoot, `demo/pages/${name}.html`));
  return Promise.all(pages.map((page) => runLive(page, minutes, options.size)));
}

const all = await (options.live === undefined ? runSimulations(Number(options.hours)) : runPages(Number(options.live)));
const growths = all.map(({ samples }) => growthOf(samples));
printTable(
  ["", "MB after warm-up", "MB at the end", "growth", "descriptors", "threads", ""],
  growths.map(({ before, after, isWithinBounds }, index) => [
    all[index].name,
    ...[before.megabytes, after.megabytes, after.megabytes - before.megabytes].map((size) => size.toFixed(1)),
    `${before.descriptors} → ${after.descriptors}`,
    `${before.threads} → ${after.threads}`,
    isWithinBounds ? "ok" : "GREW",
  ]),
);
writeFileSync(options.plot, plotMemory(all));
console.log(`The plot is in ${options.plot}`);
if (growths.some(({ isWithinBounds }) => !isWithinBounds)) {
  console.error(`Memory must grow less than ${MAX_GROWTH_MB} MB, and descriptors and threads not at all`);
  process.exitCode = 1;
}
