import type { Class } from "../bindings/conversions";
import { platform } from "../bindings/host";

const PARTS = [
  "origin",
  "protocol",
  "username",
  "password",
  "host",
  "hostname",
  "port",
  "pathname",
  "search",
  "hash",
] as const;

/** The accessors that links and locations share. `read` gives null for an object that has no URL. */
export function urlParts<Owner>(
  read: (owner: Owner) => string | null,
  write?: (owner: Owner, url: string, part: string) => void,
): Class {
  class Parts {}
  const urlOf = (owner: Owner): URL | null => platform.URL.parse(read(owner) ?? "");
  for (const part of PARTS) {
    function set(this: Owner, value: string): void {
      const url = urlOf(this);
      if (url && Reflect.set(url, part, value)) write?.(this, url.href, part);
    }
    function get(this: Owner): string {
      return urlOf(this)?.[part] ?? (part === "protocol" ? ":" : "");
    }
    Object.defineProperty(Parts.prototype, part, { get, set });
  }
  return Parts;
}
