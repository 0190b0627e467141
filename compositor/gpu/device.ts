// All that WebGL and WebGPU each have to do. In every texture the first row is the top one.

import type { Rect, Size } from "../../layers/geometry/rect";
import type { Program } from "./shaders/programs";

export interface Device {
  readonly maxTextureSize: number;
  /** Premultiplied RGBA, sampled bilinearly. */
  createTexture(size: Size): GpuTexture;
  /** Runs the passes in order. `vertices` holds the quads of all their draw calls. */
  submit(passes: readonly RenderPass[], vertices: Float32Array): void;
  close(): void;
}

/** Something to draw on: a texture, or a buffer of the display. */
export interface Drawable extends Size {}

export interface GpuTexture extends Drawable {
  /** `pixels` has the rows of `area` with no padding. */
  write(area: Rect, pixels: Uint8Array): void;
  /** Gives them in the same form, as they are after everything submitted so far. */
  read(area: Rect): Promise<Uint8Array>;
  destroy(): void;
}

export interface RenderPass {
  readonly target: Drawable;
  /** Whether it starts from transparency, and not from what the target holds. */
  readonly clears: boolean;
  readonly calls: readonly DrawCall[];
}

export interface DrawCall {
  readonly program: Program;
  readonly operator: Operator;
  /** `source` and `under`, as the shaders name them. */
  readonly textures: readonly [GpuTexture, GpuTexture];
  readonly params: Float32Array;
  readonly firstQuad: number;
  readonly quadCount: number;
}

/** What a drawn pixel does to the one under it. A mask multiplies that by its alpha. */
export type Operator = "source-over" | "copy" | "mask";
