import { type Element, type ElementState, PseudoElement } from "../dom/element";
import { type Node, ShadowRoot } from "../dom/node";

/** The page's element that a node counts as: text is its parent, and what Vitrine generated is its host. */
export function pageElementOf(node: Node): Element | null {
  let element = node.isElement() ? node : node.flatParent;
  while (element?.isElement() && (element instanceof PseudoElement || element.partName !== null)) {
    element = element.flatParent;
  }
  return element?.isElement() ? element : null;
}

/** The element and the page's elements above it in the flat tree, innermost first. */
export function ancestryOf(element: Element | null): Element[] {
  const ancestry = [];
  for (; element; element = element.flatParent && pageElementOf(element.flatParent)) ancestry.push(element);
  return ancestry;
}

export function isConnected(node: Node): boolean {
  const { root } = node;
  return root instanceof ShadowRoot ? isConnected(root.host) : root === node.document;
}

/** Within the same tree, as the attributes that name another element have it. */
export function elementNamedBy(element: Element, attribute: string): Element | null {
  const id = element.getAttribute(attribute);
  if (id) for (const other of element.root.descendantElements()) if (other.id === id) return other;
  return null;
}

/** One of the parts that a built-in control is made of. */
export function partOf(control: Element, name: string): Element | null {
  for (const part of control.shadowRoot?.descendantElements() ?? []) if (part.partName === name) return part;
  return null;
}

/** A state such as `:hover`, which an element shares with all its ancestors. */
export class SharedState {
  private holders: readonly Element[] = [];

  constructor(private readonly state: ElementState) {}

  giveTo(holders: readonly Element[]): void {
    for (const old of this.holders) if (!holders.includes(old)) old.setState(this.state, false);
    for (const holder of holders) holder.setState(this.state, true);
    this.holders = holders;
  }

  dropDisconnected(): void {
    if (!this.holders.every(isConnected)) this.giveTo(this.holders.filter(isConnected));
  }
}
