import { writeFileSync } from "node:fs";
import { basename } from "node:path";
import { printTable } from "../print-table";
import { geometricMean, median, withSpread } from "../statistics";
import { type Engine, findProgram, installedEngines } from "./engines";
import { type Measurement, measure } from "./measure";
import { type Panel, plotPanels } from "./plot";

interface Figure {
  readonly key: keyof Measurement;
  readonly title: string;
  readonly digits: number;
  /** Chromium's software compositor is the fair peer for CPU time; WPE starts faster and is smaller. */
  readonly peer: Engine["name"];
  readonly needsMovement?: true;
}

const FIGURES: readonly Figure[] = [
  { key: "cpuMsPerFrame", title: "CPU ms a frame", digits: 1, peer: "Chromium", needsMovement: true },
  { key: "framesPerSecond", title: "Frames a second", digits: 0, peer: "Chromium", needsMovement: true },
  { key: "startMs", title: "Start, ms", digits: 0, peer: "WPE" },
  { key: "megabytes", title: "Memory, MB", digits: 0, peer: "WPE" },
];

/** By page, then by engine. */
type Results = Map<string, Map<string, Measurement[]>>;

/** Runs Vitrine and each installed peer in turn on every page, so that a busy spell hits them all. */
export async function compareEngines(pages: readonly string[], rounds: number, plot?: string): Promise<void> {
  if (!findProgram("weston"))
    return console.log("Install weston, cog and chromium to compare Vitrine with its peers.\n");
  const engines = installedEngines();
  const results: Results = new Map();
  for (const page of pages) {
    const runs = new Map<string, Measurement[]>(engines.map(({ name }) => [name, []]));
    results.set(basename(page, ".html"), runs);
    for (let round = 0; round < rounds; round++) {
      for (const engine of engines) runs.get(engine.name)?.push(await measure(engine, page));
    }
  }

  const panels = FIGURES.map((figure) => panelOf(figure, results));
  for (const [index, figure] of FIGURES.entries()) printPanel(figure, panels[index]);
  const still = new Map([...results].filter(([, runs]) => !isMoving(runs)));
  const idle: Figure = { key: "cpuPercent", title: "CPU when still, % of a core", digits: 1, peer: "Vitrine" };
  if (still.size > 0) printPanel(idle, panelOf(idle, still));
  if (plot) writeFileSync(plot, plotPanels(panels));
}

function isMoving(runs: Map<string, Measurement[]>): boolean {
  return [...runs.values()].flat().every(({ framesPerSecond }) => framesPerSecond > 0);
}

function panelOf({ key, title, needsMovement }: Figure, results: Results): Panel {
  const rows = [...results]
    .filter(([, runs]) => !needsMovement || isMoving(runs))
    .map(([page, runs]) => ({ page, samples: [...runs.values()].map((all) => all.map((run) => run[key])) }));
  return { title, engines: [...[...results.values()][0].keys()], rows };
}

function printPanel({ peer, digits }: Figure, { title, engines, rows }: Panel): void {
  const head = [title, ...engines];
  const lines = rows.map(({ page, samples }) => [page, ...samples.map((all) => withSpread(all, digits))]);
  const column = engines.indexOf(peer);
  if (column > 0 && rows.length > 0) {
    const ratios = rows.map(({ samples }) => median(samples[0]) / median(samples[column]));
    head.push(`over ${peer}`);
    for (const [index, ratio] of ratios.entries()) lines[index].push(ratio.toFixed(2));
    lines.push(["geometric mean", ...engines.map(() => ""), geometricMean(ratios).toFixed(2)]);
  }
  printTable(head, lines);
}
