import type { CompositorStats } from "../../compositor/stats";
import type { TreeNode } from "../../document/page/tree-node";
import type { Viewport } from "../../document/page/viewport";
import type { TracedFrame } from "../../layers/stage-timer";

/** All that was measured while a page ran. Times are the display's, in milliseconds. */
export interface Recording {
  readonly page: string;
  readonly viewport: Viewport;
  readonly refreshInterval: number;
  readonly machine: string;
  /** From the start of the process. */
  readonly firstFrame: number;
  readonly start: number;
  readonly end: number;
  /** Of every thread of the process, between `start` and `end`. */
  readonly cpuTime: number;
  readonly residentBytes: number;
  readonly pageFrames: readonly TracedFrame[];
  readonly compositorFrames: readonly TracedFrame[];
  readonly before: CompositorStats;
  readonly after: CompositorStats;
  readonly layers: TreeNode;
}
