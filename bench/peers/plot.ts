import { median } from "../statistics";

export interface Panel {
  readonly title: string;
  readonly engines: readonly string[];
  /** The samples are by engine. */
  readonly rows: readonly { readonly page: string; readonly samples: readonly (readonly number[])[] }[];
}

const COLORS = ["#1f7a6d", "#9aa5b4", "#d9a441"];
const [PANEL_WIDTH, LABEL_WIDTH, BAR_ROOM, BAR, GAP, HEADING] = [420, 84, 290, 10, 8, 34];

/** Two panels to a row, of bars for the medians, as an SVG file. */
export function plotPanels(panels: readonly Panel[]): string {
  const { engines } = panels[0];
  const panelHeight = HEADING + Math.max(...panels.map(({ rows }) => rows.length)) * (engines.length * BAR + GAP);
  const [width, height] = [2 * PANEL_WIDTH, HEADING + Math.ceil(panels.length / 2) * panelHeight];
  const legend = engines.map(
    (name, i) =>
      `<rect x="${LABEL_WIDTH + 100 * i}" y="12" width="10" height="10" fill="${COLORS[i]}"/>` +
      `<text x="${LABEL_WIDTH + 100 * i + 15}" y="21">${name}</text>`,
  );
  const drawn = panels.map((panel, i) => {
    const [x, y] = [(i % 2) * PANEL_WIDTH + LABEL_WIDTH, HEADING + (i >> 1) * panelHeight];
    return `<g transform="translate(${x} ${y})">\n${drawPanel(panel)}\n</g>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="12">
<rect width="100%" height="100%" fill="#fff"/>\n${[...legend, ...drawn].join("\n")}\n</svg>\n`;
}

function drawPanel({ title, engines, rows }: Panel): string {
  const largest = Math.max(...rows.flatMap(({ samples }) => samples.map(median)));
  const groups = rows.map(({ page, samples }, row) => {
    const top = HEADING - GAP + row * (engines.length * BAR + GAP);
    const bars = samples.map(median).map((value, engine) => {
      const [y, length] = [top + engine * BAR, Math.max(1, Math.round((BAR_ROOM * value) / largest))];
      const label = `<text x="${length + 4}" y="${y + BAR - 2}" font-size="9">${value.toFixed(value < 20 ? 1 : 0)}</text>`;
      return `<rect y="${y}" width="${length}" height="${BAR - 1}" fill="${COLORS[engine]}"/>${label}`;
    });
    return `<text x="-8" y="${top + (engines.length * BAR) / 2 + 4}" text-anchor="end">${page}</text>${bars.join("")}`;
  });
  return [`<text y="16" font-weight="bold">${title}</text>`, ...groups].join("\n");
}
