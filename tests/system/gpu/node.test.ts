import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { projectRoot } from "../../../build/project";
import type { GpuContext } from "../../../compositor/renderer";
import { GL } from "../../../compositor/webgl/gl";
import * as gles from "../../../compositor/webgl/gles.node";
import { openWebGl } from "../../../compositor/webgl/webgl-renderer";
import { openWebGpu } from "../../../compositor/webgpu/webgpu-renderer";
import { HeadlessBackend } from "../../../platform-backends/headless/headless-backend";
import { type LivePage, showLive } from "../../compositor/live-page";
import {
  boxStyle,
  COMPOSITOR_ONLY_EFFECTS,
  RESAMPLING_EFFECTS,
  randomPage,
  WHOLE_PIXEL_EFFECTS,
} from "../../compositor/random-page";
import { VirtualClock } from "../../compositor/virtual-clock";
import { vitrine } from "../../support/command";
import { makeFolder } from "../../support/folder";
import { fuzzing } from "../../support/fuzzing";
import { render } from "../../support/page";
import { Picture } from "../../support/picture";
import { CAROUSEL, EFFECT_PAGES, expectAlike, GPU_COMPOSITORS } from "./pages";
import { installWebGpu } from "./webgpu-package";

beforeAll(installWebGpu);

async function renderFiles(compositor: string, pages: string[], flags: string[]): Promise<Picture[]> {
  const folder = makeFolder();
  const { status, stderr } = await vitrine(
    ["render", ...pages, "--root", ".", "--out-dir", folder, "--compositor", compositor, ...flags],
    projectRoot,
  );
  expect(status, stderr).toBe(0);
  return pages.map((page) => Picture.fromPng(readFileSync(join(folder, page.replace(".html", ".png")))));
}

test.each([
  ["every effect", EFFECT_PAGES, ["--size", "640x480"]],
  ["every effect at a fractional scale", EFFECT_PAGES, ["--size", "640x480", "--scale", "1.5"]],
  ["the carousel between two photos", [CAROUSEL], ["--size", "1920x1080", "--time", "2500"]],
])("both GPU compositors draw %s as software does", async (_, pages, flags) => {
  const wanted = await renderFiles("software", pages, flags);
  for (const compositor of GPU_COMPOSITORS) {
    const drawn = await renderFiles(compositor, pages, flags);
    for (const [at, page] of pages.entries()) expectAlike(drawn[at], wanted[at], `${page} on ${compositor}`);
  }
});

/** A screenshot waits for the GPU in real time, and with it the frames before it. */
async function settle({ compositor, clock, display }: LivePage): Promise<Picture> {
  for (let quietRounds = 0; quietRounds < 2; ) {
    const shown = display.framesShown;
    await compositor.screenshot();
    await sleep(1);
    await clock.advance(40);
    quietRounds = shown === display.framesShown ? quietRounds + 1 : 0;
  }
  const { width, height, data } = await compositor.screenshot();
  return new Picture(width, height, data);
}

describe.each(GPU_COMPOSITORS)("%s", (renderer) => {
  const EFFECTS = [...WHOLE_PIXEL_EFFECTS, ...RESAMPLING_EFFECTS, ...COMPOSITOR_ONLY_EFFECTS];
  const SIZE = { width: 300, height: 200 };

  test("builds frames from damage that equal whole ones, and software's", async () => {
    const clock = new VirtualClock();
    const holds = fc.asyncProperty(randomPage(EFFECTS), boxStyle(EFFECTS), async (boxes, style) => {
      const markup = (last: string) =>
        `<style>* { scrollbar-width: none }</style>${boxes}<div id=last style="${last}">Last</div>`;
      const live = await showLive(markup(""), { ...SIZE, format: "bgra", compositor: { renderer } }, clock);
      await settle(live);
      live.page.page.document.getElementById("last")?.setAttribute("style", style);
      await live.page.update();
      const whole = await settle(live);
      await live.page.close();
      expect(live.display.glass.differences(whole, 2), "pixels that differ from a whole frame").toBe(0);
      const software = await render(`<body style="margin: 0">${markup(style)}`, SIZE);
      expect(whole.differences(software, 12), "pixels that differ from software's").toBeLessThan(30);
    });
    await fc.assert(holds, { ...fuzzing(8), endOnFailure: true });
  });

  test.each([
    [90, [198, 1]],
    [180, [298, 198]],
    [270, [1, 298]],
  ] as const)("turns the picture by %d degrees", async (rotation, [x, y]) => {
    const markup = `<div style="width: 30px; height: 20px; background: red"></div>`;
    const live = await showLive(markup, { ...SIZE, compositor: { renderer, rotation } });
    await settle(live);
    expect([live.display.glass.at(x, y), live.display.glass.count("#ff0000")]).toEqual(["#ff0000", 600]);
  });
});

test("an image that is larger than a texture may be is drawn in pieces, with no seam", async () => {
  const load = gles.loadGles;
  const limited = vi.spyOn(gles, "loadGles").mockImplementation((isLost) => {
    const loaded = load(isLost);
    const getParameter = (name: GL) => (name === GL.MAX_TEXTURE_SIZE ? 1024 : loaded.gl.getParameter(name));
    return { ...loaded, gl: { ...loaded.gl, getParameter } };
  });
  onTestFinished(() => limited.mockRestore());
  const files = { "photo.jpg": readFileSync(join(projectRoot, "demo/pages/photo-1.jpg")) };
  const markup = `<img src=photo.jpg style="position: fixed; left: -800px; top: -850px; width: 1920px; height: 1080px; will-change: transform; rotate: 7deg">`;
  const drawn = await render(markup, { files, compositor: { renderer: "webgl" } });
  expect(limited).toHaveBeenCalled();
  expect(drawn.differences(await render(markup, { files }), 6)).toBe(0);
});

test.each(Object.entries({ openWebGl, openWebGpu }))(
  "%s refuses an emulated GPU unless it was asked for",
  async (_, open) => {
    const context = {
      backend: new HeadlessBackend({ width: 8, height: 8 }),
      allowsEmulation: false,
    } as unknown as GpuContext;
    vi.stubEnv("LIBGL_ALWAYS_SOFTWARE", "1");
    onTestFinished(() => void vi.unstubAllEnvs());
    await expect(open(context)).rejects.toThrow(/there is no GPU|emulated on the CPU/);
  },
);

test.each([
  ["webgl", { __EGL_VENDOR_LIBRARY_FILENAMES: "/no/such/driver.json" }, "apt install libegl1 libgles2 libgl1-mesa-dri"],
  ["webgpu", { NODE_PATH: "" }, "npm install webgpu"],
  ["webgpu", { VK_ICD_FILENAMES: "/no/such/driver.json" }, "apt install libvulkan1"],
])("%s with %o says what to install", async (compositor, environment, advice) => {
  const folder = makeFolder({ "index.html": "text" });
  const { status, stderr } = await vitrine(
    ["render", ".", "-o", "out.png", "--compositor", compositor],
    folder,
    environment,
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining(advice)]);
});
