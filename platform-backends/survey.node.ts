import { closeSync, readlinkSync } from "node:fs";
import { basename } from "node:path";
import { findDisplay, hasWayland } from "./choose-backend.node";
import { Card } from "./drm/card.node";
import { type Connector, describeMode } from "./drm/choose-output";
import { HELD_ADVICE } from "./drm/drm-backend.node";
import { LIBGBM } from "./drm/gbm-surface.node";
import { openFramebuffer } from "./fbdev/framebuffer.node";
import { rolesOf } from "./input/device";
import { EvdevDevice } from "./input/evdev-device.node";
import { LIBXKBCOMMON } from "./input/xkb.node";
import { listDevices } from "./linux/devices.node";
import { type LibraryDeclaration, loadLibrary } from "./linux/native-library.node";
import { Connection } from "./wayland/connection.node";
import { Globals } from "./wayland/globals.node";
import { LIBWAYLAND } from "./wayland/libwayland.node";

const LIBRARIES: readonly (readonly [use: string, LibraryDeclaration<string>])[] = [
  ["The wayland backend", LIBWAYLAND],
  ["Keyboard layouts", LIBXKBCOMMON],
  ["The webgl compositor", { file: "libEGL.so.1", debianPackage: "libegl1 libgl1-mesa-dri", prototypes: {} }],
  ["The webgl compositor", { file: "libGLESv2.so.2", debianPackage: "libgles2", prototypes: {} }],
  ["The webgl compositor on drm", LIBGBM],
];

/** Lines about this device, by topic. */
export interface Survey {
  readonly choice: string;
  readonly displays: string[];
  readonly gpus: string[];
  readonly inputs: string[];
  readonly missing: string[];
}

/** Looks at every display, GPU and input device, and changes none. */
export async function survey(): Promise<Survey> {
  const found = findDisplay();
  const each = (kind: Parameters<typeof listDevices>[0], describe: (path: string) => string[]): string[] =>
    listDevices(kind).flatMap((path) => orWhyNot(path, () => describe(path)));
  const wayland = hasWayland() ? await describeWayland().catch((error: Error) => [`Wayland: ${error.message}`]) : [];
  return {
    choice: found ? `${found.name}, since ${found.reason}` : "none, since there is no display",
    displays: [...wayland, ...each("cards", describeCard), ...each("framebuffers", describeFramebuffer)],
    gpus: each("renderNodes", (path) => [`${path}: ${driverOf(path)}`]),
    inputs: each("inputs", describeInput),
    missing: LIBRARIES.flatMap(([use, library]) => orWhyNot(use, () => loadLibrary(library) && [])),
  };
}

function orWhyNot(subject: string, describe: () => string[]): string[] {
  try {
    return describe();
  } catch (error) {
    return [`${subject}: ${(error as Error).message}`];
  }
}

function describeWayland(): Promise<string[]> {
  let connection: Connection | undefined;
  return new Promise<string[]>((resolve, reject) => {
    connection = new Connection(reject);
    const { outputs } = new Globals(connection, { outputsChanged() {}, seatAdded: () => () => {} });
    // The first tells which outputs there are, and the second what they are.
    void connection
      .roundTrip()
      .then(() => connection?.roundTrip())
      .then(() =>
        resolve(
          outputs.map(
            ({ description, width, height, hertz, scale }) =>
              `Wayland: ${description}, ${width}x${height}@${hertz}, scale ${scale}`,
          ),
        ),
      );
  }).finally(() => connection?.close());
}

function describeCard(path: string): string[] {
  const card = new Card(path);
  try {
    const connectors = card.connectors();
    const state = connectors.length === 0 ? "; it has no connectors" : card.becomeMaster() ? "" : `; ${HELD_ADVICE}`;
    return [`${path}: ${driverOf(path)}${state}`, ...connectors.map(describeConnector)];
  } finally {
    card.close();
  }
}

function describeConnector({ name, state, modes }: Connector): string {
  const names = new Set(modes.map((mode) => describeMode(mode) + (mode.isPreferred ? " (preferred)" : "")));
  return `  ${name}: ${[state, ...names].join(", ")}`;
}

function describeFramebuffer(path: string): string[] {
  const { descriptor, driver, width, height, bytesPerPixel } = openFramebuffer(path);
  closeSync(descriptor);
  return [`${path}: ${driver}, ${width}x${height}, ${bytesPerPixel * 8} bits a pixel`];
}

function describeInput(path: string): string[] {
  const device = new EvdevDevice(path);
  device.close();
  return [`${path}: ${device.capabilities.name} (${rolesOf(device.capabilities).join(", ") || "not used"})`];
}

function driverOf(path: string): string {
  try {
    return basename(readlinkSync(`/sys/class/drm/${basename(path)}/device/driver`));
  } catch {
    return "an unknown driver";
  }
}
