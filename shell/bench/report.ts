import type { WorkCounts } from "../../compositor/stats";
import type { TreeNode } from "../../document/page/tree-node";
import { inDevicePixels } from "../../document/page/viewport";
import { costliestCause, verdictOf } from "./advice";
import { framesByThread, sum, type ThreadFrames } from "./frames";
import type { Recording } from "./recording";

const MEGABYTE = 2 ** 20;

/** Milliseconds a frame. */
export interface Spread {
  readonly median: number;
  readonly p95: number;
  readonly p99: number;
}

export interface ThreadReport extends Spread {
  readonly frames: number;
  /** Only the stages that ran. `total` is over the whole recording. */
  readonly stages: Readonly<Record<string, Spread & { readonly total: number }>>;
}

export interface LayerReport {
  readonly node: string;
  readonly size: string;
  readonly reasons: string;
  readonly megabytes: number;
}

export interface Figures {
  readonly page: string;
  readonly machine: string;
  readonly compositor: string;
  readonly display: { readonly width: number; readonly height: number; readonly hertz: number };
  readonly seconds: number;
  readonly firstFrameMs: number;
  readonly frames: number;
  readonly framesPerSecond: number;
  readonly droppedFrames: number;
  /** 100 is one core. */
  readonly cpuPercent: number;
  readonly threads: Readonly<Partial<Record<ThreadFrames["name"], ThreadReport>>>;
  readonly pixelsPerFrame: { readonly rasterized: number; readonly composited: number };
  readonly megabytes: { readonly resident: number; readonly tiles: number; readonly images: number };
  /** The largest first. */
  readonly layers: readonly LayerReport[];
}

/** As `vitrine bench --json` prints it. */
export interface Report extends Figures {
  readonly verdict: string;
  readonly costliestCause: string | null;
}

export function reportOn(recording: Recording): Report {
  const { page, machine, viewport, before, after } = recording;
  const done = (count: keyof WorkCounts): number => after.work[count] - before.work[count];
  const perFrame = (count: keyof WorkCounts): number => Math.round(done(count) / Math.max(1, done("frames")));
  const length = recording.end - recording.start;
  const figures: Figures = {
    page,
    machine,
    compositor: after.renderer,
    display: { ...inDevicePixels(viewport), hertz: rounded(1000 / recording.refreshInterval) },
    seconds: rounded(length / 1000),
    firstFrameMs: Math.round(recording.firstFrame),
    frames: done("frames"),
    framesPerSecond: rounded((1000 * done("frames")) / length),
    droppedFrames: done("droppedFrames"),
    cpuPercent: rounded((100 * recording.cpuTime) / length),
    threads: Object.fromEntries(framesByThread(recording).map((thread) => [thread.name, reportOnThread(thread)])),
    pixelsPerFrame: { rasterized: perFrame("pixelsRasterized"), composited: perFrame("pixelsComposited") },
    megabytes: {
      resident: rounded(recording.residentBytes / MEGABYTE),
      tiles: rounded(after.tileBytes / MEGABYTE),
      images: rounded(after.imageBytes / MEGABYTE),
    },
    layers: reportOnLayers(recording),
  };
  return { ...figures, verdict: verdictOf(figures), costliestCause: costliestCause(figures) };
}

function reportOnThread({ stages, frames }: ThreadFrames): ThreadReport {
  const ran = stages
    .map((stage, index) => [stage, frames.map((frame) => frame.stages[index])] as const)
    .filter(([, times]) => sum(times) > 0)
    .map(([stage, times]) => [stage, { ...spreadOf(times), total: rounded(sum(times)) }]);
  return { frames: frames.length, ...spreadOf(frames.map(({ total }) => total)), stages: Object.fromEntries(ran) };
}

function reportOnLayers({ layers, after }: Recording): LayerReport[] {
  const bytes = new Map<number | undefined, number>(after.layers.map(({ id, tileBytes }) => [id, tileBytes]));
  const flatten = ({ id, node = "#document", rect, details, children }: TreeNode): LayerReport[] => [
    {
      node,
      size: `${Math.round(rect[2])}x${Math.round(rect[3])}`,
      reasons: details.join(", "),
      megabytes: rounded((bytes.get(id) ?? 0) / MEGABYTE),
    },
    ...children.flatMap(flatten),
  ];
  return flatten(layers).sort((a, b) => b.megabytes - a.megabytes);
}

/** By nearest rank, so each figure is that of a real frame. */
function spreadOf(times: readonly number[]): Spread {
  const sorted = [...times].sort((a, b) => a - b);
  const percentile = (share: number): number => rounded(sorted[Math.ceil(share * sorted.length) - 1] ?? 0);
  return { median: percentile(0.5), p95: percentile(0.95), p99: percentile(0.99) };
}

function rounded(number: number): number {
  return Math.round(number * 100) / 100;
}
