import { HTML_NAMESPACE } from "../../../dom/namespaces";
import { type Class, isObject } from "../../bindings/conversions";
import { DOMException } from "../../bindings/dom-exception";
import { expose, extend } from "../../bindings/interfaces";
import * as core from "../../host/core";
import type { Node } from "../nodes/node";
import { isCustomElementName } from "../tree/names";
import { forEachThroughShadows } from "../tree/relations";
import { NODE, page } from "../wrappers";
import { CALLBACKS, type Definition, definitions, markCustom, tryToUpgrade } from "./reactions";

const byConstructor = new Map<unknown, Definition>();
const awaited = new Map<string, { promise: Promise<Class>; resolve(type: Class): void }>();

/** https://html.spec.whatwg.org/#customelementregistry */
class CustomElementRegistry {
  define(name: string, type: Class, options: { extends?: string } = {}): void {
    ensureValid(name);
    if (definitions.has(name) || byConstructor.has(type)) {
      throw new DOMException(
        `The name "${name}" or its constructor has already been used with this registry`,
        "NotSupportedError",
      );
    }
    const { prototype } = type;
    if (!isObject(prototype)) throw new TypeError("The constructor has no prototype");
    const callbacks = Object.fromEntries(CALLBACKS.map((callback) => [callback, Reflect.get(prototype, callback)]));
    const observed = callbacks.attributeChangedCallback ? Reflect.get(type, "observedAttributes") : undefined;
    const definition: Definition = {
      name,
      localName: options.extends ?? name,
      type,
      callbacks,
      observedAttributes: new Set(Array.from(observed ?? [], String)),
      isFormAssociated: Boolean(Reflect.get(type, "formAssociated")),
      constructionStack: [],
    };
    definitions.set(name, definition);
    byConstructor.set(type, definition);
    upgradeAll(page.document, definition.localName);
    awaited.get(name)?.resolve(type);
    awaited.delete(name);
  }

  get(name: string): Class | undefined {
    return definitions.get(name)?.type;
  }

  getName(type: Class): string | null {
    return byConstructor.get(type)?.name ?? null;
  }

  async whenDefined(name: string): Promise<Class> {
    ensureValid(name);
    const defined = definitions.get(name);
    if (defined) return defined.type;
    let resolve = (_: Class): void => {};
    const waiter = awaited.get(name) ?? { promise: new Promise<Class>((settle) => (resolve = settle)), resolve };
    awaited.set(name, waiter);
    return waiter.promise;
  }

  upgrade(root: Node): void {
    upgradeAll(root[NODE]);
  }
}

function ensureValid(name: string): void {
  if (!isCustomElementName(name))
    throw new DOMException(`"${name}" is not a valid name for a custom element`, "SyntaxError");
}

export function upgradeAll(root: core.Node, localName?: string): void {
  forEachThroughShadows(root, (node) => {
    if (node.isElement() && (localName ?? node.htmlName) === node.htmlName) tryToUpgrade(node);
  });
}

/** https://html.spec.whatwg.org/#html-element-constructors */
export function elementToConstruct(type: unknown): core.Element {
  const definition = byConstructor.get(type);
  if (!definition) throw new TypeError("Illegal constructor");
  const stack = definition.constructionStack;
  const upgraded = stack.at(-1);
  if (upgraded === null) throw new DOMException("The element has already been constructed", "InvalidStateError");
  if (upgraded) {
    stack[stack.length - 1] = null;
    return upgraded;
  }
  const element = new core.Element(page.document, HTML_NAMESPACE, definition.localName);
  markCustom(element, definition);
  return element;
}

const registry = new CustomElementRegistry();

expose({ CustomElementRegistry });
extend(
  "Window",
  class {
    get customElements(): CustomElementRegistry {
      return registry;
    }
  },
);
