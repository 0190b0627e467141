import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, test, vi } from "vitest";
import { builtPath } from "../../../build/built";
import { EVDEV as E } from "../../../platform-backends/input/evdev-abi";
import { rendered } from "../../support/kiosk";
import { likeness } from "../../support/likeness";
import { WESTON_INI } from "../../support/weston";
import { Machine } from "./machine";

const PAGE = join(import.meta.dirname, "page.html");
const VITRINE = `${process.execPath} ${builtPath("vitrine.cjs")}`;
/** The machine is emulated, and many times slower than its host. */
const PATIENCE = { timeout: 400_000, interval: 500 };
vi.setConfig({ testTimeout: 3 * PATIENCE.timeout });

const PANEL_UNITS = 4096;
const SLOTS = { [E.ABS_MT_SLOT]: 9, [E.ABS_MT_TRACKING_ID]: 65535 };
const POSITIONS = Object.fromEntries(
  [E.ABS_X, E.ABS_Y, E.ABS_MT_POSITION_X, E.ABS_MT_POSITION_Y].map((axis) => [axis, PANEL_UNITS - 1]),
);
const PANEL = { name: "panel", keys: [E.BTN_TOUCH], axes: { ...SLOTS, ...POSITIONS }, isDirect: true };
const GAMEPAD = { name: "pad", keys: [E.BTN_SOUTH, E.BTN_EAST, E.BTN_MODE], axes: { [E.ABS_X]: 255, [E.ABS_Y]: 255 } };

/** The cells under the display's top left and bottom left corners, once the picture is turned. */
const CORNERS = { 0: ["a", "d"], 90: ["d", "f"], 180: ["f", "c"], 270: ["c", "a"] };

let machine: Machine;

beforeAll(async () => {
  machine = new Machine();
  await machine.order("plug", PANEL);
});
afterEach(async ({ task }) => {
  if (task.result?.state === "fail") console.error(machine.log);
  await machine.order("stop", "kiosk");
});
afterAll(() => machine?.close());

async function start(flags: string, environment = ""): Promise<void> {
  machine.log = "";
  await machine.order("start", "kiosk", `${environment} ${VITRINE} run ${PAGE} --trust --time-limit 999 ${flags}`);
}

async function expectPage(degrees = 0): Promise<void> {
  const wanted = (await rendered(PAGE, degrees % 180 ? "480x800" : "800x480")).turned(degrees);
  const score = async () => {
    if (/Cannot|stopped|Error/.test(machine.log)) return machine.log;
    return likeness(await machine.screen(), wanted) >= 99 || undefined;
  };
  await expect.poll(score, PATIENCE).toBeDefined();
  expect(await score()).toBe(true);
}

/** Input needs much less patience than a start does. */
const expectLog = (text: string, patience = { ...PATIENCE, timeout: 90_000 }) =>
  expect.poll(() => machine.log, patience).toContain(text);

/** One finger through these places, which are shares of the panel. */
function touch(...places: [across: number, down: number][]): Promise<void> {
  const moves = places.map((place) =>
    [E.ABS_MT_POSITION_X, E.ABS_MT_POSITION_Y].map((axis, index) => [
      E.EV_ABS,
      axis,
      Math.round(place[index] * PANEL_UNITS),
    ]),
  );
  moves[0].unshift([E.EV_ABS, E.ABS_MT_TRACKING_ID, 7]);
  return machine.order("emit", "panel", [...moves, [[E.EV_ABS, E.ABS_MT_TRACKING_ID, -1]]]);
}

/** The gamepad is plugged in while the kiosk runs, so its first events may come before it has been found. */
async function expectGamepad(): Promise<void> {
  await machine.order("plug", GAMEPAD);
  const button = (code: number, value: number) => [[E.EV_KEY, code, value]];
  const press = async () => {
    await machine.order("emit", "pad", [button(E.BTN_EAST, 0), button(E.BTN_EAST, 1)]);
    return machine.log;
  };
  await expect.poll(press, PATIENCE).toContain("[gamepad button 1]");
  await machine.order("unplug", "pad");
  await expectLog("[gamepad gone]");
}

