import type { Element } from "../../dom/element";
import { type Compound, isSiblingCombinator, Simple } from "./selector";

const SLOTS = 1 << 13;

/**
 * Counts, by hash, the ids, classes and names of the ancestors of the element being styled. Most selectors with a
 * descendant combinator fail here, without a walk up the tree.
 */
export class AncestorFilter {
  private readonly counts = new Uint16Array(SLOTS);

  push(element: Element): void {
    this.count(element, 1);
  }

  pop(element: Element): void {
    this.count(element, -1);
  }

  mayHaveAll(slots: readonly number[]): boolean {
    for (let i = 0; i < slots.length; i++) if (this.counts[slots[i]] === 0) return false;
    return true;
  }

  private count(element: Element, change: number): void {
    this.counts[slotOf(Simple.Type, element.localName)] += change;
    if (element.id) this.counts[slotOf(Simple.Id, element.id)] += change;
    for (const name of element.classes) this.counts[slotOf(Simple.Class, name)] += change;
  }
}

/** More would rule out little more, and nested rules can have exponentially many. */
const MAX_COMPOUNDS = 8;

/** Slots that the ancestors of any element that matches must fill. */
export function ancestorSlotsOf(subject: Compound): number[] {
  const slots: number[] = [];
  const pending = [{ compound: subject, isAncestor: false }];
  for (let i = 0; i < pending.length && i < MAX_COMPOUNDS; i++) {
    const { compound, isAncestor } = pending[i];
    for (const simple of compound.simples) {
      if (simple.kind === Simple.Is && simple.selectors.length === 1)
        pending.push({ compound: simple.selectors[0].subject, isAncestor });
      else if (isAncestor && "lowerName" in simple && simple.kind !== Simple.Attribute)
        slots.push(slotOf(simple.kind, simple.name));
    }
    if (compound.left) pending.push({ compound: compound.left, isAncestor: !isSiblingCombinator(compound.combinator) });
  }
  return slots;
}

/** Blind to the case of ASCII letters, as some of the comparisons that it stands in for are. */
function slotOf(kind: Simple, name: string): number {
  let hash = kind + 1;
  for (let i = 0; i < name.length; i++) hash = Math.imul(hash ^ (name.charCodeAt(i) | 0x20), 0x01000193);
  return (hash ^ (hash >>> 15)) & (SLOTS - 1);
}
