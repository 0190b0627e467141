import type { Report, Spread } from "./report";

const LAYERS_SHOWN = 8;

/** The first column holds names, and the columns from `firstNumber` on hold numbers. */
export interface Table {
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly firstNumber: number;
}

export function describeRun({ display, compositor, seconds, machine }: Report): string {
  return `${display.width}x${display.height} at ${display.hertz} Hz, ${compositor} compositor, ${seconds.toFixed(1)} s on ${machine}`;
}

/** What both the terminal and the HTML report show. */
export function tablesOf(report: Report): Table[] {
  return [summaryOf(report), ...(report.frames > 0 ? [frameTimesOf(report)] : []), layersOf(report)];
}

function summaryOf(report: Report): Table {
  const { pixelsPerFrame, megabytes } = report;
  const rows = [
    ["First frame, ms from launch", report.firstFrameMs],
    ["Frames a second", report.framesPerSecond.toFixed(1)],
    ["Dropped frames", report.droppedFrames],
    ["CPU, % of one core", report.cpuPercent.toFixed(1)],
    ["Pixels rasterized a frame", pixelsPerFrame.rasterized],
    ["Pixels composited a frame", pixelsPerFrame.composited],
    ["Layers", report.layers.length],
    ["Resident memory, MB", megabytes.resident.toFixed(1)],
    ["  in tiles", megabytes.tiles.toFixed(1)],
    ["  in images", megabytes.images.toFixed(1)],
  ];
  return { head: ["Summary", ""], rows: rows.map((row) => row.map(String)), firstNumber: 1 };
}

function frameTimesOf({ threads }: Report): Table {
  const row = (name: string, { median, p95, p99 }: Spread): string[] => [
    name,
    ...[median, p95, p99].map((time) => time.toFixed(2)),
  ];
  const rows = Object.entries(threads).flatMap(([name, thread]) => [
    row(`${name} thread, ${thread.frames} frames`, thread),
    ...Object.entries(thread.stages).map(([stage, spread]) => row(`  ${stage}`, spread)),
  ]);
  return { head: ["Milliseconds a frame", "median", "95%", "99%"], rows, firstNumber: 1 };
}

function layersOf({ layers }: Report): Table {
  const rows = layers
    .slice(0, LAYERS_SHOWN)
    .map(({ node, reasons, size, megabytes }) => [node, reasons, size, megabytes.toFixed(1)]);
  return { head: ["Largest layers", "why", "size", "MB"], rows, firstNumber: 2 };
}