test.each(["drm", "fbdev"])("%s keeps the backends' contract", async (backend) => {
  expect(await machine.order("contract", backend)).toBe(8);
});

test.each([
  ["drm", "software", 90],
  ["drm", "webgl", 270],
  ["fbdev", "software", 180],
  ["drm", "software", 0],
] as const)(
  "%s with %s, turned by %i degrees, shows the page and passes on input",
  async (backend, compositor, degrees) => {
    await start(`--backend ${backend} --compositor ${compositor} --rotate ${degrees} --keyboard-layout de`);
    await expectPage(degrees);
    const [top, bottom] = CORNERS[degrees];
    await touch([0.1, 0.1]);
    await expectLog(`[click ${top}]`);
    await touch([0.1, 0.1], [0.1, 0.5], [0.1, 0.9]);
    await expectLog(`[touch from ${top} to ${bottom}]`);
    await machine.click(80, 430);
    await expectLog(`[mouse from ${bottom} to ${bottom}]`);
    await machine.press("shift", "y");
    await expectLog("[key Z KeyY]");
    await expectGamepad();
    expect(await machine.order("stop", "kiosk")).toBe(0);
  },
);

test("drm waits for a display, keeps it from others, survives its loss and gives the console back", async () => {
  const plug = (status: string) =>
    machine.order("shell", `cd /sys/class/drm; echo ${status} >card0-Virtual-1/status; echo change >card0/uevent`);
  await machine.order("shell", "echo The console >/dev/tty0");
  await plug("off");
  await start("");
  await expectLog("Using the drm backend", PATIENCE);
  await expectLog("waiting for one");
  await plug("on");
  await expectPage();
  expect(await machine.order("shell", `${VITRINE} info`)).toMatch(
    /another program holds the display.*800x480.*preferred.*panel \(touch panel\)/s,
  );
  machine.log = "";
  await plug("off");
  await expectLog("waiting for one");
  await plug("on");
  await expectLog("now shows 800x480");
  await expectPage();
  expect(await machine.order("stop", "kiosk")).toBe(0);
  await expect.poll(async () => (await machine.screen()).count("#000000"), PATIENCE).toBeGreaterThan(800 * 470);
  expect((await machine.screen()).count("#aaaaaa"), "pixels of the console's text").toBeGreaterThan(0);
});

test("under Weston, the pointer, touch and keys reach the page", async () => {
  const session = "XDG_RUNTIME_DIR=/run/session WAYLAND_DISPLAY=test";
  await machine.order(
    "shell",
    `mkdir -m 700 /run/session; printf '${WESTON_INI}' >/run/weston.ini; /lib/systemd/systemd-udevd --daemon; udevadm trigger -s input -s drm; udevadm settle`,
  );
  await machine.order(
    "start",
    "weston",
    "XDG_RUNTIME_DIR=/run/session weston --backend=drm-backend.so --tty=2 --use-pixman --socket=test --idle-time=0 --config=/run/weston.ini --log=/run/weston.log",
  );
  const westonsLog = () => machine.order("shell", "ls /run/session; cat /run/weston.log");
  await expect.poll(westonsLog, PATIENCE).toMatch(/^test$|fatal/m);
  expect(await westonsLog()).not.toContain("fatal");
  await start("--rotate 90", session);
  await expectPage(90);
  // Weston tells its clients of a pointer only once that has moved, so the first click is lost.
  await expect.poll(() => machine.click(80, 430).then(() => machine.log), PATIENCE).toContain("[mouse from f to f]");
  machine.log = "";
  await touch([0.1, 0.1]);
  await expectLog("[click d]");
  await machine.press("shift", "y");
  await expectLog("[key Y KeyY]");
});
