import type { RealmHost } from "../host/realm";

/** The parameter of the function that the build wraps around the Web APIs. */
declare const realmHost: RealmHost;

/** The Web APIs are evaluated once for each page or worker, so the state of a module is that of one realm. */
export const host: RealmHost = realmHost;
export const platform: typeof globalThis = host.platform;
export const globalObject = host.realm.global as Record<string, unknown>;

export function defineGlobal(name: string, value: unknown): void {
  Object.defineProperty(globalObject, name, { value, writable: true, configurable: true });
}

/** https://html.spec.whatwg.org/#parse-a-url */
export function parseUrl(reference: string, base = host.location.baseUrl): URL | null {
  return platform.URL.parse(reference, base);
}
