import { QUARTER } from "./growth";
import type { Series } from "./samples";

const COLORS = ["#1f7a6d", "#d9a441", "#4a6fb5", "#b5524a", "#8a5fb0", "#6b7685"];
const [LEFT, TOP, WIDTH, HEIGHT, LEGEND_WIDTH, BOTTOM] = [48, 32, 640, 260, 110, 44];
const TIME_STEPS = 4;

/** Resident memory over time, as an SVG file. All the series span the same time. */
export function plotMemory(all: readonly Series[]): string {
  const samples = all.flatMap((series) => series.samples);
  const end = Math.round(Math.max(...samples.map(({ time }) => time)) * 10) / 10;
  const peak = Math.max(...samples.map(({ megabytes }) => megabytes));
  const step = 25 * Math.ceil(peak / 200);
  const steps = Math.ceil(peak / step);
  const xOf = (time: number): string => ((WIDTH * time) / end).toFixed(1);
  const yOf = (megabytes: number): string => (HEIGHT * (1 - megabytes / (steps * step))).toFixed(1);

  const levels = Array.from({ length: steps + 1 }, (_, index) => index * step).map(
    (level) =>
      `<path d="M0 ${yOf(level)}h${WIDTH}" stroke="#ddd"/><text x="-8" y="${yOf(level)}" dy="4" text-anchor="end">${level}</text>`,
  );
  const times = Array.from({ length: TIME_STEPS + 1 }, (_, index) => (end * index) / TIME_STEPS).map(
    (time) => `<text x="${xOf(time)}" y="${HEIGHT + 16}" text-anchor="middle">${Number(time.toFixed(1))}</text>`,
  );
  const lines = all.map(({ name, samples }, index) => {
    const color = COLORS[index % COLORS.length];
    const points = samples.map(({ time, megabytes }) => `${xOf(time)},${yOf(megabytes)}`).join(" ");
    const label = name.replace(/[<&]/g, (character) => `&#${character.charCodeAt(0)};`);
    return `<polyline points="${points}" fill="none" stroke="${color}" stroke-width="1.5"/>
<text x="${WIDTH + 12}" y="${12 + 18 * index}" fill="${color}" font-weight="bold">${label}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${LEFT + WIDTH + LEGEND_WIDTH}" height="${TOP + HEIGHT + BOTTOM}" font-family="sans-serif" font-size="12">
<rect width="100%" height="100%" fill="#fff"/>
<g transform="translate(${LEFT} ${TOP})">
<text y="-12" font-weight="bold">Resident memory, MB</text>
<rect width="${WIDTH * QUARTER}" height="${HEIGHT}" fill="#f3f4f6"/><text x="8" y="${HEIGHT - 8}">warm-up</text>
<text x="${WIDTH / 2}" y="${HEIGHT + 34}" text-anchor="middle">${all[0].timeUnit}</text>
${[...levels, ...times, ...lines].join("\n")}
</g>
</svg>
`;
}
