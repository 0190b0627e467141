import { beforeEach, expect, test, vi } from "vitest";
import type { Services } from "../../compositor/services";
import { SoftwareRenderer } from "../../compositor/software/software-renderer";
import { showLive } from "./live-page";

/** A GPU whose context can be lost, and which may refuse to give another. It draws as software does. */
const gpu = vi.hoisted(() => ({ isGone: false, opened: 0, lose() {} }));

vi.mock("../../compositor/open-renderer", () => ({
  async openRenderer(name: string, services: Services, lost: () => void) {
    if (name === "software") return new SoftwareRenderer(services);
    if (gpu.isGone) throw new Error("there is no adapter");
    Object.assign(gpu, { lose: lost, opened: gpu.opened + 1 });
    return Object.assign(new SoftwareRenderer(services), { name });
  },
}));

beforeEach(() => void Object.assign(gpu, { isGone: false, opened: 0 }));

async function loseContext(isGone: boolean) {
  const live = await showLive('<div style="height: 50px; background: linear-gradient(red, blue)">', {
    compositor: { renderer: "webgl" },
  });
  const before = await live.page.screenshot();
  live.display.glass.data.fill(0);
  gpu.isGone = isGone;
  expect(await live.workIn(100, gpu.lose)).toMatchObject({ frames: 1, commits: 0, tilesRasterized: 0 });
  expect(live.display.glass.differences(before)).toBe(0);
  return live;
}

test("after a lost context the picture comes back by itself, with no new raster", async () => {
  const { compositor, warnings } = await loseContext(false);
  expect([compositor.stats().renderer, gpu.opened, warnings]).toEqual(["webgl", 2, []]);
});

test("software takes over from a GPU that does not come back", async () => {
  const { compositor, warnings } = await loseContext(true);
  expect(compositor.stats().renderer).toBe("software");
  expect(warnings).toEqual([expect.stringContaining("there is no adapter")]);
});
