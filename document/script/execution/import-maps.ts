import { isObject } from "../bindings/conversions";
import { platform } from "../bindings/host";

/** Null blocks a specifier. */
type SpecifierMap = Map<string, string | null>;

/** By the URL of the scope. The top-level imports are the scope "", with which every URL starts. */
const scopes = new Map<string, SpecifierMap>();

/** https://html.spec.whatwg.org/#merge-existing-and-new-import-maps: the first map to name a specifier wins. */
export function registerImportMap(text: string, baseUrl: string): void {
  const { imports = {}, scopes: scoped = {} } = asRecord(JSON.parse(text), "An import map");
  addScope("", imports, baseUrl);
  for (const [prefix, map] of Object.entries(asRecord(scoped, "The scopes of an import map"))) {
    const url = platform.URL.parse(prefix, baseUrl);
    if (url) addScope(url.href, map, baseUrl);
  }
}

function addScope(prefix: string, written: unknown, baseUrl: string): void {
  const map = scopes.get(prefix) ?? new Map();
  scopes.set(prefix, map);
  for (const [specifier, address] of Object.entries(asRecord(written, "The imports of an import map"))) {
    const key = asUrl(specifier, baseUrl) ?? specifier;
    const url = typeof address === "string" ? asUrl(address, baseUrl) : null;
    if (key && !map.has(key)) map.set(key, key.endsWith("/") && !url?.endsWith("/") ? null : url);
  }
}

/** https://html.spec.whatwg.org/#resolve-a-module-specifier */
export function resolveSpecifier(specifier: string, baseUrl: string): string {
  const url = asUrl(specifier, baseUrl);
  const name = url ?? specifier;
  for (const scope of prefixesOf(baseUrl, scopes.keys())) {
    const map = scopes.get(scope) as SpecifierMap;
    const [key] = prefixesOf(name, map.keys());
    if (key === undefined) continue;
    const address = map.get(key);
    const resolved = address && (key === name ? address : platform.URL.parse(name.slice(key.length), address)?.href);
    if (!address || !resolved?.startsWith(address)) throw new TypeError(`The import map blocks "${specifier}"`);
    return resolved;
  }
  if (!url)
    throw new TypeError(`Cannot resolve the module "${specifier}": it is no relative URL, and no import map names it`);
  return url;
}

/** The most specific first. */
function prefixesOf(name: string, keys: Iterable<string>): string[] {
  const matches = (key: string): boolean => key === name || (/(^|\/)$/.test(key) && name.startsWith(key));
  return [...keys].filter(matches).sort((a, b) => b.length - a.length);
}

function asUrl(specifier: string, baseUrl: string): string | null {
  return platform.URL.parse(specifier, /^\.{0,2}\//.test(specifier) ? baseUrl : undefined)?.href ?? null;
}

function asRecord(value: unknown, what: string): Record<string, unknown> {
  if (!isObject(value) || Array.isArray(value)) throw new TypeError(`${what} must be an object`);
  return value as Record<string, unknown>;
}
