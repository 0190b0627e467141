import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { projectRoot } from "../../build/project";
import * as wayland from "../../platform-backends/wayland/wayland-backend.node";
import { checkContract } from "../platform-backends/contract";
import { vitrine } from "../support/command";
import { makeFolder } from "../support/folder";
import { PATIENCE, RunningKiosk, rendered } from "../support/kiosk";
import { startWeston } from "../support/weston";

const MENU = join(projectRoot, "demo/pages/menu.html");

const STEPPING = `<!doctype html><style>
  @keyframes step { to { translate: 300px } }
  div { width: 100px; height: 100px; background: lime; animation: step 2s forwards }
</style><div></div>`;

test.each([
  ["software", 0, 0],
  ["software", 90, 0],
  ["webgl", 0, 4],
  ["webgl", 270, 4],
])("the screen equals a render, with %s turned by %i degrees", async (compositor, degrees, tolerance) => {
  const weston = await startWeston(640, 400);
  const kiosk = new RunningKiosk(
    [MENU, "--compositor", compositor, "--rotate", String(degrees)],
    undefined,
    weston.env,
  );
  const wanted = (await rendered(MENU, degrees % 180 ? "400x640" : "640x400")).turned(degrees);
  await kiosk.says("Using the wayland backend");
  await expect.poll(async () => (await weston.screenshot()).differences(wanted, tolerance), PATIENCE).toBe(0);
  kiosk.process.kill("SIGTERM");
  expect([await kiosk.ended, kiosk.stderr]).toEqual([0, expect.stringMatching(/^.*wayland backend.*\n$/)]);
});

test("it keeps the backends' contract", async () => {
  for (const [name, value] of Object.entries((await startWeston(640, 400)).env)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(await checkContract(wayland, { size: { width: 300, height: 200 } })).toBe(8);
});

test("the output's scale is the page's", async () => {
  const weston = await startWeston(320, 200, 2);
  const kiosk = new RunningKiosk([MENU], undefined, weston.env);
  await expect.poll(() => kiosk.screenshot().then(() => true, String), PATIENCE).toBe(true);
  expect((await kiosk.screenshot()).differences(await rendered(MENU, "320x200", "--scale", "2"))).toBe(0);
});

test.each(["software", "webgl"])(
  "an animation in a window leaves no trace in any of %s's buffers",
  async (compositor) => {
    const weston = await startWeston(640, 400);
    const folder = makeFolder({ "index.html": STEPPING });
    new RunningKiosk([folder, "--size", "640x400", "--compositor", compositor], undefined, weston.env);
    const wanted = await rendered(folder, "640x400", "--time", "2000");
    await expect.poll(async () => (await weston.screenshot()).differences(wanted), PATIENCE).toBe(0);
  },
);

test("info lists the output, and a compositor that goes away ends the run with a reason", async () => {
  const weston = await startWeston(640, 400);
  expect((await vitrine(["info"], undefined, weston.env)).stdout).toMatch(/Backend: wayland.*Wayland: .*640x400@60/s);
  const kiosk = new RunningKiosk([MENU], undefined, weston.env);
  await kiosk.says("Using the wayland backend");
  weston.stop();
  expect([await kiosk.ended, kiosk.stderr]).toEqual([
    1,
    expect.stringContaining("the Wayland compositor has gone away"),
  ]);
});
