import { heightOf, type Rect, rect, widthOf } from "../../layers/geometry/rect";
import type { WorkCounts } from "../stats";
import type { Batch } from "./batches";
import type { Device, Drawable, DrawCall, GpuTexture, RenderPass } from "./device";
import { SurfacePool } from "./surface-pool";
import { Vertices } from "./vertices";

/** Gathers render passes, and hands them to the device together. */
export class Submission {
  readonly surfaces: SurfacePool;
  private readonly vertices = new Vertices();
  private passes: RenderPass[] = [];
  /** For a sampler that a call has no use for. */
  private readonly blank: GpuTexture;

  constructor(
    private readonly device: Device,
    private readonly work: WorkCounts,
  ) {
    this.surfaces = new SurfacePool(device);
    this.blank = device.createTexture({ width: 1, height: 1 });
    this.blank.write(rect(0, 0, 1, 1), new Uint8Array(4));
  }

  /** `frame` is what the whole of `target` stands for. */
  addPass(target: Drawable, frame: Rect, clears: boolean, batches: readonly Batch[]): void {
    this.passes.push({ target, clears, calls: batches.map((batch) => this.callFor(batch, frame)) });
    this.work.drawCalls += batches.length;
  }

  /** The part of `bounds` that a surface can hold: its middle, if it is larger than the GPU allows. */
  fit(bounds: Rect): Rect {
    const [x, y] = [widthOf(bounds), heightOf(bounds)].map((side) =>
      Math.ceil(Math.max(0, side - this.device.maxTextureSize) / 2),
    );
    return rect(bounds.left + x, bounds.top + y, bounds.right - x, bounds.bottom - y);
  }

  submit(): void {
    this.device.submit(this.passes, this.vertices.take());
    this.passes = [];
  }

  private callFor({ material, sprites, source }: Batch, frame: Rect): DrawCall {
    const { program, operator, under } = material;
    const firstQuad = this.vertices.quadCount;
    for (const sprite of sprites) this.vertices.add(sprite, frame);
    const textures = [source ?? this.blank, under ?? this.blank] as const;
    const texelSizes = textures.flatMap(({ width, height }) => [1 / width, 1 / height]);
    const params = new Float32Array([...texelSizes, ...material.params]);
    return { program, operator, textures, params, firstQuad, quadCount: sprites.length };
  }
}
