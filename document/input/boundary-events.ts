import type { Element } from "../dom/element";
import { ancestryOf, isConnected } from "./ancestry";
import { CANCELABLE, type EventFields } from "./events";
import type { PageInput } from "./page-input";

/** https://w3c.github.io/uievents/#events-mouseevent-event-order: follows what a pointer is over. */
export class BoundaryEvents {
  /** Innermost first. */
  ancestry: readonly Element[] = [];

  constructor(
    private readonly input: PageInput,
    private readonly prefix: "mouse" | "pointer",
  ) {}

  moveTo(target: Element | null, fields: EventFields): void {
    const old = this.ancestry.filter(isConnected);
    const ancestry = ancestryOf(target);
    const from = old[0] ?? null;
    this.ancestry = ancestry;
    if (from === target) return;
    const left = old.filter((element) => !ancestry.includes(element));
    const entered = ancestry.filter((element) => !old.includes(element));
    if (from) this.send(from, "out", { ...fields, ...CANCELABLE, relatedTarget: target });
    for (const element of left) this.send(element, "leave", { ...fields, relatedTarget: target });
    if (target) this.send(target, "over", { ...fields, ...CANCELABLE, relatedTarget: from });
    for (const element of entered.toReversed()) this.send(element, "enter", { ...fields, relatedTarget: from });
  }

  private send(target: Element, suffix: string, fields: EventFields): void {
    this.input.dispatch(target, this.prefix + suffix, this.prefix === "mouse" ? "MouseEvent" : "PointerEvent", fields);
  }
}
