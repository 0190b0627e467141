import { Element } from "./element";
import { HTML_NAMESPACE } from "./namespaces";
import { type Node, Text } from "./node";

/** Text, or an element of Vitrine's own: a part of a control, or of generated content. */
export type Part = string | PartElement;

export interface PartElement {
  /** The pseudo-element that selects it from its host, or "" for none. */
  readonly name: string;
  readonly tag?: "slot" | "img";
  readonly attributes?: Readonly<Record<string, string>>;
  readonly children?: readonly Part[];
}

export function part(name: string, style = "", ...children: Part[]): PartElement {
  return { name, attributes: { style }, children };
}

/** Makes the children of `parent` as described, and keeps each that needs only other text or attributes. */
export function updateParts(parent: Node, parts: readonly Part[]): void {
  let next = parent.firstChild;
  for (const wanted of parts) {
    const node = next && isAlike(next, wanted) ? next : parent.insertBefore(create(parent, wanted), next);
    if (node.isText() && typeof wanted === "string") node.data = wanted;
    else if (node.isElement() && typeof wanted !== "string") {
      for (const [name, value] of Object.entries(wanted.attributes ?? {})) node.setAttribute(name, value);
      updateParts(node, wanted.children ?? []);
    }
    next = node.nextSibling;
  }
  while (next?.parent) parent.lastChild?.remove();
}

function isAlike(node: Node, wanted: Part): boolean {
  if (typeof wanted === "string") return node.isText();
  return node.isElement() && node.partName === wanted.name && node.localName === (wanted.tag ?? "span");
}

function create({ document }: Node, wanted: Part): Node {
  if (typeof wanted === "string") return new Text(document, wanted);
  const element = new Element(document, HTML_NAMESPACE, wanted.tag ?? "span");
  element.partName = wanted.name;
  return element;
}
