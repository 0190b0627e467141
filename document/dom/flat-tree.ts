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

/** The children in the flat tree, with the pseudo-elements in their places. */
export function renderedChildren(parent: Node): Node[] {
  const generated = parent.isElement() ? parent.generated : null;
  const children: Node[] = [];
  if (generated?.backdrop) children.push(generated.backdrop);
  if (generated?.marker) children.push(generated.marker);
  if (generated?.before) children.push(generated.before);
  for (let child = firstFlatChild(parent); child; child = nextFlatSibling(child)) {
    if (child.isText() || (child.isElement() && child.isRendered)) children.push(child);
  }
  if (generated?.after) children.push(generated.after);
  return children;
}

/** The elements with a style below `root`, in the DOM or in the flat tree, in no particular order. */
export function styledElementsBelow(root: Node): Set<Element> {
  const elements = new Set<Element>();
  const add = (node: Node): void => void (node.isElement() && node.style && elements.add(node));
  const addChildren = (parent: Node): void => {
    for (let child = parent.firstChild; child; child = child.nextSibling) add(child);
    if (!parent.isElement()) return;
    if (parent.shadowRoot) addChildren(parent.shadowRoot);
    if (parent.generated) Object.values(parent.generated).forEach(add);
    for (const node of parent.assignedNodes ?? []) if (node.assignedSlot === parent) add(node);
  };
  addChildren(root);
  elements.forEach(addChildren);
  return elements;
}
