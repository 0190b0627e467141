import { existsSync, openSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const KINDS = {
  cards: ["/dev/dri", /^card\d+$/],
  connectors: ["/sys/class/drm", /^card\d+-/],
  renderNodes: ["/dev/dri", /^renderD\d+$/],
  framebuffers: ["/dev", /^fb\d+$/],
  inputs: ["/dev/input", /^event\d+$/],
} as const;

/** Their paths, in the order of their numbers. */
export function listDevices(kind: keyof typeof KINDS): string[] {
  const [folder, pattern] = KINDS[kind];
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => pattern.test(name)) : [];
  return names.sort((a, b) => a.length - b.length || (a < b ? -1 : 1)).map((name) => join(folder, name));
}

/** Gives a descriptor, or throws an error that says how to get one. `group` is the one that Debian gives the device to. */
export function openDevice(path: string, flags: number, group: string): number {
  try {
    if (!statSync(path).isCharacterDevice()) throw new Error(`${path} is not a device`);
    return openSync(path, flags);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const advice = `this user may not open ${path}; run "sudo usermod -aG ${group} $USER", and log in again`;
    const line = code === "EACCES" || code === "EPERM" ? advice : code === "ENOENT" ? `there is no ${path}` : message;
    throw Object.assign(new Error(line, { cause }), { code });
  }
}
