import { DOMException } from "../bindings/dom-exception";
import { host } from "../bindings/host";
import { addFallback, expose } from "../bindings/interfaces";
import { asOperation } from "../bindings/reactions";
import * as core from "../host/core";

/** Where a declaration block is kept: in an attribute, in a rule, or in what the engine has computed. */
export interface DeclarationStore {
  names(): readonly string[];
  get(name: string): string;
  /** Absent from a block that cannot be changed. */
  readonly editable?: { read(): core.EditableDeclarations; write(declarations: core.EditableDeclarations): void };
  readonly parentRule?: object;
}

const STORE = Symbol("store");

function editableOf({ [STORE]: store }: CSSStyleDeclaration): NonNullable<DeclarationStore["editable"]> {
  if (!store.editable) throw new DOMException("Computed styles cannot be changed", "NoModificationAllowedError");
  return store.editable;
}

function setProperty(style: CSSStyleDeclaration, name: string, value: string, isImportant = false): void {
  const { read, write } = editableOf(style);
  const declarations = read();
  if (declarations.set(name, value, isImportant)) write(declarations);
}

/** https://drafts.csswg.org/cssom/#the-cssstyledeclaration-interface */
export class CSSStyleDeclaration {
  declare readonly [STORE]: DeclarationStore;

  constructor(store: DeclarationStore) {
    if (!store) throw new TypeError("Illegal constructor");
    Object.defineProperty(this, STORE, { value: store });
  }

  get cssText(): string {
    return this[STORE].editable?.read().text ?? "";
  }
  set cssText(text: string) {
    editableOf(this).write(parseBlock(text));
  }
  get length(): number {
    return this[STORE].names().length;
  }
  get parentRule(): object | null {
    return this[STORE].parentRule ?? null;
  }

  item(index: number): string {
    return this[STORE].names()[index] ?? "";
  }
  getPropertyValue(name: string): string {
    return this[STORE].get(name);
  }
  getPropertyPriority(name: string): string {
    return this[STORE].editable?.read().priorityOf(name) ?? "";
  }
  setProperty(name: string, value: string, priority = ""): void {
    if (/^(important)?$/i.test(priority)) setProperty(this, name, value, priority !== "");
  }
  removeProperty(name: string): string {
    const old = this[STORE].get(name);
    setProperty(this, name, "");
    return old;
  }
  [Symbol.iterator](): Iterator<string> {
    return [...this[STORE].names()].values();
  }
}

export function parseBlock(text: string): core.EditableDeclarations {
  return new core.EditableDeclarations(text, host.location.baseUrl);
}

export function editableStyle(
  editable: NonNullable<DeclarationStore["editable"]>,
  parentRule?: object,
): CSSStyleDeclaration {
  return new CSSStyleDeclaration({
    names: () => editable.read().names,
    get: (name) => editable.read().get(name),
    editable,
    parentRule,
  });
}

addFallback("CSSStyleDeclaration", (style, key) =>
  /^\d+$/.test(key) ? (style as CSSStyleDeclaration)[STORE]?.names()[Number(key)] : undefined,
);

/** https://drafts.csswg.org/cssom/#idl-attribute-to-css-property */
export function propertyOfAttribute(attribute: string): string {
  if (attribute.startsWith("--")) return attribute;
  return attribute
    .replace(/^css(?=[A-Z])/, "")
    .replace(/^webkit/, "Webkit")
    .replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
    .replace(/^-(?!webkit)/, "");
}

/** Each supported property, by its own name and in camel case. They are many, so they skip the IDL's glue. */
export function defineStyleProperties(): void {
  for (const name of core.PROPERTY_NAMES) {
    const descriptor = {
      get(this: CSSStyleDeclaration): string {
        return this[STORE].get(name);
      },
      set(this: CSSStyleDeclaration, value: unknown): void {
        asOperation(() => setProperty(this, name, value === null ? "" : `${value}`));
      },
      enumerable: true,
      configurable: true,
    };
    const camel = name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
    const further = name === "float" ? "cssFloat" : camel.replace(/^Webkit/, "webkit");
    for (const key of new Set([name, camel, further]))
      Object.defineProperty(CSSStyleDeclaration.prototype, key, descriptor);
  }
}

expose({ CSSStyleDeclaration });
