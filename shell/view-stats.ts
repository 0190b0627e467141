import type { CompositorStats, StageTimes } from "../compositor/stats";
import type { PageStage } from "../layers/stage-timer";
import type { ViewStats } from "./view";

/** A page counts from its load and the compositor from its start, so `atLoad` is taken off. */
export function viewStats(page: Record<PageStage, number>, now: CompositorStats, atLoad: CompositorStats): ViewStats {
  const spent = (stage: keyof StageTimes): number => now.times[stage] - atLoad.times[stage];
  return {
    compositor: now.renderer,
    stages: {
      ...page,
      commit: spent("commit"),
      decode: spent("decode"),
      raster: spent("raster"),
      composite: spent("plan") + spent("composite"),
      present: spent("present"),
    },
    frames: now.work.frames - atLoad.work.frames,
    pixelBytes: now.tileBytes + now.imageBytes,
  };
}
