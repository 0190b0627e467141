import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { projectRoot } from "../../build/project";
import { BufferRing } from "../../platform-backends/buffer-ring";
import { chooseBackend } from "../../platform-backends/choose-backend.node";
import { type Connector, chooseOutput, describeMode, type Mode } from "../../platform-backends/drm/choose-output";
import { PixelWriter } from "../../platform-backends/fbdev/pixel-writer";
import { makeFolder } from "../support/folder";
import { PATIENCE, RunningKiosk } from "../support/kiosk";
import { Picture } from "../support/picture";
import { checkContract } from "./contract";

const DOCUMENTED = readFileSync(join(projectRoot, "docs/backends.md"), "utf8").match(/```js\n(.*?)```/s)?.[1] as string;

const named = (name: string) => ({ openBackend: async (options) => (await chooseBackend(name, options)).backend });

test("the headless backend and the one in the docs keep the contract", async () => {
  const folder = makeFolder({ "backend.mjs": DOCUMENTED });
  const settings = { size: { width: 30, height: 20 }, device: join(folder, "frame") };
  for (const name of ["headless", pathToFileURL(join(folder, "backend.mjs")).href]) {
    expect(await checkContract(named(name), settings)).toBe(8);
  }
});

test("the backend in the docs loads by its package's name, and gets the turned page", async () => {
  const folder = makeFolder({
    "node_modules/panel/package.json": '{ "type": "module" }',
    "node_modules/panel/index.js": DOCUMENTED,
    "index.html": `<body style="margin: 0"><div style="width: 10px; height: 10px; background: lime">`,
  });
  new RunningKiosk([".", "--backend", "panel", "--size", "30x20", "--rotate", "90", "--background", "navy"], folder);
  await expect.poll(() => existsSync(join(folder, "frame.rgba")), PATIENCE).toBe(true);
  const picture = new Picture(30, 20, readFileSync(join(folder, "frame.rgba")));
  expect([picture.at(29, 0), picture.count("#00ff00"), picture.count("#000080")]).toEqual(["#00ff00", 100, 500]);
});

test("a ring makes buffers only while the display holds the rest, and drops those of an old size once they are free", () => {
  const alive = new Set<object>();
  const ring = new BufferRing((width, height) => {
    const buffer = { width, height, stride: 4, pixels: new Uint8Array(4), destroy: () => void alive.delete(buffer) };
    alive.add(buffer);
    return buffer;
  });
  const held = [0, 1, 2].map(() => ring.acquire(1, 1) && ring.handOver());
  expect([ring.acquire(1, 1), alive.size]).toEqual([null, 3]);
  for (const buffer of held.slice(0, 2)) ring.release(buffer);
  expect(ring.acquire(1, 1)?.age).toBe(2);
  expect([ring.acquire(2, 2)?.age, alive.has(held[2]), alive.size]).toEqual([0, true, 2]);
});

test.each([
  ["RGB565", 2, [11, 5, 0], [5, 6, 5], "00fc"],
  ["BGR565", 2, [0, 5, 11], [5, 6, 5], "1f04"],
  ["RGB888", 3, [16, 8, 0], [8, 8, 8], "0080ff"],
  ["XRGB8888", 4, [16, 8, 0], [8, 8, 8], "0080ffff"],
  ["XBGR8888", 4, [0, 8, 16], [8, 8, 8], "ff8000ff"],
])(
  "a frame buffer in %s gets the damage and no other byte, at an odd stride",
  (_, bytesPerPixel, offsets, lengths, orange) => {
    const [red, green, blue] = offsets.map((offset, index) => ({ offset, length: lengths[index] }));
    const stride = 3 * bytesPerPixel + 1;
    const target = Buffer.alloc(stride * 3, 0x55);
    const writer = new PixelWriter(target, { bytesPerPixel, stride, red, green, blue });
    const source = Buffer.alloc(36, writer.format === "rgba" ? "ff8000ff" : "0080ffff", "hex");
    writer.write(source, 12, { left: 1, top: 1, right: 3, bottom: 2 });
    expect(target.toString("hex")).toBe(
      "55".repeat(stride + bytesPerPixel) + orange.repeat(2) + "55".repeat(stride + 1),
    );
  },
);

const mode = (width: number, hertz: number, more = {}) => ({ width, height: width / 2, hertz, ...more }) as Mode;
const MODES = [
  mode(3840, 30),
  mode(1920, 60, { isInterlaced: true }),
  mode(1920, 50),
  mode(1920, 59.94),
  mode(1280, 60, { isPreferred: true }),
].map((found) => ({ isInterlaced: false, ...found }));
const CONNECTORS: Connector[] = [
  { id: 1, name: "Composite-1", state: "unknown", modes: [mode(720, 50)], crtcs: [9] },
  { id: 2, name: "DSI-1", state: "disconnected", modes: [], crtcs: [9] },
  { id: 3, name: "HDMI-A-1", state: "connected", modes: MODES, crtcs: [9] },
];

test.each([
  [{}, "HDMI-A-1 1280x640@60"],
  [{ size: { width: 1920, height: 960 } }, "HDMI-A-1 1920x960@59.94"],
  [{ size: { width: 1920, height: 960 }, refreshRate: 50 }, "HDMI-A-1 1920x960@50"],
  [{ size: { width: 99, height: 99 } }, "HDMI-A-1 has no mode 99x99, so it shows 1280x640@60"],
  [{ connector: "composite-1" }, "Composite-1 720x360@50"],
  [{ connector: "DSI-1" }, "none"],
])("with %j, drm chooses %s", (settings, chosen) => {
  const output = chooseOutput(CONNECTORS, settings);
  expect(output ? (output.complaint ?? `${output.connector.name} ${describeMode(output.mode)}`) : "none").toContain(
    chosen,
  );
});
