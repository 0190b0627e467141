import { host, platform } from "../bindings/host";

/** A local page's files are one origin. The shell keeps it to its root folder. */
export function originOf(url: string): string {
  const parsed = platform.URL.parse(url);
  return parsed?.protocol === "file:" ? "file://" : (parsed?.origin ?? "null");
}

export function ownOrigin(): string {
  return originOf(host.location.url);
}

export function isSameOrigin(url: string): boolean {
  return originOf(url) === ownOrigin() && ownOrigin() !== "null";
}
