import { closeSync, constants } from "node:fs";
import { CStruct } from "../linux/c-struct";
import { openDevice } from "../linux/devices.node";
import { exchange } from "../linux/system-calls.node";
import type { PixelLayout } from "./pixel-writer";

export const BITFIELD = new CStruct("fb_bitfield", { offset: "u32", length: "u32", msb_right: "u32" });
const CHANNEL = { skip: BITFIELD.size, align: 4 };

export const VARIABLE_INFO = new CStruct("fb_var_screeninfo", {
  xres: "u32",
  yres: "u32",
  xres_virtual: "u32",
  yres_virtual: "u32",
  xoffset: "u32",
  yoffset: "u32",
  bits_per_pixel: "u32",
  grayscale: "u32",
  red: CHANNEL,
  green: CHANNEL,
  blue: CHANNEL,
  transp: CHANNEL,
  // This one and the 19 words after it.
  nonstd: { skip: 80, align: 4 },
});

export const FIXED_INFO = new CStruct("fb_fix_screeninfo", {
  id: { text: 16 },
  smem_start: "word",
  smem_len: "u32",
  type: "u32",
  type_aux: "u32",
  visual: "u32",
  xpanstep: "u16",
  ypanstep: "u16",
  ywrapstep: "u16",
  line_length: "u32",
  mmio_start: "word",
  mmio_len: "u32",
  accel: "u32",
  capabilities: "u16",
  reserved: { skip: 4, align: 2 },
});

export const FBDEV_CONSTANTS = {
  FBIOGET_VSCREENINFO: 0x4600,
  FBIOGET_FSCREENINFO: 0x4602,
  FBIOBLANK: 0x4611,
  FB_BLANK_UNBLANK: 0,
};

export interface Framebuffer extends PixelLayout {
  readonly descriptor: number;
  readonly driver: string;
  readonly width: number;
  readonly height: number;
  /** Bytes from the start of its memory to the first pixel that shows. */
  readonly start: number;
  /** That memory's physical address, whose offset in its page a mapping keeps. */
  readonly address: bigint;
}

/** The caller closes its descriptor. */
export function openFramebuffer(path: string): Framebuffer {
  const descriptor = openDevice(path, constants.O_RDWR, "video");
  try {
    const variable = exchange(descriptor, FBDEV_CONSTANTS.FBIOGET_VSCREENINFO, VARIABLE_INFO);
    const fixed = exchange(descriptor, FBDEV_CONSTANTS.FBIOGET_FSCREENINFO, FIXED_INFO);
    const [red, green, blue] = [variable.red, variable.green, variable.blue].map((bytes) => BITFIELD.read(bytes));
    const bytesPerPixel = variable.bits_per_pixel / 8;
    const stride = fixed.line_length || variable.xres_virtual * bytesPerPixel;
    const start = variable.yoffset * stride + variable.xoffset * bytesPerPixel;
    const size = { width: variable.xres, height: variable.yres };
    return {
      descriptor,
      driver: fixed.id,
      ...size,
      bytesPerPixel,
      stride,
      start,
      address: fixed.smem_start,
      red,
      green,
      blue,
    };
  } catch (cause) {
    closeSync(descriptor);
    throw new Error(`${path} is not a frame buffer`, { cause });
  }
}
