import { DOMException } from "../bindings/dom-exception";
import { extend } from "../bindings/interfaces";
import { Element } from "../dom/nodes/element";
import { setAttribute, setFlag } from "../dom/tree/attributes";
import { defineSteps } from "../dom/tree/element-steps";
import { isInPage } from "../dom/tree/relations";
import { NODE, page, wrap } from "../dom/wrappers";
import { fire, queueEvent } from "../events/dispatch";
import * as core from "../host/core";

const { topLayer, focus } = page.input;

function ensureInPage(element: core.Element): void {
  if (!isInPage(element)) throw new DOMException("The element is not in the page", "InvalidStateError");
}

/** https://html.spec.whatwg.org/#dom-dialog-showmodal */
function showDialog(dialog: core.Element, isModal: boolean): void {
  if (dialog.hasAttribute("open")) {
    if (isModal === Boolean(dialog.states & core.ElementState.Modal)) return;
    throw new DOMException("The dialog is already open", "InvalidStateError");
  }
  if (isModal) ensureInPage(dialog);
  setFlag(dialog, "open", true);
  dialog.setState(core.ElementState.Modal, isModal);
  if (isInPage(dialog)) focus.enterDialog(dialog);
}

extend(
  "HTMLDialogElement",
  class extends Element {
    get returnValue(): string {
      return this[NODE].control?.value ?? "";
    }
    set returnValue(value: string) {
      core.setFieldValue(this[NODE], value);
    }
    show(): void {
      showDialog(this[NODE], false);
    }
    showModal(): void {
      showDialog(this[NODE], true);
    }
    close(result?: string): void {
      topLayer.closeDialog(this[NODE], result);
    }
    requestClose(result?: string): void {
      if (this[NODE].hasAttribute("open") && fire(this, "cancel", { cancelable: true }))
        topLayer.closeDialog(this[NODE], result);
    }
  },
);

function isPopoverOpen(popover: core.Element): boolean {
  return Boolean(popover.states & core.ElementState.PopoverOpen);
}

function showPopover(popover: core.Element, isShown: boolean): void {
  if (!popover.hasAttribute("popover")) throw new DOMException("The element is not a popover", "NotSupportedError");
  if (isShown) ensureInPage(popover);
  topLayer.showPopover(popover, isShown);
}

/** https://html.spec.whatwg.org/#the-popover-attribute */
extend(
  "HTMLElement",
  class extends Element {
    get popover(): string | null {
      const kind = this[NODE].getAttribute("popover")?.toLowerCase();
      return kind === undefined ? null : /^(|auto|hint)$/.test(kind) ? kind || "auto" : "manual";
    }
    set popover(kind: string | null) {
      setAttribute(this[NODE], "popover", kind);
    }
    showPopover(): void {
      showPopover(this[NODE], true);
    }
    hidePopover(): void {
      showPopover(this[NODE], false);
    }
    togglePopover(options?: boolean | { force?: boolean }): boolean {
      showPopover(this[NODE], (typeof options === "object" ? options.force : options) ?? !isPopoverOpen(this[NODE]));
      return isPopoverOpen(this[NODE]);
    }
  },
);

defineSteps("details", {
  attributeChanged(details, name, old) {
    const [oldState, newState] = [old, details.getAttribute("open")].map((value) =>
      value === null ? "closed" : "open",
    );
    if (name === "open" && oldState !== newState)
      queueEvent(wrap(details), "toggle", { oldState, newState }, "ToggleEvent");
  },
});
