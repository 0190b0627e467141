import * as core from "../../host/core";
import { tryToUpgrade } from "../custom-elements/reactions";
import { page } from "../wrappers";
import { AttributeNode } from "./attribute-node";
import { stepsOf } from "./element-steps";
import { inertDocument } from "./lookups";
import { contentOf } from "./mutation";
import { qualify } from "./names";
import { isCharacterData } from "./relations";

/** https://dom.spec.whatwg.org/#concept-node-clone */
export function clone(node: core.Node, document: core.Document, isDeep: boolean): core.Node {
  const copy = cloneAlone(node, document);
  if (!isDeep) return copy;
  for (let child = node.firstChild; child; child = child.nextSibling) copy.append(clone(child, copy.document, true));
  if (node.isElement() && copy.isElement() && node.templateContent)
    copy.templateContent = clone(contentOf(node), inertDocument, true);
  return copy;
}

function cloneAlone(node: core.Node, document: core.Document): core.Node {
  if (node.isText()) return new core.Text(document, node.data);
  if (node.isElement()) return cloneElement(node, document);
  if (node instanceof core.ProcessingInstruction)
    return new core.ProcessingInstruction(document, node.target, node.data);
  if (node instanceof core.Comment) return new core.Comment(document, node.data);
  if (node instanceof core.DocumentType)
    return new core.DocumentType(document, node.name, node.publicId, node.systemId);
  if (node instanceof core.Document)
    return Object.assign(new core.Document(node.url, node.isHtml), { mode: node.mode });
  return node instanceof AttributeNode
    ? new AttributeNode(document, { ...node.attribute })
    : new core.DocumentFragment(document);
}

function cloneElement(element: core.Element, document: core.Document): core.Element {
  const attributes = element.attributes.map((attribute) => ({ ...attribute }));
  const copy = new core.Element(document, element.namespace, element.localName, attributes, element.prefix);
  const steps = stepsOf(element);
  steps?.cloned?.(element, copy);
  if (document === page.document) {
    steps?.adopted?.(copy);
    tryToUpgrade(copy);
  }
  return copy;
}

/** https://dom.spec.whatwg.org/#concept-node-equals */
export function areEqual(a: core.Node, b: core.Node): boolean {
  const [ours, theirs] = [[...a.children()], [...b.children()]];
  return (
    signatureOf(a) === signatureOf(b) &&
    ours.length === theirs.length &&
    ours.every((child, i) => areEqual(child, theirs[i]))
  );
}

function signatureOf(node: core.Node): string {
  const describe = ({ namespace = "", name, value }: core.Attribute): string =>
    JSON.stringify([namespace, name, value]);
  if (node.isElement())
    return JSON.stringify([node.namespace, qualify(node.prefix, node.localName), node.attributes.map(describe).sort()]);
  if (node instanceof AttributeNode) return describe(node.attribute);
  if (node instanceof core.DocumentType) return JSON.stringify([node.type, node.name, node.publicId, node.systemId]);
  return JSON.stringify([node.type, Reflect.get(node, "target"), isCharacterData(node) && node.data]);
}
