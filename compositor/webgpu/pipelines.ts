import type { Operator } from "../gpu/device";
import type { Program } from "../gpu/shaders/programs";
import { ATTRIBUTE_BYTES, ATTRIBUTES, VERTEX_BYTES } from "../gpu/vertices";
import { FRAGMENT_STAGE } from "./flags";
import { shaderModule } from "./wgsl";

export const FORMAT: GPUTextureFormat = "rgba8unorm";

const BLENDING: Readonly<Record<Operator, GPUBlendComponent | null>> = {
  "source-over": { srcFactor: "one", dstFactor: "one-minus-src-alpha" },
  copy: null,
  mask: { srcFactor: "zero", dstFactor: "src-alpha" },
};

const VERTEX_LAYOUT: GPUVertexBufferLayout = {
  arrayStride: VERTEX_BYTES,
  attributes: ATTRIBUTES.map((_, at) => ({ shaderLocation: at, offset: at * ATTRIBUTE_BYTES, format: "float32x4" })),
};

/** Each is made when it is first drawn with. */
export class Pipelines {
  readonly paramsLayout: GPUBindGroupLayout;
  readonly textureLayout: GPUBindGroupLayout;
  private readonly layout: GPUPipelineLayout;
  private readonly made = new Map<Program, Partial<Record<Operator, GPURenderPipeline>>>();

  constructor(private readonly device: GPUDevice) {
    const layoutOf = (...entries: Partial<GPUBindGroupLayoutEntry>[]): GPUBindGroupLayout =>
      device.createBindGroupLayout({
        entries: entries.map((entry, binding) => ({ ...entry, binding, visibility: FRAGMENT_STAGE })),
      });
    this.paramsLayout = layoutOf({ buffer: { hasDynamicOffset: true } }, { sampler: {} });
    this.textureLayout = layoutOf({ texture: {} });
    const bindGroupLayouts = [this.paramsLayout, this.textureLayout, this.textureLayout];
    this.layout = device.createPipelineLayout({ bindGroupLayouts });
  }

  get(program: Program, operator: Operator): GPURenderPipeline {
    const pipelines = this.made.get(program) ?? {};
    this.made.set(program, pipelines);
    pipelines[operator] ??= this.make(program, BLENDING[operator]);
    return pipelines[operator];
  }

  private make(program: Program, blend: GPUBlendComponent | null): GPURenderPipeline {
    const module = this.device.createShaderModule({ code: shaderModule(program) });
    const target = blend ? { format: FORMAT, blend: { color: blend, alpha: blend } } : { format: FORMAT };
    return this.device.createRenderPipeline({
      layout: this.layout,
      vertex: { module, buffers: [VERTEX_LAYOUT] },
      fragment: { module, targets: [target] },
    });
  }
}
