import { afterEach, expect, test, vi } from "vitest";
import { inputOnPicture, turnedSize } from "../../compositor/rotation";
import type { BackendSettings, Input } from "../../platform-backends/backend";
import { IdleTimer } from "../../platform-backends/input/cursor";
import { type Capabilities, type Decoder, type InputContext, rolesOf } from "../../platform-backends/input/device";
import { EVDEV as E } from "../../platform-backends/input/evdev-abi";
import { Gamepad } from "../../platform-backends/input/gamepad";
import { Keyboard } from "../../platform-backends/input/keyboard";
import { Mouse } from "../../platform-backends/input/mouse";
import { TouchPanel } from "../../platform-backends/input/touch-panel";

afterEach(() => void vi.useRealTimers());

const DISPLAY = { width: 100, height: 50 };
const [KEY_A, KEY_E, KEY_1, KEY_SHIFT, KEY_CAPS_LOCK, KEY_KPENTER] = [30, 18, 2, 42, 58, 96];

function device(keys: number[], axes: number[] = [], more: Partial<Capabilities> = {}): Capabilities {
  const ranges = new Map(axes.map((code) => [code, { value: 0, minimum: 0, maximum: 99 }]));
  return { name: "", keys: new Set(keys), axes: ranges, relativeAxes: new Set(), isDirect: false, ...more };
}

const MULTI_TOUCH = device([E.BTN_TOUCH], [E.ABS_X, E.ABS_Y, E.ABS_MT_SLOT, E.ABS_MT_POSITION_X, E.ABS_MT_POSITION_Y]);
const SINGLE_TOUCH = device([E.BTN_TOUCH], [E.ABS_X, E.ABS_Y]);
const MOUSE = device([E.BTN_LEFT], [], { relativeAxes: new Set([E.REL_X, E.REL_Y]) });

/** `report` takes events by their codes' names, and gives the input as the page would get it. */
function decode(make: (context: InputContext) => Decoder, settings: BackendSettings = {}) {
  const sent: Input[] = [];
  const { rotate = 0 } = settings;
  const send = (input: Input) => sent.push(inputOnPicture(input, turnedSize(DISPLAY, rotate), rotate));
  const decoder = make({ settings, display: () => DISPLAY, send });
  const report = (...groups: Record<string, number>[]) => {
    for (const [name, value] of groups.flatMap(Object.entries)) {
      decoder.event({ ABS: E.EV_ABS, REL: E.EV_REL, BTN: E.EV_KEY }[name.slice(0, 3)] as number, E[name], value, 0);
    }
    decoder.report?.(0);
    return sent.splice(0);
  };
  return { decoder, report };
}

const brief = (inputs) => inputs.map(({ phase, x, y }) => `${phase} ${Math.floor(x)},${Math.floor(y)}`);

test.each([
  [MULTI_TOUCH, ["touch panel"]],
  [SINGLE_TOUCH, ["touch panel"]],
  [device([E.BTN_LEFT], [E.ABS_X, E.ABS_Y]), ["mouse"]],
  [{ ...MOUSE, keys: new Set([E.BTN_LEFT, KEY_A]) }, ["mouse", "keyboard"]],
  [device([E.BTN_SOUTH], [E.ABS_X, E.ABS_Y]), ["gamepad"]],
  [device([E.BTN_LEFT, E.BTN_TOUCH, E.BTN_TOOL_FINGER], [E.ABS_X, E.ABS_Y]), []],
  [device([E.KEY_POWER]), []],
  [device([], [E.ABS_X, E.ABS_Y, E.ABS_Z]), []],
])("a device is known by what it has (%#)", (capabilities, roles) => {
  expect(rolesOf(capabilities)).toEqual(roles);
});

test("two fingers are told apart, and a slot keeps its place from one contact to the next", () => {
  const { report, decoder } = decode((context) => new TouchPanel(MULTI_TOUCH, context));
  const downs = report(
    { ABS_MT_TRACKING_ID: 5, ABS_MT_POSITION_X: 10, ABS_MT_POSITION_Y: 20, ABS_X: 99, BTN_TOUCH: 1 },
    { ABS_MT_SLOT: 1, ABS_MT_TRACKING_ID: 6, ABS_MT_POSITION_X: 70, ABS_MT_POSITION_Y: 80 },
  );
  expect(brief(downs)).toEqual(["down 10,10", "down 70,40"]);
  expect(new Set(downs.map(({ id }) => id)).size).toBe(2);
  expect(report({ ABS_MT_POSITION_X: 72 })).toMatchObject([{ phase: "move", id: downs[1].id }]);
  expect(brief(report({ ABS_MT_SLOT: 0, ABS_MT_TRACKING_ID: 7, ABS_MT_POSITION_Y: 60 }))).toEqual([
    "up 10,10",
    "down 10,30",
  ]);
  decoder.reset(0);
  expect(brief(report())).toEqual(["cancel 10,30", "cancel 72,40"]);
});

test("a first touch in line with the last one before the start gets its unsent coordinate from the kernel", () => {
  const axes = new Map(MULTI_TOUCH.axes).set(E.ABS_MT_POSITION_X, {
    value: 0,
    minimum: 0,
    maximum: 99,
    slotValues: [33],
  });
  const { report } = decode((context) => new TouchPanel({ ...MULTI_TOUCH, axes }, context));
  expect(brief(report({ ABS_MT_TRACKING_ID: 5, ABS_MT_POSITION_Y: 20 }))).toEqual(["down 33,10"]);
});

