// https://registry.khronos.org/EGL/specs/eglspec.1.5.pdf

import koffi from "koffi";
import type { EglSurface } from "../../platform-backends/backend";
import type { GlConnection } from "./connection";
import { loadGles } from "./gles.node";
import { INSTALL_ADVICE, loadFunctions, type NativeFunction } from "./native-library.node";

enum EGL {
  PBUFFER_BIT = 1,
  WINDOW_BIT = 4,
  CONTEXT_LOST = 0x300e,
  BLUE_SIZE = 0x3022,
  GREEN_SIZE = 0x3023,
  RED_SIZE = 0x3024,
  NATIVE_VISUAL_ID = 0x302e,
  SURFACE_TYPE = 0x3033,
  NONE = 0x3038,
  RENDERABLE_TYPE = 0x3040,
  EXTENSIONS = 0x3055,
  CONTEXT_CLIENT_VERSION = 0x3098,
  CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT = 0x3138,
  LOSE_CONTEXT_ON_RESET_EXT = 0x31bf,
  PLATFORM_SURFACELESS_MESA = 0x31dd,
}

/** Handles are plain numbers here, so that they need no decoding. */
const PROTOTYPES = {
  chooseConfig: "uint eglChooseConfig(uintptr_t, const int *, _Out_ uintptr_t *, int, _Out_ int *)",
  createContext: "uintptr_t eglCreateContext(uintptr_t, uintptr_t, uintptr_t, const int *)",
  createWindowSurface: "uintptr_t eglCreateWindowSurface(uintptr_t, uintptr_t, uintptr_t, const int *)",
  destroyContext: "uint eglDestroyContext(uintptr_t, uintptr_t)",
  getConfigAttrib: "uint eglGetConfigAttrib(uintptr_t, uintptr_t, int, _Out_ int *)",
  getError: "int eglGetError()",
  getPlatformDisplay: "uintptr_t eglGetPlatformDisplay(uint, uintptr_t, const void *)",
  getProcAddress: "void *eglGetProcAddress(const char *)",
  initialize: "uint eglInitialize(uintptr_t, int *, int *)",
  makeCurrent: "uint eglMakeCurrent(uintptr_t, uintptr_t, uintptr_t, uintptr_t)",
  queryString: "const char *eglQueryString(uintptr_t, int)",
  swapBuffers: "uint eglSwapBuffers(uintptr_t, uintptr_t)",
  swapInterval: "uint eglSwapInterval(uintptr_t, int)",
  terminate: "uint eglTerminate(uintptr_t)",
};

type Egl = Record<keyof typeof PROTOTYPES, NativeFunction>;
type Handle = number | bigint;

const OPENGL_ES2_BIT = 4;
const MAX_CONFIGS = 256;

/** Makes a GLES 2 context current on this thread: for the backend's window, or for textures alone if it has none. */
export function connectToEgl(window: EglSurface | undefined, onLost: () => void): GlConnection {
  const egl = loadFunctions("libEGL.so.1", PROTOTYPES);
  const check = <Result>(result: Result, step: string): Result => {
    if (result) return result;
    throw new Error(`EGL cannot ${step} (error 0x${egl.getError().toString(16)}); ${INSTALL_ADVICE}`);
  };
  const platform = window?.platform ?? EGL.PLATFORM_SURFACELESS_MESA;
  const display: Handle = check(egl.getPlatformDisplay(platform, window?.nativeDisplay ?? 0, null), "find a driver");
  check(egl.initialize(display, null, null), "start its driver");

  let context: Handle = 0;
  const close = (): void => {
    egl.makeCurrent(display, 0, 0, 0);
    if (context) egl.destroyContext(display, context);
    // Every view in the process shares the surfaceless display.
    if (window) egl.terminate(display);
  };
  try {
    const config = check(chooseConfig(egl, display, window), "give eight bits a channel");
    const reportsResets = egl.queryString(display, EGL.EXTENSIONS).includes("EGL_EXT_create_context_robustness");
    const resets = reportsResets
      ? [EGL.CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT, EGL.LOSE_CONTEXT_ON_RESET_EXT]
      : [];
    const attributes = [EGL.CONTEXT_CLIENT_VERSION, 2, ...resets, EGL.NONE];
    context = check(egl.createContext(display, config, 0, attributes), "make a GLES 2 context");
    const surface = window
      ? check(egl.createWindowSurface(display, config, window.nativeWindow, null), "use the window")
      : 0;
    check(egl.makeCurrent(display, surface, surface, context), "use its context");
    // The backend paces the frames, so a swap must not wait.
    if (window) egl.swapInterval(display, 0);
    const swap = (): void => {
      if (!egl.swapBuffers(display, surface) && egl.getError() === EGL.CONTEXT_LOST) onLost();
    };
    return { ...loadGles(reportsResets ? resetDetector(egl) : () => false), swap, close };
  } catch (error) {
    close();
    throw error;
  }
}

/** Deeper configs are listed first, so the depth that was asked for has to be looked for. */
function chooseConfig(egl: Egl, display: Handle, window: EglSurface | undefined): Handle | undefined {
  const kind = [EGL.RENDERABLE_TYPE, OPENGL_ES2_BIT, EGL.SURFACE_TYPE, window ? EGL.WINDOW_BIT : EGL.PBUFFER_BIT];
  const depth = [EGL.RED_SIZE, 8, EGL.GREEN_SIZE, 8, EGL.BLUE_SIZE, 8];
  const [configs, count] = [new Array<Handle>(MAX_CONFIGS).fill(0), [0]];
  egl.chooseConfig(display, [...kind, ...depth, EGL.NONE], configs, MAX_CONFIGS, count);
  const [attribute, wanted] = window?.visualId ? [EGL.NATIVE_VISUAL_ID, window.visualId] : [EGL.RED_SIZE, 8];
  return configs.slice(0, count[0]).find((config) => {
    const value = [0];
    egl.getConfigAttrib(display, config, attribute, value);
    return value[0] === wanted;
  });
}

/** https://registry.khronos.org/OpenGL/extensions/EXT/EXT_robustness.txt. A reset is reported only while it lasts. */
function resetDetector(egl: Egl): () => boolean {
  const resetStatus = koffi.decode(egl.getProcAddress("glGetGraphicsResetStatusEXT"), koffi.proto("uint", []));
  let wasReset = false;
  return () => {
    wasReset ||= resetStatus() !== 0;
    return wasReset;
  };
}
