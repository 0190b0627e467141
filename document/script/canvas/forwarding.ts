import { ownError } from "../bindings/dom-exception";
import { IDL } from "../bindings/generated/idl";
import { extend, instantiate } from "../bindings/interfaces";
import { nodeOf } from "../dom/wrappers";

/** The engine's object behind a wrapper. */
export const INNER = Symbol("inner");

interface Wrapper {
  readonly [INNER]: Record<string, unknown>;
}

const interfaceNames = new Map<unknown, string>();
const wrappers = new WeakMap<object, object>();

export function wrapInner<Value>(value: Value): Value | object {
  const name = typeof value === "object" && value ? interfaceNames.get(value.constructor) : undefined;
  if (!name) return Array.isArray(value) ? [...value] : value;
  const wrapper = wrappers.get(value as object) ?? Object.defineProperty(instantiate(name), INNER, { value });
  wrappers.set(value as object, wrapper);
  return wrapper;
}

export function unwrap(value: unknown): unknown {
  return typeof value === "object" && value ? ((value as Wrapper)[INNER] ?? nodeOf(value) ?? value) : value;
}

/** Calls the engine with a script's arguments. */
export function callInner(wrapper: object, name: string, args: unknown[]): unknown {
  for (let i = 0; i < args.length; i++) args[i] = unwrap(args[i]);
  const inner = (wrapper as Wrapper)[INNER];
  try {
    return wrapInner(Reflect.apply(inner[name] as () => unknown, inner, args));
  } catch (error) {
    throw ownError(error);
  }
}

/** Gives the interface each member that both its IDL and the engine's class have. Call it before any `extend` that overrides one. */
export function forwardTo(type: { readonly prototype: object }, interfaceName: string): void {
  interfaceNames.set(type, interfaceName);
  for (const part of [interfaceName, ...(IDL[interfaceName].includes ?? [])]) {
    const { operations = {}, attributes = {} } = IDL[part] ?? {};
    class Forwarder {}
    for (const name of Object.keys(operations).filter((name) => name in type.prototype)) {
      Object.defineProperty(Forwarder.prototype, name, {
        value(this: Wrapper, ...args: unknown[]) {
          return callInner(this, name, args);
        },
        writable: true,
      });
    }
    for (const name of Object.keys(attributes).filter((name) => name in type.prototype)) {
      Object.defineProperty(Forwarder.prototype, name, {
        get(this: Wrapper) {
          return wrapInner(this[INNER][name]);
        },
        set(this: Wrapper, value: unknown) {
          this[INNER][name] = unwrap(value);
        },
      });
    }
    extend(part, Forwarder);
  }
}
