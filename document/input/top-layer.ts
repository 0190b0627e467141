import { setFieldValue } from "../dom/control-changes";
import { type Element, ElementState } from "../dom/element";
import { toggleFields } from "./activation";
import { ancestryOf, elementNamedBy, isConnected } from "./ancestry";
import type { PageInput } from "./page-input";

interface Entry {
  readonly element: Element;
  readonly state: ElementState;
  /** Gets the focus back. */
  readonly opener: Element | null;
}

/** https://drafts.csswg.org/css-position-4/#top-layer: the modal dialogs and popovers that are open, oldest first. */
export class TopLayer {
  #entries: Entry[] = [];

  constructor(private readonly input: PageInput) {}

  get modal(): Element | null {
    return this.#entries.findLast(({ state }) => state === ElementState.Modal)?.element ?? null;
  }

  /** https://html.spec.whatwg.org/#inert-subtrees */
  isInert(element: Element): boolean {
    const { modal } = this;
    for (const above of ancestryOf(element)) {
      if (above.hasAttribute("inert")) return true;
      if (above === modal) return false;
    }
    return modal !== null;
  }

  stateChanged(element: Element, state: ElementState): void {
    if (state !== ElementState.Modal && state !== ElementState.PopoverOpen) return;
    this.#entries = this.#entries.filter((entry) => entry.element !== element);
    if (element.states & state) this.#entries.push({ element, state, opener: this.input.focus.element });
  }

  dropDisconnected(): void {
    for (const { element, state } of this.#entries) if (!isConnected(element)) element.setState(state, false);
  }

  /** As the Escape key does. */
  dismiss(): void {
    const top = this.#entries.findLast(({ element, state }) => state === ElementState.Modal || isLightPopover(element));
    if (!top) return;
    if (top.state === ElementState.PopoverOpen) this.showPopover(top.element, false);
    else if (this.input.dispatch(top.element, "cancel", "Event", { cancelable: true })) this.closeDialog(top.element);
  }

  /** https://html.spec.whatwg.org/#close-the-dialog. The result is kept as the dialog's value. */
  closeDialog(dialog: Element, result?: string | null): void {
    if (!dialog.hasAttribute("open")) return;
    if (typeof result === "string") setFieldValue(dialog, result);
    dialog.setAttribute("open", null);
    this.#remove(dialog, ElementState.Modal);
    this.input.dispatch(dialog, "close", "Event", {});
  }

  /** https://html.spec.whatwg.org/#popover-target-attribute-activation-behavior */
  invokePopover(popover: Element, action: string): void {
    const isOpen = (popover.states & ElementState.PopoverOpen) !== 0;
    if (popover.hasAttribute("popover") && action.toLowerCase() !== (isOpen ? "show" : "hide"))
      this.showPopover(popover, !isOpen);
  }

  showPopover(popover: Element, isShown: boolean): void {
    if (isShown === ((popover.states & ElementState.PopoverOpen) !== 0)) return;
    const fields = toggleFields(isShown);
    if (!this.input.dispatch(popover, "beforetoggle", "ToggleEvent", { ...fields, cancelable: isShown })) return;
    if (isShown && isLightPopover(popover)) this.dismissPopoversOutside(popover);
    if (isShown) popover.setState(ElementState.PopoverOpen, true);
    else this.#remove(popover, ElementState.PopoverOpen);
    this.input.dispatch(popover, "toggle", "ToggleEvent", fields);
  }

  /** https://html.spec.whatwg.org/#popover-light-dismiss. A press on a popover's own button is left to that button. */
  dismissPopoversOutside(element: Element): void {
    if (this.#entries.length === 0) return;
    const kept = ancestryOf(element).flatMap((above) => [above, elementNamedBy(above, "popovertarget")]);
    for (const { element: popover, state } of this.#entries.toReversed()) {
      if (kept.includes(popover)) return;
      if (state === ElementState.PopoverOpen && isLightPopover(popover)) this.showPopover(popover, false);
    }
  }

  #remove(element: Element, state: ElementState): void {
    const { focus } = this.input;
    const opener = this.#entries.find((entry) => entry.element === element)?.opener;
    element.setState(state, false);
    if (opener && (state === ElementState.Modal || ancestryOf(focus.element).includes(element))) focus.moveTo(opener);
  }
}

function isLightPopover(element: Element): boolean {
  return /^(|auto|hint)$/i.test(element.getAttribute("popover") ?? "manual");
}
