// https://dom.spec.whatwg.org/#eventtarget-activation-behavior: what a click does.

import { setChecked, setIndeterminate } from "../dom/control-changes";
import {
  inputTypeOf,
  isChecked,
  isDisabled,
  isIndeterminate,
  isSubmitButton,
  radioGroupOf,
} from "../dom/control-state";
import type { Element } from "../dom/element";
import { summaryOf } from "../dom/shadow-tree";
import { ancestryOf, elementNamedBy, isConnected } from "./ancestry";
import { announceChange, CANCELABLE } from "./events";
import { formOwnerOf } from "./form-data";
import { followLink, isLink } from "./links";
import type { PageInput } from "./page-input";

const LABELABLE = new Set(["button", "input", "meter", "output", "progress", "select", "textarea"]);
/** A click on one of these is not also a click on a label or a summary around it. */
const INTERACTIVE = new Set(["button", "input", "select", "textarea", "label"]);

/** https://html.spec.whatwg.org/#click-in-progress-flag */
const beingClicked = new WeakSet<Element>();

export function isButton(element: Element): boolean {
  return element.htmlName === "button" || /^(submit|reset|button|image)$/.test(inputTypeOf(element));
}

export function isSummary(element: Element): boolean {
  const details = element.htmlName === "summary" ? element.parentElement : null;
  return details?.htmlName === "details" && summaryOf(details) === element;
}

/** https://html.spec.whatwg.org/#labeled-control */
export function controlOfLabel(label: Element): Element | null {
  const candidates = label.hasAttribute("for") ? [elementNamedBy(label, "for")] : [...label.descendantElements()];
  return candidates.find((each) => each && LABELABLE.has(each.htmlName) && inputTypeOf(each) !== "hidden") ?? null;
}

/** https://html.spec.whatwg.org/#fire-a-synthetic-pointer-event, for a key or a label. */
export function sendSyntheticClick(input: PageInput, element: Element): void {
  if (isDisabled(element) || beingClicked.has(element)) return;
  const fields = { ...input.keyboard.modifiers, ...CANCELABLE, pointerId: -1 };
  beingClicked.add(element);
  try {
    activate(input, element, () => input.dispatch(element, "click", "PointerEvent", fields));
  } finally {
    beingClicked.delete(element);
  }
}

export function activate(input: PageInput, target: Element, dispatchClick: () => boolean): void {
  const element = ancestryOf(target).find(
    (above) => INTERACTIVE.has(above.htmlName) || isLink(above) || isSummary(above),
  );
  const type = element ? inputTypeOf(element) : "";
  if (element && (type === "checkbox" || type === "radio")) {
    toggle(input, element, dispatchClick);
    return;
  }
  if (!dispatchClick()) return;
  if (!element) {
    if (target.htmlName === "details" && !summaryOf(target) && !target.hasAttribute("open"))
      toggleDetails(input, target);
  } else if (element.htmlName === "label") {
    clickLabelledControl(input, element);
  } else if (isLink(element)) {
    followLink(input, element);
  } else if (isSummary(element)) {
    toggleDetails(input, element.parentElement as Element);
  } else if (isButton(element) && !isDisabled(element)) {
    pushButton(input, element);
  }
}

/** Listeners see the new state, and a cancelled click puts the old one back. */
function toggle(input: PageInput, control: Element, dispatchClick: () => boolean): void {
  const isRadio = inputTypeOf(control) === "radio";
  const wasChecked = isChecked(control);
  const wasIndeterminate = !isRadio && isIndeterminate(control);
  const previous = isRadio ? radioGroupOf(control).find(isChecked) : undefined;
  setChecked(control, isRadio || !wasChecked);
  if (wasIndeterminate) setIndeterminate(control, false);
  if (!dispatchClick()) {
    setChecked(previous ?? control, previous !== undefined || wasChecked);
    if (wasIndeterminate) setIndeterminate(control, true);
  } else if (isConnected(control) && !(isRadio && wasChecked)) {
    announceChange(input.dispatch, control);
  }
}

function clickLabelledControl(input: PageInput, label: Element): void {
  const control = controlOfLabel(label);
  if (!control) return;
  input.focus.moveTo(control, { preventScroll: true });
  sendSyntheticClick(input, control);
}

/** A button that has nothing else to do leaves the click to a link around it. */
function pushButton(input: PageInput, button: Element): void {
  const form = formOwnerOf(button);
  const popover = elementNamedBy(button, "popovertarget");
  const link = ancestryOf(button).find(isLink);
  if (form && isSubmitButton(button)) input.forms.requestSubmit(form, button);
  else if (form && /^reset$/i.test(button.getAttribute("type") ?? "")) input.forms.reset(form);
  else if (popover) input.topLayer.invokePopover(popover, button.getAttribute("popovertargetaction") ?? "");
  else if (link) followLink(input, link);
}

/** https://html.spec.whatwg.org/#the-details-element: of those with one name, one is open at most. */
function toggleDetails(input: PageInput, details: Element): void {
  const opens = !details.hasAttribute("open");
  const name = details.getAttribute("name");
  const isOpenPeer = (other: Element): boolean =>
    other.htmlName === "details" && other.getAttribute("name") === name && other.hasAttribute("open");
  const closing = opens && name ? [...details.root.descendantElements()].filter(isOpenPeer) : [];
  for (const each of [...closing, details]) {
    const isOpen = opens && each === details;
    each.setAttribute("open", isOpen ? "" : null);
    input.dispatch(each, "toggle", "ToggleEvent", toggleFields(isOpen));
  }
}

export function toggleFields(isOpen: boolean): { oldState: string; newState: string } {
  return isOpen ? { oldState: "closed", newState: "open" } : { oldState: "open", newState: "closed" };
}
