import { areaOf } from "../layers/geometry/rect";
import type { CompositorStage } from "../layers/stage-timer";
import type { FramePlan } from "./plan/frame-plan";

/** Totals since the compositor started. Subtract two readings for a stretch of time. */
export interface WorkCounts {
  commits: number;
  frames: number;
  /** Refreshes of the display that passed with no new frame, while something moved. */
  droppedFrames: number;
  timersSet: number;
  tilesRasterized: number;
  pixelsRasterized: number;
  /** The damage that was drawn again, with no count of how many layers cover it. */
  pixelsComposited: number;
  quadsDrawn: number;
  /** Only a GPU uploads and makes draw calls. */
  pixelsUploaded: number;
  drawCalls: number;
  imagesDecoded: number;
  videoFramesShown: number;
  videoFramesDropped: number;
  /** Milliseconds that the raster threads have worked, all together. */
  rasterThreadTime: number;
}

/** Milliseconds on the compositor's thread, in total. `decode` is the time spent waiting for images. */
export type StageTimes = Record<CompositorStage, number>;

export interface LayerStats {
  readonly id: number;
  readonly reasons: number;
  readonly tileBytes: number;
  readonly rasterScale: number;
}

export interface CompositorStats {
  readonly renderer: string;
  readonly work: Readonly<WorkCounts>;
  readonly times: Readonly<StageTimes>;
  readonly rasterThreads: number;
  readonly tileBytes: number;
  readonly tileBudget: number;
  readonly imageBytes: number;
  readonly layers: readonly LayerStats[];
}

export function noWork(): WorkCounts {
  return {
    commits: 0,
    frames: 0,
    droppedFrames: 0,
    timersSet: 0,
    tilesRasterized: 0,
    pixelsRasterized: 0,
    pixelsComposited: 0,
    quadsDrawn: 0,
    pixelsUploaded: 0,
    drawCalls: 0,
    imagesDecoded: 0,
    videoFramesShown: 0,
    videoFramesDropped: 0,
    rasterThreadTime: 0,
  };
}

export function countFrame({ repaint, quads }: FramePlan, work: WorkCounts): void {
  work.frames++;
  work.quadsDrawn += quads.length;
  for (const area of repaint) work.pixelsComposited += areaOf(area);
}
