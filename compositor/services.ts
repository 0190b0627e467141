import type { CompositorStage, StageTimer } from "../layers/stage-timer";
import type { TileStore } from "../layers/tiles/tile-store";
import type { CompositorOptions } from "./options";
import type { RasterPool } from "./pool/raster-pool";
import type { RasterMemory } from "./resources/raster-memory";
import type { WorkCounts } from "./stats";

/** What outlasts any one page. */
export interface Services {
  readonly options: CompositorOptions;
  readonly memory: RasterMemory;
  readonly pool: RasterPool;
  readonly tiles: TileStore;
  readonly work: WorkCounts;
  readonly timer: StageTimer<CompositorStage>;
  /** The view's time. */
  now(): number;
}
