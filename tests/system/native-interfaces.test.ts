import { readFileSync } from "node:fs";
import { join } from "node:path";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import * as drm from "../../platform-backends/drm/drm-abi";
import * as gbm from "../../platform-backends/drm/gbm-surface.node";
import * as fbdev from "../../platform-backends/fbdev/framebuffer.node";
import * as evdev from "../../platform-backends/input/evdev-abi";
import { codeOfKey } from "../../platform-backends/input/key-codes";
import * as xkb from "../../platform-backends/input/xkb.node";
import { CStruct } from "../../platform-backends/linux/c-struct";
import * as console from "../../platform-backends/linux/console.node";
import * as hotplug from "../../platform-backends/linux/hotplug.node";
import * as memory from "../../platform-backends/linux/mapped-memory.node";
import * as libc from "../../platform-backends/linux/system-calls.node";
import * as wayland from "../../platform-backends/wayland/libwayland.node";
import { XDG_SHELL } from "../../platform-backends/wayland/xdg-shell";
import { run } from "../support/command";
import { makeFolder } from "../support/folder";

const HEADERS = `stddef.h stdint.h time.h unistd.h sys/ioctl.h sys/mman.h sys/socket.h linux/fb.h linux/input.h linux/kd.h
  linux/netlink.h xf86drmMode.h drm_fourcc.h gbm.h wayland-client.h wayland-egl.h EGL/egl.h EGL/eglext.h xkbcommon/xkbcommon.h`;

/** Every structure, table of constants and library that these modules export. */
const DECLARED = [drm, gbm, fbdev, evdev, xkb, console, hotplug, memory, libc, wayland].flatMap(Object.entries);

/** Where the kernel's name for a key is not the web's in capitals. */
const KEY_NAMES = `Escape=ESC BracketLeft=LEFTBRACE BracketRight=RIGHTBRACE Quote=APOSTROPHE Backquote=GRAVE Period=DOT ControlLeft=LEFTCTRL
  ControlRight=RIGHTCTRL ShiftLeft=LEFTSHIFT ShiftRight=RIGHTSHIFT AltLeft=LEFTALT AltRight=RIGHTALT MetaLeft=LEFTMETA
  MetaRight=RIGHTMETA NumpadMultiply=KPASTERISK NumpadSubtract=KPMINUS NumpadAdd=KPPLUS NumpadDecimal=KPDOT NumpadDivide=KPSLASH
  IntlBackslash=102ND IntlRo=RO IntlYen=YEN PrintScreen=SYSRQ AudioVolumeMute=MUTE ContextMenu=COMPOSE BrowserHome=HOMEPAGE
  MediaTrackNext=NEXTSONG MediaTrackPrevious=PREVIOUSSONG MediaStop=STOPCD`;

function keyAssertions(): string[] {
  const names = Object.fromEntries(KEY_NAMES.split(/\s+/).map((pair) => pair.split("=")));
  return Array.from({ length: 256 }, (_, number) => [number, codeOfKey(number)] as const)
    .filter(([, code]) => code)
    .map(([number, code]) => {
      const name = names[code] ?? code.replace(/^(Key|Digit|Arrow|Audio|Browser|Media)/, "").replace("Numpad", "KP");
      return `KEY_${name.toUpperCase()} == ${number}`;
    });
}

function assertionsOf([name, value]: [string, unknown], wordBytes: number): string[] {
  if (value instanceof CStruct) {
    const { size, offsets } = value.layout(wordBytes);
    const fields = Object.entries(offsets).map(([field, at]) => `offsetof(struct ${value.name}, ${field}) == ${at}`);
    return [`sizeof(struct ${value.name}) == ${size}`, ...fields];
  }
  return /CONSTANTS$|^EVDEV$/.test(name) ? Object.entries(value as object).map((pair) => pair.join(" == ")) : [];
}

test.each([
  ["x86-64", "gcc", 8, []],
  ["32-bit ARM", "arm-linux-gnueabihf-gcc", 4, []],
  ["32-bit ARM with a 64-bit time_t", "arm-linux-gnueabihf-gcc", 4, ["-D_TIME_BITS=64", "-D_FILE_OFFSET_BITS=64"]],
])("every structure, constant and prototype agrees with its header on %s", async (_, compiler, wordBytes, flags) => {
  const assertions = [
    ...DECLARED.flatMap((declared) => assertionsOf(declared, wordBytes)),
    ...keyAssertions(),
    `sizeof(union wl_argument) == ${wordBytes}`,
    "sizeof(union gbm_bo_handle) == 8 && _Alignof(union gbm_bo_handle) == 8",
    "sizeof(xkb_keysym_t) == 4 && sizeof(xkb_mod_mask_t) == 4 && sizeof(socklen_t) == 4 && sizeof(off64_t) == 8",
  ];
  // A second declaration that differs from the header's does not compile.
  const prototypes = DECLARED.flatMap(([, value]) => Object.values<string>(value?.prototypes ?? {}));
  expect(Math.min(assertions.length / 400, prototypes.length / 35), "so much is checked").toBeGreaterThan(1);
  const source = [
    ...HEADERS.split(/\s+/).map((header) => `#include <${header}>`),
    ...assertions.map((assertion) => `_Static_assert(${assertion}, "");`),
    ...prototypes.map((prototype) => `${prototype};`),
  ];
  const file = join(makeFolder({ "check.c": source.join("\n") }), "check.c");
  const paths = ["-I/usr/include/libdrm", "-idirafter", "/usr/include"];
  const features = ["-DEGL_NO_X11", "-D_GNU_SOURCE"];
  expect(await run(compiler, ["-fsyntax-only", ...features, ...paths, ...flags, file])).toMatchObject({
    status: 0,
    stderr: "",
  });
});

test("the xdg-shell tables are version 1 of the protocol's file", () => {
  const letters = { int: "i", uint: "u", string: "s", object: "o", new_id: "n", array: "a" };
  const found: Record<string, Record<string, [string, string][]>> = {};
  let [messages, message]: [(typeof found)[string], [string, string]] = [{}, ["", ""]];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    if (name === "interface") found[attributes.name] = messages = { request: [], event: [] };
    if (name === "request" || name === "event") message = [attributes.name, ""];
    if ((name === "request" || name === "event") && !attributes.since) messages[name].push(message);
    if (name === "arg") message[1] += (attributes["allow-null"] ? "?" : "") + letters[attributes.type];
  });
  parser.write(readFileSync("/usr/share/wayland-protocols/stable/xdg-shell/xdg-shell.xml", "utf8"));
  for (const [name, { requests, events }] of Object.entries(XDG_SHELL)) {
    expect({ request: Object.entries(requests), event: Object.entries(events) }, name).toEqual(found[name]);
  }
});
