/** The part of WebGL 1 that the compositor uses, which is also all that the adapter for GLES 2 has to give. */
export type Gl = Pick<
  WebGLRenderingContext,
  | "activeTexture"
  | "attachShader"
  | "bindAttribLocation"
  | "bindBuffer"
  | "bindFramebuffer"
  | "bindTexture"
  | "blendFunc"
  | "clear"
  | "compileShader"
  | "createBuffer"
  | "createFramebuffer"
  | "createProgram"
  | "createShader"
  | "createTexture"
  | "deleteShader"
  | "deleteFramebuffer"
  | "deleteTexture"
  | "disable"
  | "drawElements"
  | "enable"
  | "enableVertexAttribArray"
  | "framebufferTexture2D"
  | "getProgramInfoLog"
  | "getProgramParameter"
  | "getShaderInfoLog"
  | "getUniformLocation"
  | "isContextLost"
  | "linkProgram"
  | "readPixels"
  | "shaderSource"
  | "texImage2D"
  | "texParameteri"
  | "texSubImage2D"
  | "uniform1i"
  | "useProgram"
  | "vertexAttribPointer"
  | "viewport"
> & {
  bufferData(target: number, data: ArrayBufferView, usage: number): void;
  uniform4fv(location: WebGLUniformLocation | null, values: Float32Array): void;
  getParameter(name: GL.MAX_TEXTURE_SIZE): number;
};

/** https://registry.khronos.org/webgl/specs/latest/1.0/#5.14. GLES 2 has the same numbers. */
export enum GL {
  ZERO = 0,
  ONE = 1,
  TRIANGLES = 4,
  SRC_ALPHA = 0x302,
  ONE_MINUS_SRC_ALPHA = 0x303,
  DITHER = 0xbd0,
  BLEND = 0xbe2,
  MAX_TEXTURE_SIZE = 0xd33,
  TEXTURE_2D = 0xde1,
  UNSIGNED_BYTE = 0x1401,
  UNSIGNED_SHORT = 0x1403,
  FLOAT = 0x1406,
  RGBA = 0x1908,
  RENDERER = 0x1f01,
  LINEAR = 0x2601,
  TEXTURE_MIN_FILTER = 0x2801,
  TEXTURE_WRAP_S = 0x2802,
  TEXTURE_WRAP_T = 0x2803,
  COLOR_BUFFER_BIT = 0x4000,
  CLAMP_TO_EDGE = 0x812f,
  TEXTURE0 = 0x84c0,
  ARRAY_BUFFER = 0x8892,
  ELEMENT_ARRAY_BUFFER = 0x8893,
  STREAM_DRAW = 0x88e0,
  STATIC_DRAW = 0x88e4,
  FRAGMENT_SHADER = 0x8b30,
  VERTEX_SHADER = 0x8b31,
  LINK_STATUS = 0x8b82,
  COLOR_ATTACHMENT0 = 0x8ce0,
  FRAMEBUFFER = 0x8d40,
}
