import { GL, type Gl } from "./gl";
import { loadFunctions, type NativeFunction } from "./native-library.node";

/** The functions that take in C what they take in WebGL, where an object is its number. */
const ALIKE = {
  activeTexture: "void glActiveTexture(uint)",
  attachShader: "void glAttachShader(uint, uint)",
  bindAttribLocation: "void glBindAttribLocation(uint, uint, const char *)",
  bindBuffer: "void glBindBuffer(uint, uint)",
  bindTexture: "void glBindTexture(uint, uint)",
  blendFunc: "void glBlendFunc(uint, uint)",
  clear: "void glClear(uint)",
  compileShader: "void glCompileShader(uint)",
  createProgram: "uint glCreateProgram()",
  createShader: "uint glCreateShader(uint)",
  deleteShader: "void glDeleteShader(uint)",
  disable: "void glDisable(uint)",
  drawElements: "void glDrawElements(uint, int, uint, uintptr_t)",
  enable: "void glEnable(uint)",
  enableVertexAttribArray: "void glEnableVertexAttribArray(uint)",
  framebufferTexture2D: "void glFramebufferTexture2D(uint, uint, uint, uint, int)",
  getUniformLocation: "int glGetUniformLocation(uint, const char *)",
  linkProgram: "void glLinkProgram(uint)",
  readPixels: "void glReadPixels(int, int, int, int, uint, uint, void *)",
  texImage2D: "void glTexImage2D(uint, int, int, int, int, int, uint, uint, const void *)",
  texParameteri: "void glTexParameteri(uint, uint, int)",
  texSubImage2D: "void glTexSubImage2D(uint, int, int, int, int, int, uint, uint, const void *)",
  uniform1i: "void glUniform1i(int, int)",
  useProgram: "void glUseProgram(uint)",
  vertexAttribPointer: "void glVertexAttribPointer(uint, int, uint, bool, int, uintptr_t)",
  viewport: "void glViewport(int, int, int, int)",
};

const ADAPTED = {
  bindFramebuffer: "void glBindFramebuffer(uint, uint)",
  bufferData: "void glBufferData(uint, intptr_t, const void *, uint)",
  deleteFramebuffers: "void glDeleteFramebuffers(int, const uint *)",
  deleteTextures: "void glDeleteTextures(int, const uint *)",
  genBuffers: "void glGenBuffers(int, int *)",
  genFramebuffers: "void glGenFramebuffers(int, int *)",
  genTextures: "void glGenTextures(int, int *)",
  getIntegerv: "void glGetIntegerv(uint, int *)",
  getProgramInfoLog: "void glGetProgramInfoLog(uint, int, int *, void *)",
  getProgramiv: "void glGetProgramiv(uint, uint, int *)",
  getShaderInfoLog: "void glGetShaderInfoLog(uint, int, int *, void *)",
  getString: "const char *glGetString(uint)",
  shaderSource: "void glShaderSource(uint, int, const char **, const int *)",
  uniform4fv: "void glUniform4fv(int, int, const float *)",
};

const LIBRARY = "libGLESv2.so.2";
const LOG_BYTES = 4096;

/** GLES 2 in the shape of WebGL 1, for the context that is current on this thread. */
export function loadGles(isContextLost: () => boolean): { gl: Gl; description: string } {
  const gles = loadFunctions(LIBRARY, ADAPTED);
  const gl: Gl = {
    ...loadFunctions(LIBRARY, ALIKE),
    isContextLost,
    bindFramebuffer: (target, framebuffer) => gles.bindFramebuffer(target, framebuffer ?? 0),
    bufferData: (target, data, usage) => gles.bufferData(target, data.byteLength, data, usage),
    createBuffer: () => integerFrom(gles.genBuffers, 1),
    createFramebuffer: () => integerFrom(gles.genFramebuffers, 1),
    createTexture: () => integerFrom(gles.genTextures, 1),
    deleteFramebuffer: (framebuffer) => gles.deleteFramebuffers(1, [framebuffer]),
    deleteTexture: (texture) => gles.deleteTextures(1, [texture]),
    getParameter: (name) => integerFrom(gles.getIntegerv, name),
    getProgramInfoLog: (program) => logFrom(gles.getProgramInfoLog, program),
    getProgramParameter: (program, name) => integerFrom(gles.getProgramiv, program, name),
    getShaderInfoLog: (shader) => logFrom(gles.getShaderInfoLog, shader),
    shaderSource: (shader, source) => gles.shaderSource(shader, 1, [source], null),
    uniform4fv: (location, values) => gles.uniform4fv(location, values.length / 4, values),
  };
  return { gl, description: gles.getString(GL.RENDERER) };
}

/** Calls a function whose last argument points to its result. */
function integerFrom(call: NativeFunction, ...values: unknown[]): number {
  const result = new Int32Array(1);
  call(...values, result);
  return result[0];
}

function logFrom(getLog: NativeFunction, object: unknown): string {
  const [length, log] = [new Int32Array(1), Buffer.alloc(LOG_BYTES)];
  getLog(object, LOG_BYTES, length, log);
  return log.toString("utf8", 0, length[0]);
}
