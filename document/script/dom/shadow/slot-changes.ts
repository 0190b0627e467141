import { fire } from "../../events/dispatch";
import * as core from "../../host/core";
import { queueMicrotask } from "../../loop/callbacks";
import { elementsBelow } from "../tree/relations";
import { page, wrap } from "../wrappers";

const touchedRoots = new Set<core.ShadowRoot>();
/** What each slot had when it last signalled. */
const announced = new WeakMap<core.Element, readonly core.Node[]>();

/** The engine assigns the slots. This only finds, once the script has ended, those whose nodes are not as they were. */
export function noteSlotsMayChange(root: core.Node | null | undefined): void {
  if (!(root instanceof core.ShadowRoot) || root.isBuiltIn) return;
  if (touchedRoots.size === 0) queueMicrotask(signalChanges);
  touchedRoots.add(root);
}

/** https://dom.spec.whatwg.org/#signal-a-slot-change */
function signalChanges(): void {
  const slots = [...touchedRoots].flatMap((root) => elementsBelow(root, ({ htmlName }) => htmlName === "slot"));
  touchedRoots.clear();
  page.document.slots.flush();
  for (const slot of slots) {
    const [before, after] = [announced.get(slot) ?? [], [...(slot.assignedNodes ?? [])]];
    if (before.length === after.length && before.every((node, index) => node === after[index])) continue;
    announced.set(slot, after);
    fire(wrap(slot), "slotchange", { bubbles: true });
  }
}