test.each([
  [{}, "10,10"],
  [{ calibration: [-1, 0, 1, 0, 1, 0] }, "89,10"],
  [{ calibration: [0, 1, 0, 1, 0, 0] }, "20,5"],
  [{ calibration: [1, 0, 5, 0, 1, -5] }, "99,0"],
  [{ rotate: 90 }, "10,89"],
  [{ rotate: 180 }, "89,39"],
  [{ rotate: 270, calibration: [-1, 0, 1, 0, 1, 0] }, "39,89"],
] as const)("with %j, a single touch lands at %s", (settings, place) => {
  const { report } = decode((context) => new TouchPanel(SINGLE_TOUCH, context), settings);
  expect(brief([...report({ BTN_TOUCH: 1, ABS_X: 10, ABS_Y: 20 }), ...report({ BTN_TOUCH: 0 })])).toEqual([
    `down ${place}`,
    `up ${place}`,
  ]);
});

test.each([0, 90, 180, 270] as const)("a mouse moves along the picture when that is turned by %i degrees", (rotate) => {
  const { report } = decode((context) => new Mouse(MOUSE, context, {}), { rotate });
  const { width, height } = turnedSize(DISPLAY, rotate);
  const [x, y] = [width / 2 + 7, height / 2 + 3];
  expect(report({ REL_X: 7, REL_Y: 3, BTN_LEFT: 1, REL_WHEEL: -1 })).toMatchObject([
    { phase: "move", x, y, buttons: 0 },
    { phase: "down", x, y, buttons: 1 },
    { type: "wheel", deltaX: 0, deltaY: 120 },
  ]);
  expect(brief(report({ REL_X: 999, REL_Y: -999 }))).toEqual([`move ${width - 1},0`]);
});

test("a pointer that gives its position clicks where it is, though it has not moved since the start", () => {
  const { report } = decode((context) => new Mouse(device([E.BTN_LEFT], [E.ABS_X, E.ABS_Y]), context, {}));
  expect(brief(report({ BTN_LEFT: 1 }))).toEqual(["down 0,0"]);
});

test("a gamepad's buttons, hat, triggers and sticks take the standard places", () => {
  const pad = device([E.BTN_SOUTH], [E.ABS_X, E.ABS_Y, E.ABS_RX, E.ABS_RY, E.ABS_Z, E.ABS_RZ]);
  const { report, decoder } = decode((context) => new Gamepad(pad, context, 1));
  const [state] = report({ BTN_WEST: 1, ABS_HAT0X: -1, ABS_RZ: 99, ABS_X: 99 });
  expect(state.buttons.flatMap((value, index) => (value ? [index] : []))).toEqual([2, 7, 14]);
  expect(state).toMatchObject({ index: 1, connected: true, axes: [1, -1, -1, -1] });
  decoder.close?.(0);
  expect(report()[0].connected).toBe(false);
});

function typing() {
  vi.useFakeTimers();
  const sent: string[] = [];
  const keyboard = new Keyboard(({ phase, key, modifiers }) => sent.push([phase, ...modifiers, key].join(" ")));
  /** A negative code lets go of the key. */
  const type = (...codes: number[]) => {
    for (const code of codes) keyboard.key(Math.abs(code), code > 0, 0);
    return sent.splice(0);
  };
  return {
    keyboard,
    type,
    downs: (...codes: number[]) => type(...codes).flatMap((line) => line.match(/^down.* (.+)/)?.[1] ?? []),
  };
}

test("the built-in layout heeds Shift and Caps Lock, and a key goes up as it went down", () => {
  const { type, downs } = typing();
  expect(type(KEY_SHIFT, KEY_1, -KEY_SHIFT, -KEY_1)).toEqual(["down Shift Shift", "down Shift !", "up Shift", "up !"]);
  expect(downs(KEY_CAPS_LOCK, KEY_A, KEY_1, KEY_KPENTER)).toEqual(["CapsLock", "A", "1", "Enter"]);
});

test("a dead key puts its accent on the next letter", () => {
  const { keyboard, downs } = typing();
  keyboard.useKeymap({ meaningOf: (code) => ({ [KEY_1]: "\u0301", [KEY_E]: "e" })[code] ?? "" });
  expect(downs(KEY_1, KEY_SHIFT, KEY_E, -KEY_E, KEY_E)).toEqual(["Dead", "Shift", "é", "e"]);
});

test("a held key repeats until the keyboard goes", () => {
  const { keyboard, type } = typing();
  type(KEY_A);
  vi.advanceTimersByTime(540);
  keyboard.close();
  expect([type(), vi.getTimerCount()]).toEqual([["repeat a", "repeat a", "up a"], 0]);
});

test("a cursor hides once its mouse has rested, and then keeps no timer", () => {
  vi.useFakeTimers();
  const states: boolean[] = [];
  const cursor = new IdleTimer((isShown) => states.push(isShown));
  for (const rest of [2000, 2000]) {
    cursor.show();
    vi.advanceTimersByTime(rest);
  }
  expect(states).toEqual([true]);
  vi.advanceTimersByTime(1000);
  expect([states, vi.getTimerCount()]).toEqual([[true, false], 0]);
});
