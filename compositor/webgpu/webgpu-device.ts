import { heightOf, type Rect, type Size, widthOf } from "../../layers/geometry/rect";
import type { Device, Drawable, DrawCall, GpuTexture, RenderPass } from "../gpu/device";
import { MAX_PARAMS } from "../gpu/shaders/programs";
import { QUAD_INDICES, quadIndices } from "../gpu/vertices";
import { BufferUsage, MAP_FOR_READING, TextureUsage } from "./flags";
import { FORMAT, Pipelines } from "./pipelines";

/** Of an offset into uniforms, and of a row that is copied to a buffer. */
const ALIGNMENT = 256;
const aligned = (bytes: number): number => Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
const PARAMS_BYTES = aligned(MAX_PARAMS * 16);

export interface Attachment extends Drawable {
  readonly view: GPUTextureView;
}

export class WebGpuDevice implements Device {
  readonly maxTextureSize: number;
  private readonly pipelines: Pipelines;
  private readonly sampler: GPUSampler;
  private readonly indices: GPUBuffer;
  private readonly vertices: GrowingBuffer;
  private readonly params: GrowingBuffer;
  private isClosed = false;

  constructor(
    private readonly device: GPUDevice,
    /** A browser uploads from shared memory, and Dawn on Node does not. */
    private readonly readsSharedMemory: boolean,
    onLost: () => void,
  ) {
    device.lost.then(() => this.isClosed || onLost());
    this.maxTextureSize = device.limits.maxTextureDimension2D;
    this.pipelines = new Pipelines(device);
    this.sampler = device.createSampler({ minFilter: "linear", magFilter: "linear" });
    this.indices = new GrowingBuffer(device, BufferUsage.Index).fill(quadIndices());
    this.vertices = new GrowingBuffer(device, BufferUsage.Vertex);
    this.params = new GrowingBuffer(device, BufferUsage.Uniform);
  }

  createTexture(size: Size): GpuTexture {
    return new WebGpuTexture(this.device, size, this.pipelines.textureLayout, this.readsSharedMemory);
  }

  submit(passes: readonly RenderPass[], vertices: Float32Array): void {
    const vertexBuffer = this.vertices.fill(vertices);
    const params = this.bindParams(passes.flatMap(({ calls }) => calls));
    const commands = this.device.createCommandEncoder();
    let callIndex = 0;
    for (const { target, clears, calls } of passes) {
      const { view } = target as Attachment;
      const pass = commands.beginRenderPass({
        colorAttachments: [{ view, loadOp: clears ? "clear" : "load", storeOp: "store" }],
      });
      pass.setVertexBuffer(0, vertexBuffer);
      pass.setIndexBuffer(this.indices, "uint16");
      for (const { program, operator, textures, firstQuad, quadCount } of calls) {
        pass.setPipeline(this.pipelines.get(program, operator));
        pass.setBindGroup(0, params, [callIndex++ * PARAMS_BYTES]);
        for (const [at, texture] of textures.entries()) pass.setBindGroup(at + 1, (texture as WebGpuTexture).binding);
        pass.drawIndexed(quadCount * QUAD_INDICES, 1, 0, firstQuad * 4);
      }
      pass.end();
    }
    this.device.queue.submit([commands.finish()]);
  }

  close(): void {
    this.isClosed = true;
    this.device.destroy();
  }

  private bindParams(calls: readonly DrawCall[]): GPUBindGroup {
    const floats = new Float32Array((calls.length * PARAMS_BYTES) / 4);
    for (const [index, { params }] of calls.entries()) floats.set(params, (index * PARAMS_BYTES) / 4);
    const entries = [
      { binding: 0, resource: { buffer: this.params.fill(floats), size: PARAMS_BYTES } },
      { binding: 1, resource: this.sampler },
    ];
    return this.device.createBindGroup({ layout: this.pipelines.paramsLayout, entries });
  }
}

class GrowingBuffer {
  private buffer: GPUBuffer | null = null;

  constructor(
    private readonly device: GPUDevice,
    private readonly usage: BufferUsage,
  ) {}

  fill(data: Float32Array | Uint16Array): GPUBuffer {
    if (!this.buffer || this.buffer.size < data.byteLength) {
      this.buffer?.destroy();
      const size = 2 ** Math.ceil(Math.log2(Math.max(data.byteLength, PARAMS_BYTES)));
      this.buffer = this.device.createBuffer({ size, usage: this.usage | BufferUsage.CopyDestination });
    }
    this.device.queue.writeBuffer(this.buffer, 0, data);
    return this.buffer;
  }
}

class WebGpuTexture implements GpuTexture, Attachment {
  readonly width: number;
  readonly height: number;
  readonly view: GPUTextureView;
  readonly binding: GPUBindGroup;
  private readonly texture: GPUTexture;

  constructor(
    private readonly device: GPUDevice,
    { width, height }: Size,
    layout: GPUBindGroupLayout,
    private readonly readsSharedMemory: boolean,
  ) {
    const usage =
      TextureUsage.CopySource | TextureUsage.CopyDestination | TextureUsage.Binding | TextureUsage.Attachment;
    this.width = width;
    this.height = height;
    this.texture = device.createTexture({ size: [width, height], format: FORMAT, usage });
    this.view = this.texture.createView();
    this.binding = device.createBindGroup({ layout, entries: [{ binding: 0, resource: this.view }] });
  }

  write(area: Rect, pixels: Uint8Array): void {
    const size = [widthOf(area), heightOf(area)];
    const data = this.readsSharedMemory || pixels.buffer instanceof ArrayBuffer ? pixels : pixels.slice();
    this.device.queue.writeTexture(this.cornerOf(area), data, { bytesPerRow: widthOf(area) * 4 }, size);
  }

  async read(area: Rect): Promise<Uint8Array> {
    const { device } = this;
    const [rowBytes, height] = [widthOf(area) * 4, heightOf(area)];
    const bytesPerRow = aligned(rowBytes);
    const usage = BufferUsage.MapRead | BufferUsage.CopyDestination;
    const buffer = device.createBuffer({ size: bytesPerRow * height, usage });
    try {
      const commands = device.createCommandEncoder();
      commands.copyTextureToBuffer(this.cornerOf(area), { buffer, bytesPerRow }, [widthOf(area), height]);
      device.queue.submit([commands.finish()]);
      await buffer.mapAsync(MAP_FOR_READING);
      const padded = buffer.getMappedRange();
      const pixels = new Uint8Array(rowBytes * height);
      for (let row = 0; row < height; row++)
        pixels.set(new Uint8Array(padded, row * bytesPerRow, rowBytes), row * rowBytes);
      return pixels;
    } finally {
      buffer.destroy();
    }
  }

  destroy(): void {
    this.texture.destroy();
  }

  private cornerOf({ left, top }: Rect): GPUTexelCopyTextureInfo {
    return { texture: this.texture, origin: [left, top] };
  }
}
