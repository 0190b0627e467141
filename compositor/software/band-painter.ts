import { TargetField } from "../../core-wasm/raster/composite/quad-list";
import { heightOf, type Rect, widthOf } from "../../layers/geometry/rect";
import type { FramePlan } from "../plan/frame-plan";
import { Job } from "../pool/job-queue";
import type { RasterPool } from "../pool/raster-pool";
import type { RasterMemory } from "../resources/raster-memory";
import { toDisplay } from "../rotation";
import { type EarlyPass, QuadEncoder, type Run } from "./quad-encoder";

/** A band and the rows that it is made from should fit a small core's second-level cache. */
const BAND_PIXELS = 2 ** 16;
const WIDEST_BAND = 2048;

/** Pixels in raster memory. */
export interface Canvas {
  readonly address: number;
  readonly stride: number;
  readonly isBgra: boolean;
}

/** Draws frame plans into raster memory, as bands that the pool's threads share out. */
export class BandPainter {
  private readonly encoder: QuadEncoder;
  /** The address of the frame's target record, which its quads follow. */
  private block = 0;

  constructor(
    private readonly memory: RasterMemory,
    private readonly pool: RasterPool,
  ) {
    this.encoder = new QuadEncoder(memory);
  }

  paint(plan: FramePlan, { address, stride, isBgra }: Canvas): void {
    const { encoder, memory } = this;
    const run = encoder.encode(plan);
    this.block = memory.heap.allocate((TargetField.Length + encoder.length) * 8);
    new Float64Array(memory.heap.words.buffer, this.addressOf(0)).set(encoder.numbers.subarray(0, encoder.length));
    for (const pass of encoder.earlyPasses) this.paintEarly(pass);

    const turn = toDisplay(plan, plan.rotation);
    const stepX = turn[0] * 4 + turn[1] * stride;
    const stepY = turn[3] * 4 + turn[4] * stride;
    const origin = address + turn[6] * 4 + turn[7] * stride + Math.min(stepX, 0) + Math.min(stepY, 0);
    this.paintAreas(run, plan.repaint, [origin, stepX, stepY, Number(isBgra)]);
    for (const { texture } of encoder.earlyPasses) memory.destroy(texture);
    memory.heap.free(this.block);
  }

  private paintEarly({ run, source, texture, filters }: EarlyPass): void {
    const { address, width, height } = texture;
    const { bounds } = source;
    this.paintAreas(run, [bounds], [address - (bounds.top * width + bounds.left) * 4, 4, width * 4, 0]);
    const mirrors = source.kind === "backdrop";
    this.memory.raster.filterSurface(address, width, height, this.addressOf(filters), source.filters.length, mirrors);
  }

  /** `output` is a target's fields from its origin on. */
  private paintAreas({ start, end, background }: Run, areas: readonly Rect[], output: readonly number[]): void {
    const target = [this.addressOf(start), this.addressOf(end), background ?? -1, ...output];
    new Float64Array(this.memory.heap.words.buffer, this.block).set(target);
    const jobs: number[][] = [];
    for (const area of areas) {
      const width = Math.ceil(widthOf(area) / Math.ceil(widthOf(area) / WIDEST_BAND));
      const height = Math.min(Math.floor(BAND_PIXELS / width / 16) * 16, heightOf(area));
      for (let y = area.top; y < area.bottom; y += height) {
        for (let x = area.left; x < area.right; x += width) {
          jobs.push([
            Job.Composite,
            this.block,
            x,
            y,
            Math.min(width, area.right - x),
            Math.min(height, area.bottom - y),
          ]);
        }
      }
    }
    this.pool.run(jobs);
  }

  private addressOf(index: number): number {
    return this.block + (TargetField.Length + index) * 8;
  }
}
