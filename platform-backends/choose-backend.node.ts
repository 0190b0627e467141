import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Backend, BackendModule, BackendOptions } from "./backend";
import { HeadlessBackend } from "./headless/headless-backend";
// `npm start` loads this through tsx, which without the extension would look for a native addon.
import { listDevices } from "./linux/devices.node.js";

export interface ChosenBackend {
  readonly backend: Backend;
  readonly name: string;
  /** Only where the choice was left open. */
  readonly reason?: string;
}

/** Each is loaded only when it is chosen. */
const BUILT_IN: Readonly<Record<string, () => Promise<BackendModule>>> = {
  drm: () => import("./drm/drm-backend.node"),
  wayland: () => import("./wayland/wayland-backend.node"),
  fbdev: () => import("./fbdev/fbdev-backend.node"),
  headless: async () => ({
    openBackend: ({ size = { width: 1920, height: 1080 }, refreshRate = 60 }) =>
      new HeadlessBackend({ ...size, refreshInterval: 1000 / refreshRate }),
  }),
};

export const BACKEND_NAMES = Object.keys(BUILT_IN);

/** `name` is a built-in backend's, `auto`, or the URL of a module. */
export async function chooseBackend(name: string, options: BackendOptions): Promise<ChosenBackend> {
  const choice = name === "auto" ? findDisplay(options.device) : { name };
  if (!choice) throw new Error("There is no display: no Wayland, no /dev/dri/card* and no /dev/fb* (see vitrine info)");
  try {
    const module: BackendModule = await (Object.hasOwn(BUILT_IN, choice.name)
      ? BUILT_IN[choice.name]()
      : import(choice.name));
    if (typeof module.openBackend !== "function") throw new Error("its module exports no function openBackend");
    return { ...choice, backend: await module.openBackend(options) };
  } catch (cause) {
    throw new Error(`Cannot open the ${choice.name} backend: ${(cause as Error).message}`, { cause });
  }
}

export function hasWayland(): boolean {
  const { WAYLAND_DISPLAY, WAYLAND_SOCKET, XDG_RUNTIME_DIR } = process.env;
  return Boolean(
    WAYLAND_DISPLAY || WAYLAND_SOCKET || (XDG_RUNTIME_DIR && existsSync(resolve(XDG_RUNTIME_DIR, "wayland-0"))),
  );
}

/** Wayland where there is a compositor, else DRM, else fbdev. */
export function findDisplay(device?: string): Required<Omit<ChosenBackend, "backend">> | null {
  if (device) return { name: /\/fb[^/]*$/.test(device) ? "fbdev" : "drm", reason: `the device is ${device}` };
  if (hasWayland()) return { name: "wayland", reason: "a Wayland compositor runs" };
  if (listDevices("connectors").length > 0)
    return { name: "drm", reason: "no Wayland compositor runs, and a card has connectors" };
  if (listDevices("framebuffers").length > 0)
    return { name: "fbdev", reason: "there is neither Wayland nor a card with connectors" };
  return null;
}
