import type { Class } from "../bindings/conversions";

export const VALUES = Symbol("values");

interface Holder {
  readonly [VALUES]: number[];
}

/** Gives a read-only interface and its writable heir an attribute for each of those places in their `VALUES`. */
export function numberFields(readOnly: Class, writable: Class, places: Record<string, number>): void {
  for (const [name, index] of Object.entries(places)) {
    function get(this: Holder): number {
      return this[VALUES][index];
    }
    function set(this: Holder, value: number): void {
      this[VALUES][index] = +value;
    }
    Object.defineProperty(readOnly.prototype, name, { get, configurable: true });
    Object.defineProperty(writable.prototype, name, { get, set, configurable: true });
  }
}
