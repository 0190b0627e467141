import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { importVitrine } from "../build/built";
import { projectRoot } from "../build/project";
import { printTable } from "./print-table";
import { median } from "./statistics";

const PAGES = join(projectRoot, "demo/pages");
const WARM_RUNS = 7;

type Times = Record<string, number>;

/** The first run includes the start of the threads, and code that V8 has not yet optimized. */
async function measure(page: string): Promise<{ cold: Times; warm: Times }> {
  const { createView } = await importVitrine();
  let start = performance.now();
  const view = createView({ width: 1920, height: 1080, onWarning() {} });
  const runs: Times[] = [];
  while (runs.length <= WARM_RUNS) {
    await view.load(page, { trust: true });
    await view.screenshot();
    const total = performance.now() - start;
    runs.push({ ...(await view.stats()).stages, "to PNG": total });
    start = performance.now();
  }
  await view.close();
  const [cold, ...later] = runs;
  return {
    cold,
    warm: Object.fromEntries(Object.keys(cold).map((stage) => [stage, median(later.map((run) => run[stage]))])),
  };
}

function printTimes(title: string, rows: ReadonlyMap<string, Times>): void {
  console.log(title);
  printTable(
    ["", ...Object.keys([...rows.values()][0])],
    [...rows].map(([page, times]) => [page, ...Object.values(times).map((time) => time.toFixed(1))]),
  );
}

/** Prints each stage's milliseconds on the bundled pages. */
export async function benchPages(): Promise<void> {
  const [cold, warm] = [new Map<string, Times>(), new Map<string, Times>()];
  for (const file of readdirSync(PAGES).filter((name) => name.endsWith(".html"))) {
    const times = await measure(join(PAGES, file));
    cold.set(basename(file, ".html"), times.cold);
    warm.set(basename(file, ".html"), times.warm);
  }
  printTimes("Milliseconds at 1920x1080: the first load in a new view", cold);
  printTimes(`The median of ${WARM_RUNS} more loads in the same view`, warm);
}
