// The kernel's interface, from <linux/input.h> and <linux/input-event-codes.h>.

import { CStruct, ioctlNumber } from "../linux/c-struct";

/** The times are a word each, whatever the width of the C library's `time_t`. */
export const INPUT_EVENT = new CStruct("input_event", {
  input_event_sec: "word",
  input_event_usec: "word",
  type: "u16",
  code: "u16",
  value: "i32",
});

export const AXIS_INFO = new CStruct("input_absinfo", {
  value: "i32",
  minimum: "i32",
  maximum: "i32",
  fuzz: "i32",
  flat: "i32",
  resolution: "i32",
});

/** Room for a name, for a bit for each key, or for the values of 31 fingers. */
export const REPLY_BYTES = 128;

export const EVDEV = {
  EV_SYN: 0,
  EV_KEY: 1,
  EV_REL: 2,
  EV_ABS: 3,
  SYN_REPORT: 0,
  SYN_DROPPED: 3,
  REL_X: 0,
  REL_Y: 1,
  REL_HWHEEL: 6,
  REL_WHEEL: 8,
  ABS_X: 0,
  ABS_Y: 1,
  ABS_Z: 2,
  ABS_RX: 3,
  ABS_RY: 4,
  ABS_RZ: 5,
  ABS_GAS: 9,
  ABS_BRAKE: 10,
  ABS_HAT0X: 0x10,
  ABS_HAT0Y: 0x11,
  ABS_MT_SLOT: 0x2f,
  ABS_MT_POSITION_X: 0x35,
  ABS_MT_POSITION_Y: 0x36,
  ABS_MT_TRACKING_ID: 0x39,
  ABS_CNT: 0x40,
  KEY_POWER: 116,
  KEY_OK: 0x160,
  BTN_MISC: 0x100,
  BTN_LEFT: 0x110,
  BTN_JOYSTICK: 0x120,
  BTN_SOUTH: 0x130,
  BTN_EAST: 0x131,
  BTN_NORTH: 0x133,
  BTN_WEST: 0x134,
  BTN_TL: 0x136,
  BTN_TR: 0x137,
  BTN_TL2: 0x138,
  BTN_TR2: 0x139,
  BTN_SELECT: 0x13a,
  BTN_START: 0x13b,
  BTN_MODE: 0x13c,
  BTN_THUMBL: 0x13d,
  BTN_THUMBR: 0x13e,
  BTN_TOOL_FINGER: 0x145,
  BTN_TOUCH: 0x14a,
  BTN_DPAD_UP: 0x220,
  BTN_DPAD_DOWN: 0x221,
  BTN_DPAD_LEFT: 0x222,
  BTN_DPAD_RIGHT: 0x223,
  INPUT_PROP_DIRECT: 1,
  CLOCK_MONOTONIC: 1,
  EVIOCGRAB: ioctlNumber("w", "E", 0x90, 4),
  EVIOCSCLOCKID: ioctlNumber("w", "E", 0xa0, 4),
  "EVIOCGNAME(128)": ioctlNumber("r", "E", 0x06, REPLY_BYTES),
  "EVIOCGPROP(128)": ioctlNumber("r", "E", 0x09, REPLY_BYTES),
  "EVIOCGMTSLOTS(128)": ioctlNumber("r", "E", 0x0a, REPLY_BYTES),
  // The event's type, or the axis, is added to these two.
  "EVIOCGBIT(0, 128)": ioctlNumber("r", "E", 0x20, REPLY_BYTES),
  "EVIOCGABS(0)": ioctlNumber("r", "E", 0x40, AXIS_INFO.size),
};
