import { type Class, classes } from "./conversions";
import { IDL } from "./generated/idl";
import type { InterfaceGlue } from "./glue";
import { defineGlobal, globalObject } from "./host";
import { bindAttribute, bindOperation, iterationMembers } from "./members";

/** Makes the members that follow from an interface's IDL alone, such as its `on…` properties. */
export type MemberSource = (glue: InterfaceGlue, name: string) => PropertyDescriptorMap;

interface Fallback {
  find(receiver: object, key: string): unknown;
  setItem?(receiver: object, index: number, value: unknown): void;
}

const declared: string[] = [];
const extensions = new Map<string, Class[]>();
const fallbacks = new Map<string, Fallback>();
const memberSources: MemberSource[] = [iterationMembers];

/** Each class is the interface of that name. Its methods and setters get arguments of the IDL's types. */
export function expose(interfaces: Record<string, Class>): void {
  for (const [name, type] of Object.entries(interfaces)) classes.set(name, type);
}

/** For interfaces that need no constructor of their own. They have what the IDL and `extend` give them. */
export function declare(...names: string[]): void {
  declared.push(...names);
}

/** A partial interface, or a mixin: the members of `part` go to the interface, or to all that include the mixin. */
export function extend(name: string, part: Class): void {
  extensions.set(name, [...(extensions.get(name) ?? []), part]);
}

/**
 * Named and indexed properties of objects that are too much in use to be proxies. A proxy in the prototype chain is
 * asked for what no interface has.
 */
export function addFallback(name: string, find: Fallback["find"], setItem?: Fallback["setItem"]): void {
  fallbacks.set(name, { find, setItem });
}

export function addMemberSource(source: MemberSource): void {
  memberSources.push(source);
}

export function classNamed(name: string): Class {
  let type = classes.get(name);
  if (!type) {
    const { parent } = IDL[name];
    type = class extends (parent ? classNamed(parent) : Unconstructible) {};
    classes.set(name, type);
  }
  return type;
}

/** An object of an interface that was only declared. */
export function instantiate<Instance extends object>(name: string): Instance {
  return Object.create(classNamed(name).prototype);
}

class Unconstructible {
  constructor() {
    throw new TypeError("Illegal constructor");
  }
}

/** Once all are known. The members of the `globals` interfaces go on the global object itself. */
export function installInterfaces(...globals: string[]): void {
  for (const name of declared) classNamed(name);
  const mixins = new Map<string, PropertyDescriptorMap>();
  for (const [name, type] of classes) {
    const { includes = [], constants = {} } = IDL[name] ?? {};
    const home = globals.includes(name) ? globalObject : type.prototype;
    const own = membersOf(name, [type, ...(extensions.get(name) ?? [])]);
    for (const mixin of includes) {
      if (!mixins.has(mixin)) mixins.set(mixin, membersOf(mixin, extensions.get(mixin) ?? []));
      Object.defineProperties(home, mixins.get(mixin) ?? {});
    }
    Object.defineProperties(home, own);
    for (const [key, value] of Object.entries(constants)) {
      for (const holder of [type, type.prototype]) Object.defineProperty(holder, key, { value, enumerable: true });
    }
    Object.defineProperty(type.prototype, Symbol.toStringTag, { value: name, configurable: true });
    Object.defineProperty(type, "name", { value: name });
    defineGlobal(name, type);
  }
  for (const [name, fallback] of fallbacks)
    installFallback(classNamed(name).prototype, fallback, globals.includes(name));
  Object.setPrototypeOf(globalObject, classNamed(globals[0]).prototype);
}

function installFallback(prototype: object, { find, setItem }: Fallback, isGlobal: boolean): void {
  const traps: ProxyHandler<object> = {
    get: (rest, key, receiver) =>
      typeof key === "symbol" || key in rest ? Reflect.get(rest, key, receiver) : find(receiver, key),
    // This trap is not told which object was asked, unless there is only one.
    has: (rest, key) => key in rest || (isGlobal && typeof key === "string" && find(globalObject, key) !== undefined),
  };
  if (setItem) {
    traps.set = (rest, key, value, receiver) => {
      if (typeof key === "symbol" || !/^\d+$/.test(key)) return Reflect.set(rest, key, value, receiver);
      setItem(receiver, Number(key), value);
      return true;
    };
  }
  Object.setPrototypeOf(prototype, new Proxy(Object.create(Object.getPrototypeOf(prototype)), traps));
}

function membersOf(name: string, parts: readonly Class[]): PropertyDescriptorMap {
  const glue = IDL[name] ?? {};
  const { operations = {}, attributes = {} } = glue;
  const members: PropertyDescriptorMap = Object.assign({}, ...memberSources.map((source) => source(glue, name)));
  for (const part of parts) {
    for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(part.prototype))) {
      // A getter may be written for an attribute whose setter reflects.
      if (key !== "constructor")
        members[key] = descriptor.get && !descriptor.set ? { ...descriptor, set: members[key]?.set } : descriptor;
    }
  }
  for (const [key, descriptor] of Object.entries(members)) {
    if (descriptor.value && Object.hasOwn(operations, key))
      descriptor.value = bindOperation(key, descriptor.value, operations[key]);
    if (descriptor.get && Object.hasOwn(attributes, key))
      descriptor.set = bindAttribute(key, descriptor.set, attributes[key]);
    descriptor.enumerable = descriptor.configurable = true;
  }
  return members;
}
