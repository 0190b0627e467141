import { conversionTo } from "./conversions";
import type { AttributeGlue, InterfaceGlue, OperationGlue } from "./glue";
import { globalObject } from "./host";
import { beginOperation, endOperation } from "./reactions";

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** https://webidl.spec.whatwg.org/#dfn-create-operation-function */
export function bindOperation(
  name: string,
  method: Method,
  { required, types, variadic, reacts }: OperationGlue,
): Method {
  if (types.length === 0 && !reacts) return method;
  const conversions = types.map(conversionTo);
  const last = types.length - 1;
  const call = reacts ? withReactions(method) : method;
  return {
    [name](this: unknown, ...args: unknown[]): unknown {
      if (args.length < required)
        throw new TypeError(`${name} needs ${required} arguments, and was given ${args.length}`);
      if (!variadic && args.length > types.length) args.length = types.length;
      for (let i = 0; i < args.length; i++) {
        if (i < required || variadic || args[i] !== undefined) args[i] = conversions[Math.min(i, last)](args[i]);
      }
      return call.apply(this ?? globalObject, args);
    },
  }[name];
}

/** https://webidl.spec.whatwg.org/#dfn-attribute-setter */
export function bindAttribute(name: string, setter: Method | undefined, glue: AttributeGlue): Method | undefined {
  const { type, reacts, replaceable, forwardsTo } = glue;
  if (replaceable) {
    return function (value) {
      Object.defineProperty(this ?? globalObject, name, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
    };
  }
  if (forwardsTo) {
    return function (value) {
      Reflect.set(Reflect.get((this as object) ?? globalObject, name), forwardsTo, value);
    };
  }
  if (!setter) return undefined;
  const convert = conversionTo(type);
  const call = reacts ? withReactions(setter) : setter;
  return function (value) {
    call.call(this, convert(value));
  };
}

function withReactions(method: Method): Method {
  return function (...args) {
    const mark = beginOperation();
    try {
      return method.apply(this, args);
    } finally {
      endOperation(mark);
    }
  };
}

interface Pairs {
  entries(): Iterable<[unknown, unknown]>;
}

/** https://webidl.spec.whatwg.org/#js-iterable, for an interface that has `entries`. */
const PAIR_ITERATION = {
  *keys(this: Pairs) {
    for (const [key] of this.entries()) yield key;
  },
  *values(this: Pairs) {
    for (const [, value] of this.entries()) yield value;
  },
  forEach(this: Pairs, callback: Method, thisArgument?: unknown) {
    for (const [key, value] of this.entries()) callback.call(thisArgument, value, key, this);
  },
  [Symbol.iterator](this: Pairs) {
    return this.entries();
  },
};

export function iterationMembers({ iterable, stringifier }: InterfaceGlue): PropertyDescriptorMap {
  const { entries, keys, values, forEach } = Array.prototype;
  const members = iterable === "pairs" ? { ...PAIR_ITERATION } : iterable ? { entries, keys, values, forEach } : {};
  if (stringifier) {
    members.toString = function () {
      return Reflect.get(this, stringifier);
    };
  }
  return Object.getOwnPropertyDescriptors(members);
}
