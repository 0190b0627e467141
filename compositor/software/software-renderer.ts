import { mapRect } from "../../layers/geometry/homography";
import type { Rect } from "../../layers/geometry/rect";
import type { Texture } from "../../layers/tiles/texture";
import type { FrameBuffer, MemorySurface } from "../../platform-backends/backend";
import type { FramePlan } from "../plan/frame-plan";
import type { Renderer } from "../renderer";
import { toDisplay, turnedSize } from "../rotation";
import type { Services } from "../services";
import { BandPainter } from "./band-painter";

/** Composites with SIMD on the raster pool, straight into the display's buffers where it can reach them. */
export class SoftwareRenderer implements Renderer {
  readonly name = "software";
  private readonly painter: BandPainter;
  private readonly surface: MemorySurface;
  private buffer: FrameBuffer | null = null;
  /** Stands in for buffers that lie outside raster memory. */
  private staging: Texture | null = null;

  constructor(private readonly services: Pick<Services, "options" | "memory" | "pool">) {
    const { options, memory, pool } = services;
    const surface = options.backend.surfaces.memory?.(memory);
    if (!surface) throw new Error("the software compositor needs a backend that offers a memory surface");
    this.surface = surface;
    this.painter = new BandPainter(memory, pool);
  }

  acquire(): number | null {
    this.buffer = this.surface.acquire();
    return this.buffer?.age ?? null;
  }

  draw(plan: FramePlan): void {
    const { buffer } = this;
    if (!buffer) throw new Error("no buffer was acquired");
    const address = this.services.memory.addressOf(buffer.pixels);
    if (address === null) this.drawAndCopy(plan, buffer);
    else this.painter.paint(plan, { address, stride: buffer.stride, isBgra: buffer.format === "bgra" });
  }

  present(damage: readonly Rect[]): void {
    this.surface.present(damage);
  }

  async capture(plan: FramePlan): Promise<Uint8Array> {
    const { memory } = this.services;
    const texture = memory.create(plan.width, plan.height);
    this.painter.paint(plan, { address: texture.address, stride: plan.width * 4, isBgra: false });
    const pixels = memory.pixelsOf(texture).slice();
    memory.destroy(texture);
    return pixels;
  }

  close(): void {
    this.surface.close();
    this.dropStaging();
  }

  private drawAndCopy(plan: FramePlan, { pixels, stride, format }: FrameBuffer): void {
    const { memory } = this.services;
    const { width, height } = turnedSize(plan, plan.rotation);
    if (this.staging?.width !== width || this.staging.height !== height) this.dropStaging();
    this.staging ??= memory.create(width, height);
    this.painter.paint(plan, { address: this.staging.address, stride: width * 4, isBgra: format === "bgra" });

    const drawn = memory.pixelsOf(this.staging);
    for (const area of plan.repaint) {
      const { left, top, right, bottom } = mapRect(toDisplay(plan, plan.rotation), area);
      const rowsAtOnce = (right - left) * 4 === stride ? bottom - top : 1;
      for (let y = top; y < bottom; y += rowsAtOnce) {
        pixels.set(
          drawn.subarray((y * width + left) * 4, ((y + rowsAtOnce - 1) * width + right) * 4),
          y * stride + left * 4,
        );
      }
    }
  }

  private dropStaging(): void {
    if (this.staging) this.services.memory.destroy(this.staging);
    this.staging = null;
  }
}
