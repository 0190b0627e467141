import type { Size } from "../../layers/geometry/rect";
import type { Device, GpuTexture } from "./device";

/** Sizes are rounded up to this, so that a group which moves or grows keeps its surface. */
const GRAIN = 64;
/** How many times the pixels that were asked for a reused surface may have. */
const MAX_WASTE = 2;

export const pixelsIn = ({ width, height }: Size): number => width * height;

/** The textures that groups and filters are drawn on. They are used again within a frame and in later ones. */
export class SurfacePool {
  /** The most recently used come last. */
  private readonly spare: GpuTexture[] = [];

  constructor(private readonly device: Device) {}

  take(size: Size): GpuTexture {
    const roundUp = (side: number): number => Math.min(Math.ceil(side / GRAIN) * GRAIN, this.device.maxTextureSize);
    const wanted = { width: roundUp(size.width), height: roundUp(size.height) };
    const suits = (texture: GpuTexture): boolean =>
      texture.width >= wanted.width &&
      texture.height >= wanted.height &&
      pixelsIn(texture) <= MAX_WASTE * pixelsIn(wanted);
    const index = this.spare.findLastIndex(suits);
    return index < 0 ? this.device.createTexture(wanted) : this.spare.splice(index, 1)[0];
  }

  /** Only once every pass that reads it has its place in the order. */
  giveBack(texture: GpuTexture): void {
    this.spare.push(texture);
  }

  /** Only after a submission, since its passes may name any of them. */
  trim(pixels: number): void {
    let excess = this.spare.reduce((sum, texture) => sum + pixelsIn(texture), -pixels);
    while (excess > 0) {
      const [oldest] = this.spare.splice(0, 1);
      excess -= pixelsIn(oldest);
      oldest.destroy();
    }
  }
}
