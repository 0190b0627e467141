import { areaOf, heightOf, type Rect, type Size, widthOf } from "../../layers/geometry/rect";
import type { Device, DrawCall, GpuTexture, Operator, RenderPass } from "../gpu/device";
import type { Program } from "../gpu/shaders/programs";
import { ATTRIBUTE_BYTES, ATTRIBUTES, QUAD_BYTES, QUAD_INDICES, quadIndices, VERTEX_BYTES } from "../gpu/vertices";
import type { GlConnection } from "./connection";
import { GL, type Gl } from "./gl";
import { attributeName, fragmentShader, SAMPLERS, VERTEX_SHADER } from "./glsl";

/** What the source and the destination are multiplied by. */
const FACTORS: Readonly<Record<Operator, readonly [GL, GL]>> = {
  "source-over": [GL.ONE, GL.ONE_MINUS_SRC_ALPHA],
  copy: [GL.ONE, GL.ZERO],
  mask: [GL.ZERO, GL.SRC_ALPHA],
};

interface LinkedProgram {
  readonly handle: WebGLProgram;
  readonly params: WebGLUniformLocation | null;
}

export class WebGlDevice implements Device {
  readonly maxTextureSize: number;
  private readonly gl: Gl;
  private readonly programs = new Map<Program, LinkedProgram>();

  constructor(
    private readonly connection: GlConnection,
    private readonly onLost: () => void,
  ) {
    const { gl } = connection;
    this.gl = gl;
    this.maxTextureSize = gl.getParameter(GL.MAX_TEXTURE_SIZE);
    gl.disable(GL.DITHER);
    gl.enable(GL.BLEND);
    gl.bindBuffer(GL.ARRAY_BUFFER, gl.createBuffer());
    gl.bindBuffer(GL.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(GL.ELEMENT_ARRAY_BUFFER, quadIndices(), GL.STATIC_DRAW);
    for (const index of ATTRIBUTES.keys()) gl.enableVertexAttribArray(index);
  }

  createTexture(size: Size): GpuTexture {
    return new GlTexture(this.gl, size);
  }

  submit(passes: readonly RenderPass[], vertices: Float32Array): void {
    const { gl } = this;
    gl.bufferData(GL.ARRAY_BUFFER, vertices, GL.STREAM_DRAW);
    for (const { target, clears, calls } of passes) {
      if (target instanceof GlTexture) target.bindAsTarget();
      else gl.bindFramebuffer(GL.FRAMEBUFFER, null);
      gl.viewport(0, 0, target.width, target.height);
      if (clears) gl.clear(GL.COLOR_BUFFER_BIT);
      for (const call of calls) this.draw(call);
    }
    if (gl.isContextLost()) this.onLost();
  }

  /** Everything goes with the context. */
  close(): void {
    this.connection.close();
  }

  /** Throws if the driver cannot run it. */
  link(program: Program): LinkedProgram {
    const linked = this.programs.get(program) ?? linkProgram(this.gl, program);
    this.programs.set(program, linked);
    return linked;
  }

  private draw({ program, operator, textures, params, firstQuad, quadCount }: DrawCall): void {
    const { gl } = this;
    const linked = this.link(program);
    gl.useProgram(linked.handle);
    gl.uniform4fv(linked.params, params);
    gl.blendFunc(...FACTORS[operator]);
    for (const [unit, texture] of textures.entries()) (texture as GlTexture).bind(unit);
    for (const index of ATTRIBUTES.keys()) {
      gl.vertexAttribPointer(index, 4, GL.FLOAT, false, VERTEX_BYTES, firstQuad * QUAD_BYTES + index * ATTRIBUTE_BYTES);
    }
    gl.drawElements(GL.TRIANGLES, quadCount * QUAD_INDICES, GL.UNSIGNED_SHORT, 0);
  }
}

/** A lost context makes no shaders and links nothing, which is no fault of the program. */
function linkProgram(gl: Gl, program: Program): LinkedProgram {
  const handle = gl.createProgram();
  const shaders = [
    compile(gl, GL.VERTEX_SHADER, VERTEX_SHADER),
    compile(gl, GL.FRAGMENT_SHADER, fragmentShader(program)),
  ];
  const made = shaders.filter((shader) => shader !== null);
  for (const shader of made) gl.attachShader(handle, shader);
  for (const [index, name] of ATTRIBUTES.entries()) gl.bindAttribLocation(handle, index, attributeName(name));
  gl.linkProgram(handle);
  if (!gl.getProgramParameter(handle, GL.LINK_STATUS) && !gl.isContextLost()) {
    const log = [...made.map((shader) => gl.getShaderInfoLog(shader)), gl.getProgramInfoLog(handle)].join(" ");
    throw new Error(`the GPU's driver refused a shader: ${log.replace(/\s+/g, " ").trim()}`);
  }
  for (const shader of made) gl.deleteShader(shader);
  gl.useProgram(handle);
  for (const [unit, name] of SAMPLERS.entries()) gl.uniform1i(gl.getUniformLocation(handle, name), unit);
  return { handle, params: gl.getUniformLocation(handle, "params") };
}

function compile(gl: Gl, kind: GL, source: string): WebGLShader | null {
  const shader = gl.createShader(kind);
  if (!shader) return null;
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  return shader;
}

class GlTexture implements GpuTexture {
  readonly width: number;
  readonly height: number;
  private readonly handle: WebGLTexture;
  private framebuffer: WebGLFramebuffer | null = null;

  constructor(
    private readonly gl: Gl,
    { width, height }: Size,
  ) {
    this.width = width;
    this.height = height;
    this.handle = gl.createTexture();
    this.bind(0);
    // Without these, a texture whose sides are not powers of two samples as black.
    gl.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_MIN_FILTER, GL.LINEAR);
    gl.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_WRAP_S, GL.CLAMP_TO_EDGE);
    gl.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_WRAP_T, GL.CLAMP_TO_EDGE);
    gl.texImage2D(GL.TEXTURE_2D, 0, GL.RGBA, width, height, 0, GL.RGBA, GL.UNSIGNED_BYTE, null);
  }

  bind(unit: number): void {
    this.gl.activeTexture(GL.TEXTURE0 + unit);
    this.gl.bindTexture(GL.TEXTURE_2D, this.handle);
  }

  bindAsTarget(): void {
    const { gl } = this;
    const isNew = this.framebuffer === null;
    this.framebuffer ??= gl.createFramebuffer();
    gl.bindFramebuffer(GL.FRAMEBUFFER, this.framebuffer);
    if (isNew) gl.framebufferTexture2D(GL.FRAMEBUFFER, GL.COLOR_ATTACHMENT0, GL.TEXTURE_2D, this.handle, 0);
  }

  write(area: Rect, pixels: Uint8Array): void {
    const [width, height] = [widthOf(area), heightOf(area)];
    this.bind(0);
    this.gl.texSubImage2D(GL.TEXTURE_2D, 0, area.left, area.top, width, height, GL.RGBA, GL.UNSIGNED_BYTE, pixels);
  }

  async read(area: Rect): Promise<Uint8Array> {
    const pixels = new Uint8Array(areaOf(area) * 4);
    this.bindAsTarget();
    this.gl.readPixels(area.left, area.top, widthOf(area), heightOf(area), GL.RGBA, GL.UNSIGNED_BYTE, pixels);
    if (this.gl.isContextLost()) throw new Error("the GPU's context was lost");
    return pixels;
  }

  destroy(): void {
    if (this.framebuffer) this.gl.deleteFramebuffer(this.framebuffer);
    this.gl.deleteTexture(this.handle);
  }
}
