import { existsSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { noticePage } from "../../../shell/kiosk/notice-page";
import { vitrine } from "../../support/command";
import { makeFolder } from "../../support/folder";
import { PATIENCE, RunningKiosk } from "../../support/kiosk";
import { openPage } from "../../support/page";
import { Picture } from "../../support/picture";
import { serve } from "../../support/server";

const HEADLESS = ["--backend", "headless", "--size", "80x60"];
const colored = (color: string) => `<html style="background: ${color}">`;

test("ctl steers a run over a socket that only its owner can use", async () => {
  const folder = makeFolder({ "index.html": colored("red"), "blue.html": colored("blue") });
  const kiosk = new RunningKiosk([".", ...HEADLESS, "--rotate", "90"], folder);
  const ctl = (...args: string[]) => vitrine(["ctl", ...args], folder, { VITRINE_SOCKET: kiosk.socket });
  await kiosk.shows("#ff0000");
  expect(statSync(kiosk.socket).mode & 0o777).toBe(0o600);

  expect(await ctl("open", "blue.html")).toEqual({ status: 0, stdout: "", stderr: "" });
  const [missing, stats] = await Promise.all([
    ctl("open", "gone.html"),
    ctl("stats", "--json"),
    ctl("screenshot", "now.png"),
  ]);
  expect(missing).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^vitrine: Cannot load .*gone.html: no such file.*\n$/),
  });
  expect(JSON.parse(stats.stdout)).toMatchObject({ backend: "headless", width: 60, height: 80, layers: 1 });
  expect(Picture.fromPng(readFileSync(join(folder, "now.png"))).count("#0000ff")).toBe(60 * 80);

  await expect(kiosk.send("forward")).rejects.toThrow("no page to go forward to");
  await kiosk.send("back");
  await kiosk.shows("#ff0000");
  writeFileSync(join(folder, "index.html"), colored("lime"));
  await kiosk.send("reload");
  await kiosk.shows("#00ff00");
  await kiosk.send("forward");
  await kiosk.shows("#0000ff");

  await kiosk.send("ping");
  await kiosk.send("quit");
  expect([await kiosk.ended, kiosk.stderr, existsSync(kiosk.socket)]).toEqual([0, "", false]);
  await expect(kiosk.send("ping")).rejects.toThrow('No "vitrine run" listens');
});

test("a server that is not up yet gets a notice and more tries, and SIGTERM ends the run cleanly", async () => {
  let isUp = false;
  const origin = await serve((_, response) => (isUp ? response.end(colored("lime")) : response.writeHead(503).end()));
  const kiosk = new RunningKiosk([origin, ...HEADLESS]);
  await kiosk.says(/answered 503.* The next try is in 1 s/);
  await kiosk.shows("#14161c");
  isUp = true;
  await kiosk.shows("#00ff00");
  kiosk.process.kill("SIGTERM");
  expect([await kiosk.ended, existsSync(kiosk.socket)]).toEqual([0, false]);
});

test("a server's words stay text in the notice", async () => {
  const { page } = await openPage(noticePage("<img src=x> &amp;", 1));
  const names = [...page.document.descendantElements()].map(({ localName }) => localName);
  expect(names).toEqual(["html", "head", "style", "body", "h1", "p", "p"]);
});

test("--watch follows a sheet that comes later, and one that an editor replaces", async () => {
  const folder = makeFolder({ "index.html": "<link rel=stylesheet href=look.css>" });
  const kiosk = new RunningKiosk([".", ...HEADLESS, "--watch"], folder);
  await kiosk.shows("#ffffff");
  for (const color of ["#ff0000", "#0000ff"]) {
    writeFileSync(join(folder, "new"), `html { background: ${color} }`);
    renameSync(join(folder, "new"), join(folder, "look.css"));
    await kiosk.shows(color);
  }
});

/** A display that reports a tap for each file that appears in its folder, and keeps its newest frame. */
const TAPPED_BACKEND = `
  import { watch, writeFileSync } from "node:fs";
  export function openBackend() {
    const pixels = new Uint8Array(200 * 100 * 4);
    const now = () => performance.timeOrigin + performance.now();
    let listener;
    const watcher = watch("taps", () => listener.input({ type: "pointer", phase: "move", device: "mouse", id: 1, x: 150, y: 70, buttons: 0, time: now() }));
    const present = () => setImmediate(() => listener.frameDisplayed(now()), writeFileSync("frame", pixels));
    return {
      display: { width: 200, height: 100, scale: 1, refreshInterval: 16, visible: true },
      needsCursor: true,
      surfaces: { memory: () => ({ acquire: () => ({ pixels, stride: 800, format: "rgba", age: 0 }), present, close() {} }) },
      listen: (given) => (listener = given),
      close: () => watcher.close(),
    };
  }`;

test("input shows a cursor beside the overlay, and the start page comes back once it stops", async () => {
  const folder = makeFolder({
    "index.html": colored("red"),
    "blue.html": colored("blue"),
    "taps/.keep": "",
    "tapped.mjs": TAPPED_BACKEND,
  });
  const kiosk = new RunningKiosk([".", "--backend", "./tapped.mjs", "--idle", "0.2", "--overlay"], folder);
  const frame = () => new Picture(200, 100, readFileSync(join(folder, "frame")));
  await kiosk.shows("#ff0000");
  await kiosk.send("open", join(folder, "blue.html"));
  await expect.poll(() => [frame().at(0, 0), frame().at(199, 99)], PATIENCE).toEqual(["#000000", "#0000ff"]);
  const tapping = setInterval(() => writeFileSync(join(folder, "taps/tap"), ""), 500);
  onTestFinished(() => clearInterval(tapping));
  await expect.poll(() => [frame().at(150, 70), frame().at(151, 74)], PATIENCE).toEqual(["#ffffff", "#000000"]);
  clearInterval(tapping);
  await kiosk.shows("#ff0000");
  await expect(kiosk.send("back")).rejects.toThrow("no page to go back to");
});

test.each([
  [["gone.html", ...HEADLESS], 1, /Cannot load gone.html: no such file/],
  [
    [".", "--backend", "fbdev", "--device", "index.html"],
    1,
    /Cannot open the fbdev backend: index.html is not a device/,
  ],
  [[".", "--backend", "wayland"], 1, /Cannot open the wayland backend/],
  [[".", "--backend", "x11"], 2, /must be one of drm, wayland, fbdev, headless or a module/],
])("run %j ends with status %i and one line", async (args, status, line) => {
  const folder = makeFolder({ "index.html": "<p>" });
  const kiosk = new RunningKiosk(args, folder, { XDG_RUNTIME_DIR: folder, WAYLAND_DISPLAY: "none" });
  expect([await kiosk.ended, kiosk.stderr.trim().split("\n")]).toEqual([status, [expect.stringMatching(line)]]);
});
