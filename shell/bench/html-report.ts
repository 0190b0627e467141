import { escapeUTF8 as escapeText } from "entities/escape";
import { framesByThread, type ThreadFrames } from "./frames";
import type { Recording } from "./recording";
import type { Report } from "./report";
import { describeRun, type Table, tablesOf } from "./tables";

const [WIDTH, HEIGHT, MARGIN] = [900, 160, 44];
const COLORS = ["#4e79a7", "#f28e2b", "#59a14f", "#b07aa1", "#e15759", "#76b7b2", "#edc948", "#9c755f", "#8c8c8c"];

const STYLE = `
body { max-width: ${WIDTH + MARGIN}px; margin: 2rem auto; padding: 0 1rem; font: 15px/1.5 system-ui, sans-serif; color: #1c2430 }
h1 { margin: 0; font-size: 1.5rem; overflow-wrap: anywhere } h2 { margin: 2rem 0 0; font-size: 1rem }
.findings { padding: .75rem 1rem; border-left: 4px solid ${COLORS[0]}; background: #eef3f9 }
svg { width: 100%; font-size: 11px } i { display: inline-block; width: .7em; height: .7em; margin: 0 .3em 0 1em }
table { margin-top: 2rem; min-width: 50%; border-collapse: collapse } tr { border-bottom: 1px solid #dde2ea }
th, td { padding: .2rem 1rem .2rem 0; text-align: left; white-space: pre-wrap } .number { text-align: right }`;

/** One file that needs nothing else, and runs no script. */
export function htmlReport(report: Report, recording: Recording): string {
  const plots = framesByThread(recording)
    .filter(({ frames }) => frames.length > 0)
    .map((thread) => plotOf(thread, recording));
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${escapeText(report.page)} in Vitrine</title>
<style>${STYLE}</style>
<h1>${escapeText(report.page)}</h1>
<p>${escapeText(describeRun(report))}</p>
<p class="findings">${escapeText(report.verdict)}<br>${escapeText(report.costliestCause ?? "")}</p>
${[...plots, ...tablesOf(report).map(tableOf)].join("\n")}
`;
}

/** A bar for each frame, stacked by stage, with a line at the time between two refreshes. */
function plotOf({ name, stages, frames }: ThreadFrames, { start, end, refreshInterval }: Recording): string {
  const top = frames.reduce((highest, { total }) => Math.max(highest, total), refreshInterval) * 1.1;
  const y = (time: number): string => (HEIGHT * (1 - time / top)).toFixed(1);
  const barWidth = Math.max(1, (0.8 * WIDTH * refreshInterval) / (end - start));
  const heights = frames.map(() => 0);
  const bars = stages.map((_, stage) => {
    const strokes = frames.map(({ at, stages: times }, frame) => {
      const from = y(heights[frame]);
      heights[frame] += times[stage];
      return times[stage] > 0 ? `M${((WIDTH * at) / (end - start)).toFixed(1)} ${from}V${y(heights[frame])}` : "";
    });
    return strokes.join("");
  });
  const shown = [...stages.keys()].filter((stage) => bars[stage]);
  return `<h2>The ${name} thread: milliseconds in each frame</h2>
<svg viewBox="${-MARGIN} 0 ${WIDTH + MARGIN} ${HEIGHT + 18}" role="img" aria-label="Frame times of the ${name} thread">
${shown.map((stage) => `<path d="${bars[stage]}" stroke="${COLORS[stage]}" stroke-width="${barWidth.toFixed(1)}"/>`).join("\n")}
<path d="M0 ${y(refreshInterval)}H${WIDTH}" stroke="#c33" stroke-dasharray="4"/><path d="M0 ${HEIGHT}H${WIDTH}" stroke="#888"/>
<g text-anchor="end"><text x="-6" y="${y(refreshInterval)}" dy="4">${refreshInterval.toFixed(1)}</text>
<text x="-6" y="${HEIGHT}">0</text><text x="${WIDTH}" y="${HEIGHT + 14}">${((end - start) / 1000).toFixed(1)} s</text></g>
</svg>
<div>${shown.map((stage) => `<i style="background:${COLORS[stage]}"></i>${stages[stage]}`).join("")}</div>`;
}

function tableOf({ head, rows, firstNumber }: Table): string {
  const row = (tag: string, cells: readonly string[]): string =>
    `<tr>${cells.map((cell, i) => `<${tag}${i < firstNumber ? "" : ' class="number"'}>${escapeText(cell)}</${tag}>`).join("")}</tr>`;
  return `<table>\n${[row("th", head), ...rows.map((cells) => row("td", cells))].join("\n")}\n</table>`;
}
