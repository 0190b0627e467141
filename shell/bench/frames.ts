import { COMPOSITOR_STAGES, PAGE_STAGES, type TracedFrame } from "../../layers/stage-timer";
import type { Recording } from "./recording";

export interface FrameCost {
  /** Milliseconds into the recording at which it ended. */
  readonly at: number;
  /** Milliseconds in each of its thread's stages. */
  readonly stages: readonly number[];
  readonly total: number;
}

export interface ThreadFrames {
  readonly name: "page" | "compositor" | "raster";
  readonly stages: readonly string[];
  readonly frames: readonly FrameCost[];
}

/** What each frame cost each thread. The raster threads count as one, and are left out if none ran. */
export function framesByThread(recording: Recording): ThreadFrames[] {
  const { pageFrames, compositorFrames, start, before } = recording;
  const costs = (frames: readonly TracedFrame[], stages: readonly string[]): FrameCost[] =>
    frames.map(({ end, spans }) => {
      const times = stages.map((stage) => sum(spans.map((span) => (span.stage === stage ? span.busy : 0))));
      return { at: end - start, stages: times, total: sum(times) };
    });
  const helping = compositorFrames.map(({ end, counts }, index): FrameCost => {
    const total = counts.rasterThreadTime - (compositorFrames[index - 1]?.counts ?? before.work).rasterThreadTime;
    return { at: end - start, stages: [total], total };
  });
  const threads: ThreadFrames[] = [
    { name: "page", stages: PAGE_STAGES, frames: costs(pageFrames, PAGE_STAGES) },
    { name: "compositor", stages: COMPOSITOR_STAGES, frames: costs(compositorFrames, COMPOSITOR_STAGES) },
  ];
  return recording.after.rasterThreads > 0
    ? [...threads, { name: "raster", stages: ["jobs"], frames: helping }]
    : threads;
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
