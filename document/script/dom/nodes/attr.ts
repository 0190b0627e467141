import { DOMException } from "../../bindings/dom-exception";
import { IndexedList } from "../../bindings/exotic-objects";
import { expose, extend } from "../../bindings/interfaces";
import { sameObject } from "../../bindings/same-object";
import type * as core from "../../host/core";
import { AttributeNode } from "../tree/attribute-node";
import { attributeIn, attributeNamed, changeAttribute, foldName } from "../tree/attributes";
import { NODE, wrap } from "../wrappers";
import { Element } from "./element";
import { Node, nameOf } from "./node";

/** https://dom.spec.whatwg.org/#interface-attr */
class Attr extends Node {
  declare readonly [NODE]: AttributeNode;

  get namespaceURI(): string | null {
    return this[NODE].attribute.namespace || null;
  }
  get prefix(): string | null {
    return this[NODE].attribute.prefix || null;
  }
  get localName(): string {
    return this[NODE].attribute.name;
  }
  get name(): string {
    return nameOf(this[NODE]);
  }
  get value(): string {
    return this[NODE].attribute.value;
  }
  set value(value: string) {
    this[NODE].setValue(value);
  }
  get ownerElement(): Element | null {
    return wrap(this[NODE].owner);
  }
  get specified(): boolean {
    return true;
  }
}

function attrOf(element: core.Element, attribute: core.Attribute | undefined): Node | null {
  return attribute ? wrap(AttributeNode.of(element, attribute)) : null;
}

function attrNamed(element: core.Element, name: string): Node | null {
  return attrOf(element, attributeNamed(element, foldName(element, name)));
}

/** https://dom.spec.whatwg.org/#concept-element-attributes-set. Gives the one that it replaces. */
function setAttr(element: core.Element, node: AttributeNode): Node | null {
  if (node.owner === element) return wrap(node);
  if (node.owner) throw new DOMException("The attribute belongs to another element", "InUseAttributeError");
  const { namespace = "", name, value } = node.attribute;
  const old = attributeIn(element, namespace, name);
  const replaced = old && AttributeNode.of(element, old);
  if (replaced) replaced.attribute = { ...replaced.attribute };
  changeAttribute(element, node.attribute, value);
  node.attachTo(element, attributeIn(element, namespace, name) as core.Attribute);
  return wrap(replaced);
}

function removeAttr(element: core.Element, attr: Node | null): Node {
  const node = attr?.[NODE] as AttributeNode | undefined;
  if (!attr || node?.owner !== element) throw new DOMException("The element has no such attribute", "NotFoundError");
  changeAttribute(element, node.attribute, null);
  return attr;
}

/** https://dom.spec.whatwg.org/#interface-namednodemap */
class NamedNodeMap extends IndexedList<Node | null> {
  readonly [NODE]: core.Element;

  constructor(element: core.Element) {
    super(() => element.attributes.map((attribute) => attrOf(element, attribute)), {
      named: (name) => attrNamed(element, name) ?? undefined,
    });
    this[NODE] = element;
  }

  getNamedItem(name: string): Node | null {
    return attrNamed(this[NODE], name);
  }
  getNamedItemNS(namespace: string | null, localName: string): Node | null {
    return attrOf(this[NODE], attributeIn(this[NODE], namespace, localName));
  }
  setNamedItem(attr: Attr): Node | null {
    return setAttr(this[NODE], attr[NODE]);
  }
  setNamedItemNS(attr: Attr): Node | null {
    return setAttr(this[NODE], attr[NODE]);
  }
  removeNamedItem(name: string): Node {
    return removeAttr(this[NODE], attrNamed(this[NODE], name));
  }
  removeNamedItemNS(namespace: string | null, localName: string): Node {
    return removeAttr(this[NODE], this.getNamedItemNS(namespace, localName));
  }
}

const attributesOf = sameObject((element: core.Element) => new NamedNodeMap(element));

expose({ Attr, NamedNodeMap });
extend(
  "Element",
  class extends Element {
    get attributes(): NamedNodeMap {
      return attributesOf(this[NODE]);
    }
    getAttributeNode(name: string): Node | null {
      return attrNamed(this[NODE], name);
    }
    getAttributeNodeNS(namespace: string | null, localName: string): Node | null {
      return attrOf(this[NODE], attributeIn(this[NODE], namespace, localName));
    }
    setAttributeNode(attr: Attr): Node | null {
      return setAttr(this[NODE], attr[NODE]);
    }
    setAttributeNodeNS(attr: Attr): Node | null {
      return setAttr(this[NODE], attr[NODE]);
    }
    removeAttributeNode(attr: Attr): Node {
      return removeAttr(this[NODE], attr);
    }
  },
);
