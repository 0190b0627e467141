import { expect, test, vi } from "vitest";
import type { Device, GpuTexture } from "../../../compositor/gpu/device";
import { isEmulator } from "../../../compositor/gpu/emulation";
import { GpuRenderer } from "../../../compositor/gpu/gpu-renderer";
import { MemoryScreen } from "../../../compositor/gpu/screens";
import type { GpuContext } from "../../../compositor/renderer";
import { openPage } from "../../support/page";
import { showLive } from "../live-page";

/** Draws nothing, and keeps count of its textures. The pictures are checked on real drivers, in tests/system/gpu. */
class CountingDevice implements Device {
  readonly maxTextureSize = 2048;
  readonly textures = new Set<GpuTexture>();
  isLost = false;

  constructor(readonly context: GpuContext) {}

  get pixels(): number {
    return [...this.textures].reduce((sum, { width, height }) => sum + width * height, 0);
  }

  createTexture({ width, height }): GpuTexture {
    const texture: GpuTexture = {
      width,
      height,
      write() {},
      read: async () => (this.isLost ? Promise.reject(new Error("lost")) : new Uint8Array(width * height * 4)),
      destroy: () => this.textures.delete(texture),
    };
    this.textures.add(texture);
    return texture;
  }

  submit: Device["submit"] = (passes) => {
    const used = passes.flatMap(({ target, calls }) => [target, ...calls.flatMap(({ textures }) => textures)]);
    if (!used.every((texture) => this.textures.has(texture as GpuTexture))) throw new Error("a texture was destroyed");
  };

  close(): void {}
}

let device: CountingDevice;

vi.mock("../../../compositor/webgl/webgl-renderer", () => ({
  async openWebGl(context: GpuContext) {
    device = new CountingDevice(context);
    return new GpuRenderer("webgl", device, new MemoryScreen(context.backend, context.lost), context);
  },
}));

const ON_GPU = { width: 800, height: 600, compositor: { renderer: "webgl" as const } };
const box = (style: string, id = "box") =>
  `<div id=${id} style="position: absolute; width: 40px; height: 40px; background: linear-gradient(red, blue); ${style}"></div>`;
const KEYFRAMES = "<style>@keyframes turn { to { rotate: 1turn } } @keyframes fade { to { opacity: 0 } }</style>";

test.each(["turn", "fade"])("the animation %s uploads nothing", async (name) => {
  const live = await showLive(KEYFRAMES + box(`animation: ${name} 1s infinite`), ON_GPU);
  expect(live.compositor.stats().work.pixelsUploaded).toBeGreaterThan(0);
  const work = await live.workIn(500);
  expect(work.frames).toBeGreaterThan(20);
  expect(work.pixelsUploaded).toBe(0);
});

test("only the pixels that changed are uploaded", async () => {
  const live = await showLive(
    `<div style="height: 600px; background: linear-gradient(red, blue)"></div>${box("top: 20px")}`,
    ON_GPU,
  );
  const work = await live.workIn(50, () => {
    live.page.page.document.getElementById("box")?.setAttribute("hidden", "");
    return live.page.update();
  });
  expect(work.pixelsUploaded).toBe(40 * 40);
});

test("three hundred moving layers take a few draw calls", async () => {
  const sprites = Array.from({ length: 300 }, (_, at) =>
    box(`left: ${(at * 37) % 760}px; top: ${(at * 91) % 560}px; animation: turn 1s infinite`),
  );
  const { frames, quadsDrawn, drawCalls } = await (await showLive(KEYFRAMES + sprites.join(""), ON_GPU)).workIn(50);
  expect(quadsDrawn / frames).toBeGreaterThanOrEqual(300);
  expect(drawCalls / frames).toBeLessThanOrEqual(4);
});

test("the GPU's memory follows the tiles' while a long page scrolls", async () => {
  const page = `<div style="height: 200000px; background: repeating-linear-gradient(30deg, red, blue 50px)"></div>`;
  const tileBudget = 8 << 20;
  const live = await showLive(page, { ...ON_GPU, compositor: { ...ON_GPU.compositor, tileBudget } });
  for (let step = 0; step < 20; step++) await live.workIn(40, () => live.wheel(3000));
  expect(live.compositor.stats().work.pixelsUploaded * 4).toBeGreaterThan(3 * tileBudget);
  expect(device.pixels * 4).toBeLessThan(2.5 * tileBudget);
});

test("many groups in one frame share a few surfaces", async () => {
  const group = box("width: 700px; height: 500px; will-change: transform; mix-blend-mode: multiply");
  const page = await openPage(group.repeat(40), ON_GPU);
  await page.compositor();
  const created = vi.spyOn(device, "createTexture");
  await page.screenshot();
  expect(created.mock.calls.filter(([{ width, height }]) => width !== height).length).toBeLessThan(8);
});

test("after a loss everything is uploaded to a new device, with nothing rasterized again", async () => {
  const live = await showLive(box(""), ON_GPU);
  const [first, { pixelsUploaded }] = [device, live.compositor.stats().work];
  expect(await live.workIn(50, () => device.context.lost())).toMatchObject({
    frames: 1,
    pixelsUploaded,
    tilesRasterized: 0,
  });
  expect(device).not.toBe(first);
});

test("frames go on after a loss that strikes while one is read back", async () => {
  const live = await showLive(KEYFRAMES + box("animation: turn 1s infinite"), ON_GPU);
  device.isLost = true;
  expect((await live.workIn(200)).frames).toBeGreaterThan(5);
  expect(device.isLost).toBe(false);
});

test("a screenshot outlives a loss", async () => {
  const page = await openPage(box(""), ON_GPU);
  await page.compositor();
  device.isLost = true;
  expect((await page.screenshot()).width).toBe(800);
});

test("software takes over from a GPU that is lost again and again", async () => {
  const live = await showLive(box(""), ON_GPU);
  for (let loss = 0; loss < 4; loss++) await live.workIn(50, () => device.context.lost());
  expect([live.compositor.stats().renderer, ...live.warnings]).toEqual([
    "software",
    expect.stringMatching(/keeps failing/),
  ]);
});

test.each([
  ["llvmpipe (LLVM 15.0.6, 256 bits)", true],
  ["ANGLE (Google, Vulkan 1.3.0 (SwiftShader Device (Subzero)), SwiftShader driver)", true],
  ["Microsoft Basic Render Driver", true],
  ["V3D 4.2", false],
  ["Mesa Intel(R) UHD Graphics 600 (GLK 2)", false],
])("whether %s is an emulator: %s", (description, expected) => {
  expect(isEmulator(description)).toBe(expected);
});
