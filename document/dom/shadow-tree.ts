import type { Document, DocumentObserver } from "./document";
import type { Element } from "./element";
import { Dirty, type Node, ShadowRoot } from "./node";

/** https://dom.spec.whatwg.org/#concept-attach-a-shadow-root. A built-in one holds the parts of a control. */
export function attachShadow(host: Element, isBuiltIn = false): ShadowRoot {
  const root = new ShadowRoot(host, isBuiltIn);
  host.shadowRoot = root;
  host.document.hasAuthorShadows ||= !isBuiltIn;
  host.document.slots.start();
  for (const child of host.children()) reportMove(child);
  host.markStyleDirty(Dirty.Style);
  return root;
}

function reportMove(node: Node): void {
  for (const observer of node.document.observers) observer.nodeReassigned?.(node);
}

/** The name of the slot that a host's child asks for. */
function slotNameOf(node: Node, { host, isBuiltIn }: ShadowRoot): string {
  if (!node.isElement()) return "";
  if (!isBuiltIn) return node.getAttribute("slot") ?? "";
  return node.htmlName === "summary" && node === summaryOf(host) ? "summary" : "";
}

export function summaryOf(details: Element): Element | undefined {
  for (const child of details.childElements()) if (child.htmlName === "summary") return child;
  return undefined;
}

/** https://dom.spec.whatwg.org/#assigning-slotables-and-slots, put off until someone needs the result. */
export class SlotAssigner implements DocumentObserver {
  private readonly stale = new Set<ShadowRoot>();
  private readonly slotsByRoot = new WeakMap<ShadowRoot, readonly Element[]>();

  constructor(private readonly document: Document) {}

  /** A document with no shadow tree does not pay for watching. */
  start(): void {
    if (!this.document.observers.includes(this)) this.document.observers.push(this);
  }

  /** Brings `assignedSlot` and `assignedNodes` up to date. */
  flush(): void {
    for (const root of this.stale) {
      this.stale.delete(root);
      this.assign(root);
    }
  }

  nodeInserted(node: Node, parent: Node): void {
    if (parent.isElement() && parent.shadowRoot) this.stale.add(parent.shadowRoot);
    if (node.isText()) return;
    const { root } = parent;
    if (root instanceof ShadowRoot && [node, ...node.descendantElements()].some(isSlot)) this.stale.add(root);
  }

  nodeRemoved(node: Node, parent: Node): void {
    this.nodeInserted(node, parent);
  }

  attributeChanged(element: Element, name: string): void {
    const root =
      name === "slot" ? element.parentElement?.shadowRoot : name === "name" && isSlot(element) && element.root;
    if (root instanceof ShadowRoot) this.stale.add(root);
  }

  private assign(root: ShadowRoot): void {
    const slots = [...root.descendantElements()].filter(isSlot);
    const byName = new Map(slots.toReversed().map((slot) => [slot.getAttribute("name") ?? "", slot]));
    const departed = (this.slotsByRoot.get(root) ?? []).filter(
      (slot) => slot.root !== root && !(slot.root instanceof ShadowRoot),
    );
    const assigned = new Map([...departed, ...slots].map((slot): [Element, Node[]] => [slot, []]));
    this.slotsByRoot.set(root, slots);
    for (const child of root.host.children()) {
      const slot = child.isElement() || child.isText() ? (byName.get(slotNameOf(child, root)) ?? null) : null;
      if (slot) assigned.get(slot)?.push(child);
      if (slot === child.assignedSlot) continue;
      child.assignedSlot = slot;
      reportMove(child);
    }
    for (const [slot, nodes] of assigned) this.fill(slot, nodes);
  }

  private fill(slot: Element, nodes: readonly Node[]): void {
    const old = slot.assignedNodes ?? [];
    if (old.length === nodes.length && old.every((node, index) => node === nodes[index])) return;
    slot.assignedNodes = nodes.length > 0 ? nodes : null;
    // The slot's own children show only while it has nothing else.
    if (old.length === 0 || nodes.length === 0) for (const child of slot.children()) reportMove(child);
    for (const observer of this.document.observers) observer.slotChanged?.(slot);
  }
}

function isSlot(node: Node): boolean {
  return node.isElement() && node.htmlName === "slot";
}
