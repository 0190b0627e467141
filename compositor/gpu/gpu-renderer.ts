import { areaOf, type Rect, rect, type Size } from "../../layers/geometry/rect";
import type { Texture } from "../../layers/tiles/texture";
import type { FramePlan } from "../plan/frame-plan";
import type { GpuContext, Renderer, RendererName } from "../renderer";
import { turnedSize } from "../rotation";
import type { Device, GpuTexture } from "./device";
import { FrameEncoder } from "./frame-encoder";
import type { Frame, Screen } from "./screens";
import { Submission } from "./submission";
import { pixelsIn } from "./surface-pool";
import { TextureCache } from "./texture-cache";

/** How many screens' worth of surfaces are kept from one frame to the next. */
const SPARE_SCREENS = 4;

/** Everything about drawing on a GPU that does not depend on its API. */
export class GpuRenderer implements Renderer {
  private readonly submission: Submission;
  private readonly textures: TextureCache;
  private readonly encoder: FrameEncoder;
  /** The last frame. A display's own buffers cannot be sampled, and need not keep their pixels. */
  private frame: Frame | null = null;
  private isClosed = false;

  constructor(
    readonly name: RendererName,
    private readonly device: Device,
    private readonly screen: Screen,
    private readonly context: GpuContext,
  ) {
    this.submission = new Submission(device, context.work);
    this.textures = new TextureCache(device, context);
    this.encoder = new FrameEncoder(this.submission, this.textures, context.colorMatrix.bind(context));
  }

  acquire(): number | null {
    if (!this.screen.isReady()) return null;
    if (!this.frame) return 0;
    const { texture, rotation } = this.frame;
    const { width, height } = turnedSize(this.context.backend.display, rotation);
    if (texture.width === width && texture.height === height) return 1;
    texture.destroy();
    this.frame = null;
    return 0;
  }

  draw(plan: FramePlan): void {
    this.frame ??= { texture: this.createFrame(plan), rotation: plan.rotation };
    this.drawOn(this.frame.texture, plan);
  }

  present(damage: readonly Rect[]): void {
    if (this.frame) this.screen.show(this.frame, damage, this.submission);
  }

  async capture(plan: FramePlan): Promise<Uint8Array | null> {
    const frame = this.createFrame(plan);
    try {
      this.drawOn(frame, plan);
      return await frame.read(rect(0, 0, plan.width, plan.height)).catch(() => {
        if (!this.isClosed) this.context.lost();
        return null;
      });
    } finally {
      frame.destroy();
    }
  }

  prepare(texture: Texture): void {
    this.textures.piecesOf(texture);
  }

  release(texture: Texture): void {
    this.textures.release(texture);
  }

  close(): void {
    this.isClosed = true;
    this.device.close();
    this.screen.close();
  }

  private createFrame({ width, height }: Size): GpuTexture {
    checkFits({ width, height }, this.device.maxTextureSize);
    return this.device.createTexture({ width, height });
  }

  private drawOn(frame: GpuTexture, plan: FramePlan): void {
    const isWhole = plan.repaint.some((area) => areaOf(area) === pixelsIn(plan));
    this.encoder.encode(plan, frame, isWhole);
    this.submission.submit();
    this.submission.surfaces.trim(SPARE_SCREENS * pixelsIn(plan));
  }
}

export function checkFits({ width, height }: Size, limit: number): void {
  if (Math.max(width, height) <= limit) return;
  throw new Error(`this GPU draws at most ${limit} pixels a side, not ${width}x${height}; use the software compositor`);
}
