import type { Element } from "./element";
import type { Node } from "./node";

/** https://drafts.csswg.org/css-scoping-1/#flat-tree, without pseudo-elements. */
export function firstFlatChild(parent: Node): Node | null {
  if (!parent.isElement()) return parent.firstChild;
  return parent.assignedNodes?.[0] ?? (parent.shadowRoot ?? parent).firstChild;
}

export function nextFlatSibling(node: Node): Node | null {
  const slot = node.assignedSlot;
  let next = node.nextSibling;
  while (slot && next && next.assignedSlot !== slot) next = next.nextSibling;
  return next;
}

/** The children in the flat tree, with ::marker, ::before and ::after in their places. */
export function renderedChildren(parent: Node): Node[] {
  const generated = parent.isElement() ? parent.generated : null;
  const children: Node[] = [];
  if (generated?.marker) children.push(generated.marker);
  if (generated?.before) children.push(generated.before);
  for (let child = firstFlatChild(parent); child; child = nextFlatSibling(child)) {
    if (child.isText() || (child.isElement() && child.isRendered)) children.push(child);
  }
  if (generated?.after) children.push(generated.after);
  return children;
}

/** With the pseudo-elements, in no particular order. */
export function flatChildElements(parent: Node): Element[] {
  const children: Element[] = parent.isElement() && parent.generated ? Object.values(parent.generated) : [];
  for (let child = firstFlatChild(parent); child; child = nextFlatSibling(child))
    if (child.isElement()) children.push(child);
  return children;
}

/** The elements from `root` down that have a style, in no particular order. */
export function styledElementsFrom(root: Node): Element[] {
  const elements = (root.isElement() ? [root] : flatChildElements(root)).filter(({ style }) => style);
  for (const element of elements) for (const child of flatChildElements(element)) if (child.style) elements.push(child);
  return elements;
}
