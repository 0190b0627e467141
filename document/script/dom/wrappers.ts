import { HTML_NAMESPACE, SVG_NAMESPACE } from "../../dom/namespaces";
import { host } from "../bindings/host";
import { instantiate } from "../bindings/interfaces";
import * as core from "../host/core";
import type { WindowHost } from "../host/start-scripts";
import { htmlInterfaceOf, svgInterfaceOf } from "./element-interfaces";
import type { Element } from "./nodes/element";
import type { Node } from "./nodes/node";

export const windowHost = host as WindowHost;
export const { page } = windowHost;

/** A wrapper's node. A wrapper is made when a script first meets the node, and lives as long as the node does. */
export const NODE = Symbol("node");

const MATHML_NAMESPACE = "http://www.w3.org/1998/Math/MathML";
const INTERFACES: Readonly<Record<number, string>> = {
  2: "Attr",
  3: "Text",
  7: "ProcessingInstruction",
  8: "Comment",
  10: "DocumentType",
};

export function wrap(node: core.Element): Element;
export function wrap(node: core.Element | null | undefined): Element | null;
export function wrap(node: core.Node): Node;
export function wrap(node: core.Node | null | undefined): Node | null;
export function wrap(node: core.Node | null | undefined): Node | null {
  if (!node) return null;
  node.wrapper ??= Object.assign(instantiate(interfaceOf(node)), { [NODE]: node });
  return node.wrapper as Node;
}

export function wrapAll(nodes: Iterable<core.Node>): Node[] {
  return Array.from(nodes, (node) => wrap(node));
}

/** The node of an argument that the IDL does not check. */
export function nodeOf(value: unknown): core.Node | undefined {
  return (value as Node | null | undefined)?.[NODE];
}

export function interfaceOf(node: core.Node): string {
  if (node.isElement()) {
    if (node.namespace === HTML_NAMESPACE) return htmlInterfaceOf(node.localName);
    if (node.namespace === SVG_NAMESPACE) return svgInterfaceOf(node.localName);
    return node.namespace === MATHML_NAMESPACE ? "MathMLElement" : "Element";
  }
  if (node instanceof core.Document) return node.isHtml ? "HTMLDocument" : "XMLDocument";
  return INTERFACES[node.type] ?? (node instanceof core.ShadowRoot ? "ShadowRoot" : "DocumentFragment");
}
