import { closeSync, constants, openSync } from "node:fs";
import { attempt, ioctl } from "./system-calls.node";

export const CONSOLE_CONSTANTS = { KDSETMODE: 0x4b3a, KDGETMODE: 0x4b3b, KD_TEXT: 0, KD_GRAPHICS: 1 };

const { KDSETMODE, KDGETMODE, KD_TEXT, KD_GRAPHICS } = CONSOLE_CONSTANTS;
const STANDARD_ERROR = 2;

/** Whether someone typed the command on the display that it takes over. */
export function wasStartedOnConsole(): boolean {
  return attempt(() => ioctl(STANDARD_ERROR, KDGETMODE, new Uint8Array(4)));
}

/** Stops the kernel's console from drawing. Gives what brings it back, or null if this user may not do that. */
export function hideConsole(): (() => void) | null {
  for (const path of ["/dev/tty", "/dev/tty0"]) {
    let descriptor = -1;
    const isHidden = attempt(() => {
      descriptor = openSync(path, constants.O_WRONLY | constants.O_NOCTTY);
      ioctl(descriptor, KDSETMODE, KD_GRAPHICS);
    });
    if (isHidden) {
      return () => {
        attempt(() => ioctl(descriptor, KDSETMODE, KD_TEXT));
        closeSync(descriptor);
      };
    }
    if (descriptor >= 0) closeSync(descriptor);
  }
  return null;
}
