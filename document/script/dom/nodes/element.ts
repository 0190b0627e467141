import { DOMException } from "../../bindings/dom-exception";
import { expose } from "../../bindings/interfaces";
import * as core from "../../host/core";
import { elementsByClassName, elementsByTagName, elementsByTagNameIn } from "../collections/searches";
import { type DOMTokenList, tokenListOf } from "../collections/token-list";
import { attributeIn, attributeNamed, changeAttribute, foldName, setAttribute } from "../tree/attributes";
import { preInsert } from "../tree/mutation";
import { extractName, qualify, validName } from "../tree/names";
import { selectorTest } from "../tree/selectors";
import { NODE, wrap } from "../wrappers";
import { Node, nameOf } from "./node";

/** https://dom.spec.whatwg.org/#interface-element */
export class Element extends Node {
  declare readonly [NODE]: core.Element;

  get namespaceURI(): string | null {
    return this[NODE].namespace || null;
  }
  get prefix(): string | null {
    return this[NODE].prefix || null;
  }
  get localName(): string {
    return this[NODE].localName;
  }
  get tagName(): string {
    return nameOf(this[NODE]);
  }
  get id(): string {
    return this[NODE].id;
  }
  set id(id: string) {
    setAttribute(this[NODE], "id", id);
  }
  get className(): string {
    return this[NODE].getAttribute("class") ?? "";
  }
  set className(names: string) {
    setAttribute(this[NODE], "class", names);
  }
  get classList(): DOMTokenList {
    return tokenListOf(this[NODE], "class");
  }
  get part(): DOMTokenList {
    return tokenListOf(this[NODE], "part");
  }
  get slot(): string {
    return this[NODE].getAttribute("slot") ?? "";
  }
  set slot(name: string) {
    setAttribute(this[NODE], "slot", name);
  }

  hasAttributes(): boolean {
    return this[NODE].attributes.length > 0;
  }
  getAttributeNames(): string[] {
    return Array.from(this[NODE].attributes, ({ prefix, name }) => qualify(prefix, name));
  }
  getAttribute(name: string): string | null {
    return attributeNamed(this[NODE], foldName(this[NODE], name))?.value ?? null;
  }
  getAttributeNS(namespace: string | null, localName: string): string | null {
    return this[NODE].getAttribute(localName, namespace ?? "");
  }
  hasAttribute(name: string): boolean {
    return attributeNamed(this[NODE], foldName(this[NODE], name)) !== undefined;
  }
  hasAttributeNS(namespace: string | null, localName: string): boolean {
    return attributeIn(this[NODE], namespace, localName) !== undefined;
  }

  setAttribute(name: string, value: string): void {
    setByName(this[NODE], name, value);
  }
  setAttributeNS(uri: string | null, name: string, value: string): void {
    const { namespace, prefix, localName } = extractName(uri, name, "attribute");
    setAttribute(this[NODE], localName, value, namespace, prefix);
  }
  removeAttribute(name: string): void {
    setByName(this[NODE], name, null);
  }
  removeAttributeNS(namespace: string | null, localName: string): void {
    setAttribute(this[NODE], localName, null, namespace ?? "");
  }
  toggleAttribute(name: string, force?: boolean): boolean {
    const isSet = attributeNamed(this[NODE], foldName(this[NODE], name)) !== undefined;
    const wanted = force ?? !isSet;
    if (wanted !== isSet) setByName(this[NODE], name, wanted ? "" : null);
    return wanted;
  }

  matches(selectors: string): boolean {
    return selectorTest(selectors, this[NODE])(this[NODE]);
  }
  webkitMatchesSelector(selectors: string): boolean {
    return selectorTest(selectors, this[NODE])(this[NODE]);
  }
  closest(selectors: string): Element | null {
    const accepts = selectorTest(selectors, this[NODE]);
    let element: core.Element | null = this[NODE];
    while (element && !accepts(element)) element = element.parentElement;
    return wrap(element);
  }

  getElementsByTagName(name: string): object {
    return elementsByTagName(this[NODE], name);
  }
  getElementsByTagNameNS(namespace: string | null, localName: string): object {
    return elementsByTagNameIn(this[NODE], namespace, localName);
  }
  getElementsByClassName(names: string): object {
    return elementsByClassName(this[NODE], names);
  }

  insertAdjacentElement(where: string, element: Element): Element | null {
    const [parent, next] = adjacentPlace(this[NODE], where);
    if (parent) preInsert(element[NODE], parent, next);
    return parent && element;
  }
  insertAdjacentText(where: string, data: string): void {
    const [parent, next] = adjacentPlace(this[NODE], where);
    if (parent) preInsert(new core.Text(parent.document, data), parent, next);
  }
}

function setByName(element: core.Element, written: string, value: string | null): void {
  const name = foldName(element, written);
  const attribute = attributeNamed(element, name);
  if (attribute) changeAttribute(element, attribute, value);
  else if (value !== null) setAttribute(element, validName(name, "attribute"), value);
}

/** https://dom.spec.whatwg.org/#insert-adjacent: the parent, and the child to go before. */
export function adjacentPlace(element: core.Element, where: string): [core.Node | null, core.Node | null] {
  switch (where.toLowerCase()) {
    case "beforebegin":
      return [element.parent, element];
    case "afterbegin":
      return [element, element.firstChild];
    case "beforeend":
      return [element, null];
    case "afterend":
      return [element.parent, element.nextSibling];
    default:
      throw new DOMException(`"${where}" is not a position`, "SyntaxError");
  }
}

expose({ Element });
