import type { HeaderList } from "../../loading/network";
import { isObject } from "../bindings/conversions";
import { expose } from "../bindings/interfaces";
import { headerOf } from "./cors";

export const TOKEN = /^[!#$%&'*+.^`|~\w-]+$/;
export const LIST = Symbol("list");

function validName(name: string): string {
  if (!TOKEN.test(name)) throw new TypeError(`"${name}" is not a valid header name`);
  return name.toLowerCase();
}

export function validHeader(name: string, written: string): [name: string, value: string] {
  const value = written.replace(/^[\t\n\r ]+|[\t\n\r ]+$/g, "");
  if (/[\0\r\n\u0100-\uffff]/.test(value)) throw new TypeError(`The value of the header "${name}" is not valid`);
  return [validName(name), value];
}

/** https://fetch.spec.whatwg.org/#concept-header-list-sort-and-combine */
export function combined(list: HeaderList): [string, string][] {
  return [...new Set(list.map(([name]) => name))].sort().map((name) => [name, headerOf(list, name) ?? ""]);
}

/** https://fetch.spec.whatwg.org/#headers-class. Forbidden headers are dropped when a request is sent. */
export class Headers {
  [LIST]: HeaderList = [];

  constructor(init?: unknown) {
    if (init === undefined) return;
    if (!isObject(init)) throw new TypeError("Headers must be an object or a list of pairs");
    const pairs = Symbol.iterator in init ? (init as Iterable<unknown[]>) : Object.entries(init);
    this[LIST] = Array.from(pairs, ([name, value]) => validHeader(`${name}`, `${value}`));
  }

  append(name: string, value: string): void {
    this[LIST] = [...this[LIST], validHeader(name, value)];
  }
  set(name: string, value: string): void {
    const header = validHeader(name, value);
    this[LIST] = [...this[LIST].filter(([other]) => other !== header[0]), header];
  }
  delete(name: string): void {
    const unwanted = validName(name);
    this[LIST] = this[LIST].filter(([other]) => other !== unwanted);
  }
  get(name: string): string | null {
    return headerOf(this[LIST], validName(name));
  }
  has(name: string): boolean {
    return headerOf(this[LIST], validName(name)) !== null;
  }
  entries(): Iterable<[string, string]> {
    return combined(this[LIST]).values();
  }
}

expose({ Headers });
