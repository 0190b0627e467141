import * as core from "../../host/core";
import { changeAttribute } from "./attributes";

const ATTRIBUTE_NODE: number = 2;

const nodes = new WeakMap<core.Attribute, AttributeNode>();

/** The engine keeps attributes as plain records. One becomes a node only when a script asks for its `Attr`. */
export class AttributeNode extends core.Node {
  private element: core.Element | null = null;

  constructor(
    document: core.Document,
    public attribute: core.Attribute,
  ) {
    super(ATTRIBUTE_NODE, document);
  }

  static of(element: core.Element, attribute: core.Attribute): AttributeNode {
    return nodes.get(attribute) ?? new AttributeNode(element.document, attribute).attachTo(element, attribute);
  }

  get owner(): core.Element | null {
    return this.element?.attributes.includes(this.attribute) ? this.element : null;
  }

  attachTo(element: core.Element, attribute: core.Attribute): this {
    this.element = element;
    this.attribute = attribute;
    nodes.set(attribute, this);
    return this;
  }

  setValue(value: string): void {
    if (this.owner) changeAttribute(this.owner, this.attribute, value);
    else this.attribute.value = value;
  }
}
