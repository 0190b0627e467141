import { parseInteger, parseNumber } from "../../dom/microsyntaxes";
import { DOMException } from "../bindings/dom-exception";
import type { Reflection } from "../bindings/glue";
import { parseUrl } from "../bindings/host";
import { addMemberSource } from "../bindings/interfaces";
import { tokenListOf } from "../dom/collections/token-list";
import type { Element } from "../dom/nodes/element";
import { setAttribute } from "../dom/tree/attributes";
import { NODE } from "../dom/wrappers";
import type * as core from "../host/core";

type Reader = (element: core.Element, reflection: Reflection) => unknown;

const LEAST: Readonly<Record<string, number>> = { NonNegative: 0, Positive: 1 };
const FETCH_MODES = [null, "anonymous", "use-credentials"];
const METHODS = ["get", "post", "dialog"];
const ENCODINGS = ["application/x-www-form-urlencoded", "multipart/form-data", "text/plain"];

/** The IDL does not list keywords. The first is for an attribute that is absent, and the first string for a wrong one. */
const ENUMERATED: Readonly<Record<string, Record<string, readonly (string | null)[]>>> = {
  HTMLElement: { dir: ["", "ltr", "rtl", "auto"] },
  ElementContentEditable: {
    inputMode: ["", "none", "text", "tel", "url", "email", "numeric", "decimal", "search"],
    enterKeyHint: ["", "enter", "done", "go", "next", "previous", "search", "send"],
  },
  HTMLButtonElement: {
    type: ["submit", "reset", "button"],
    formMethod: ["", ...METHODS],
    formEnctype: ["", ...ENCODINGS],
  },
  HTMLInputElement: { formMethod: ["", ...METHODS], formEnctype: ["", ...ENCODINGS] },
  HTMLFormElement: { method: METHODS, enctype: ENCODINGS, autocomplete: ["on", "off"] },
  HTMLImageElement: { crossOrigin: FETCH_MODES, decoding: ["auto", "sync", "async"] },
  HTMLLinkElement: { crossOrigin: FETCH_MODES, as: ["", "script", "style", "image", "font", "fetch"] },
  HTMLScriptElement: { crossOrigin: FETCH_MODES },
  HTMLMediaElement: { crossOrigin: FETCH_MODES, preload: ["metadata", "none", "auto"] },
  HTMLTableCellElement: { scope: ["", "row", "col", "rowgroup", "colgroup"] },
};

function readInteger(element: core.Element, { attribute, type, limit = "", fallback }: Reflection): number {
  const value = parseInteger(element.getAttribute(attribute));
  const least = LEAST[limit] ?? (type === "long" ? Number.NEGATIVE_INFINITY : 0);
  return value !== null && value >= least ? value : (fallback ?? (limit === "NonNegative" ? -1 : Math.max(least, 0)));
}

function readString(element: core.Element, { attribute, limit }: Reflection): string {
  const value = element.getAttribute(attribute);
  return (limit === "URL" && value !== null ? parseUrl(value, element.document.baseUrl)?.href : null) ?? value ?? "";
}

/** https://html.spec.whatwg.org/#reflecting-content-attributes-in-idl-attributes, by type. */
const readers: Record<string, Reader> = {
  DOMString: readString,
  USVString: readString,
  "DOMString?": (element, { attribute }) => element.getAttribute(attribute),
  boolean: (element, { attribute }) => element.hasAttribute(attribute),
  long: readInteger,
  "unsigned long": readInteger,
  double: (element, { attribute, fallback }) => parseNumber(element.getAttribute(attribute)) ?? fallback ?? 0,
  DOMTokenList: (element, { attribute }) => tokenListOf(element, attribute),
};

export function addReflectedTypes(further: Record<string, Reader>): void {
  Object.assign(readers, further);
}

function write(element: core.Element, { attribute, type, limit }: Reflection, value: unknown): void {
  if (limit === "NonNegative" && (value as number) < 0)
    throw new DOMException(`${attribute} cannot be negative`, "IndexSizeError");
  setAttribute(element, attribute, type === "boolean" ? (value ? "" : null) : value === null ? null : `${value}`);
}

function accessorOf(reflection: Reflection, read: Reader): PropertyDescriptor {
  function get(this: Element): unknown {
    return read(this[NODE], reflection);
  }
  function set(this: Element, value: unknown): void {
    write(this[NODE], reflection, value);
  }
  return reflection.type.startsWith("SVG") ? { get } : { get, set };
}

function keywordReader(keywords: readonly (string | null)[]): Reader {
  return (element, { attribute }) => {
    const value = element.getAttribute(attribute)?.toLowerCase();
    return value === undefined ? keywords[0] : keywords.includes(value) ? value : (keywords[0] ?? keywords[1]);
  };
}

addMemberSource(({ attributes = {} }, interfaceName) => {
  const members: PropertyDescriptorMap = {};
  for (const [name, { reflection }] of Object.entries(attributes)) {
    if (reflection && readers[reflection.type]) members[name] = accessorOf(reflection, readers[reflection.type]);
  }
  for (const [name, keywords] of Object.entries(ENUMERATED[interfaceName] ?? {})) {
    members[name] = accessorOf({ type: "DOMString", attribute: name.toLowerCase() }, keywordReader(keywords));
  }
  return members;
});
