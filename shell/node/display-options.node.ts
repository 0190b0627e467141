import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { BACKEND_NAMES } from "../../platform-backends/choose-backend.node";
import type { ThreadedViewOptions } from "../threaded-view";
import type { ViewSize } from "../view";
import type { DisplayOptions } from "../view.node";

export const ROTATIONS = [0, 90, 180, 270] as const;

type ThreadSettings = Pick<ThreadedViewOptions, "width" | "height" | "isLive" | "display">;

/** Throws a RangeError that says which option is wrong. */
export function threadSettingsOf(options: DisplayOptions & Partial<ViewSize>): ThreadSettings {
  const { backend, width = 1920, height = 1080, scale, overlay } = options;
  if (backend === undefined) return { width, height, isLive: false };
  const { rotate = 0, refreshRate, device, connector, calibration, keyboardLayout } = options;
  if (!ROTATIONS.includes(rotate))
    throw new RangeError(`the rotation must be one of ${ROTATIONS.join(", ")}, not ${rotate}`);
  if (refreshRate !== undefined && !(refreshRate >= 1 && refreshRate <= 1000)) {
    throw new RangeError(`the refresh rate must be from 1 to 1000 hertz, not ${refreshRate}`);
  }
  if (calibration && !(calibration.length === 6 && calibration.every(Number.isFinite))) {
    throw new RangeError(`the calibration must be six numbers, not ${calibration}`);
  }
  const size = (options.width ?? options.height) ? { width: Math.round(width), height: Math.round(height) } : undefined;
  const settings = { size, scale, rotate, refreshRate, device, connector, calibration, keyboardLayout };
  return {
    width,
    height,
    isLive: true,
    display: { ...settings, backend: locateBackend(backend), showsStats: overlay },
  };
}

/** A module is looked for from the working directory, and then beside Vitrine, where a global install puts it. */
function locateBackend(name: string): string {
  if (name === "auto" || BACKEND_NAMES.includes(name) || name.startsWith("file:")) return name;
  for (const from of [resolve("index.js"), import.meta.url]) {
    try {
      return pathToFileURL(createRequire(from).resolve(name)).href;
    } catch (error) {
      // A package for `import` alone is there, though `require` cannot name its file.
      if ((error as NodeJS.ErrnoException).code === "ERR_PACKAGE_PATH_NOT_EXPORTED") return name;
    }
  }
  throw new RangeError(
    `the backend must be one of ${BACKEND_NAMES.join(", ")} or a module that is installed, not ${name}`,
  );
}
