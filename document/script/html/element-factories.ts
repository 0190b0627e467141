import "./html-element";
import { defineGlobal } from "../bindings/host";
import { classNamed } from "../bindings/interfaces";
import { wrap } from "../dom/wrappers";
import type * as core from "../host/core";

/** https://webidl.spec.whatwg.org/#LegacyFactoryFunction */
export function defineElementFactory(
  name: string,
  interfaceName: string,
  create: (...args: unknown[]) => core.Element,
): void {
  function factory(...args: unknown[]): object {
    return wrap(create(...args));
  }
  factory.prototype = classNamed(interfaceName).prototype;
  defineGlobal(name, Object.defineProperty(factory, "name", { value: name }));
}
