import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { printTable } from "./print-table";
import { median } from "./statistics";

const times = (count: number, write: (index: number) => string): string =>
  Array.from({ length: count }, (_, i) => write(i)).join("");

/** Each makes a page with `size` times as much of one thing. */
const PAGES: Record<string, (size: number) => string> = {
  nodes: (size) =>
    times(2000 * size, (i) => `<div style="display:flex"><b>${i}</b><span>row</span><i>of boxes</i></div>`),
  text: (size) => `<p>${times(15_000 * size, (i) => `word${i % 5000} and `)}`,
  rules: (size) =>
    `<style>${times(10_000 * size, (i) => `.a${i} > .b${i}:first-child { margin: ${i}px }`)}</style>${times(500, (i) => `<p class="a${i}"><b class="b${i}">${i}</b>`)}`,
  layers: (size) =>
    times(
      400 * size,
      (i) =>
        `<div style="position:absolute;will-change:transform;left:${(i * 37) % 1880}px;top:${(i * 91) % 1060}px;background:#8cf">${i}</div>`,
    ),
};

/** What the page adds to an empty one's time to a picture and peak memory, each in a new process. */
export function benchScaling(rounds: number): void {
  const folder = mkdtempSync(join(tmpdir(), "vitrine-bench-"));
  const measure = (markup: string): number[] => {
    writeFileSync(join(folder, "index.html"), `<!doctype html>${markup}`);
    const script = fileURLToPath(new URL("draw-once.js", import.meta.url));
    const runs: number[][] = Array.from({ length: rounds }, () =>
      JSON.parse(execFileSync(process.execPath, [script, folder], { encoding: "utf8" })),
    );
    return [0, 1].map((figure) => median(runs.map((run) => run[figure])));
  };
  const empty = measure("<p>word");
  const rows = Object.entries(PAGES).map(([name, pageOf]) => {
    const [small, large] = [1, 10].map((size) => measure(pageOf(size)).map((figure, i) => figure - empty[i]));
    return [
      name,
      ...[0, 1].flatMap((i) => [small[i].toFixed(0), large[i].toFixed(0), (large[i] / small[i]).toFixed(1)]),
    ];
  });
  rmSync(folder, { recursive: true });
  printTable(["Ten times the", "ms", "ms at 10×", "ratio", "MB", "MB at 10×", "ratio"], rows);
}
