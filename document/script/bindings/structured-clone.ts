import { classes, tagOf } from "./conversions";
import { DOMException } from "./dom-exception";
import { platform } from "./host";

/** How the objects of an interface are copied. `flatten` gives arguments for its constructor. */
const serializable = new Map<string, (value: never) => unknown[]>();

/** Marks the plain record that stands for such an object between threads. */
const FLATTENED = "\0interface";

export function markSerializable<Value>(name: string, flatten: (value: Value) => unknown[]): void {
  serializable.set(name, flatten);
}

/** https://html.spec.whatwg.org/#structuredserializeinternal. The copy is of this realm, wherever `value` is from. */
export function structuredClone<Value>(value: Value, transferred: readonly object[] = []): Value {
  return copy(value, new Map(transferred.map((object) => [object, object])), false) as Value;
}

/** A copy that the platform can send to another thread, where `structuredClone` gives it its interfaces back. */
export function flattenForSending(value: unknown): unknown {
  return copy(value, new Map(), true);
}

function copy(value: unknown, seen: Map<object, unknown>, flattens: boolean): unknown {
  if (typeof value === "function" || typeof value === "symbol") throw cannotClone(typeof value);
  if (typeof value !== "object" || value === null) return value;
  if (seen.has(value)) return seen.get(value);
  const deep = (inner: unknown): unknown => copy(inner, seen, flattens);
  const keep = <Copy>(result: Copy): Copy => {
    seen.set(value, result);
    return result;
  };
  const tag = tagOf(value);
  const name = serializable.has(tag) ? tag : Reflect.get(value, FLATTENED);
  const type = serializable.has(name) && classes.get(name);
  if (type) {
    const parts = serializable.get(tag)?.(value as never) ?? Reflect.get(value, "parts");
    return keep(flattens ? { [FLATTENED]: name, parts } : Reflect.construct(type, parts.map(deep)));
  }
  if (value instanceof Error || tag === "Error") return keep(copyError(value as Error));
  if (tag === "Date") return keep(new Date(Number(value)));
  if (tag === "RegExp") return keep(new RegExp(value as RegExp));
  if (/^(Boolean|Number|String|BigInt)$/.test(tag)) return keep(Object(value.valueOf()));
  if (ArrayBuffer.isView(value) || /ArrayBuffer$|^WebAssembly\.Module$/.test(tag))
    return keep(platform.structuredClone(value));
  if (tag === "Map") {
    const map = keep(new Map());
    for (const [key, item] of value as Map<unknown, unknown>) map.set(deep(key), deep(item));
    return map;
  }
  if (tag === "Set") {
    const set = keep(new Set());
    for (const item of value as Set<unknown>) set.add(deep(item));
    return set;
  }
  if (classes.has(tag) || /^(Promise|Weak|Window|URL)/.test(tag)) throw cannotClone(tag);
  const result = keep(Array.isArray(value) ? new Array(value.length) : {});
  for (const [key, item] of Object.entries(value)) {
    Object.defineProperty(result, key, { value: deep(item), writable: true, enumerable: true, configurable: true });
  }
  return result;
}

function copyError({ name, message, stack }: Error): Error {
  const type = { EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError }[name] ?? Error;
  return Object.assign(new type(message), { stack });
}

function cannotClone(what: string): DOMException {
  return new DOMException(`A value of type ${what} cannot be cloned`, "DataCloneError");
}
