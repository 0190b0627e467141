import { inputTypeOf, isChecked, isDisabled, radioGroupOf } from "../dom/control-state";
import type { Element } from "../dom/element";
import { firstFlatChild, nextFlatSibling } from "../dom/flat-tree";
import { parseInteger } from "../dom/microsyntaxes";
import type { Node } from "../dom/node";
import { isSummary } from "./activation";
import { isLink } from "./links";

const CONTROLS = new Set(["button", "input", "select", "textarea"]);

/** https://html.spec.whatwg.org/#dom-tabindex. Null for what never takes the focus. */
export function tabIndexOf(element: Element): number | null {
  const isNative = CONTROLS.has(element.htmlName) || isLink(element) || isSummary(element);
  return parseInteger(element.getAttribute("tabindex")) ?? (isNative ? 0 : element.htmlName === "dialog" ? -1 : null);
}

/** https://html.spec.whatwg.org/#focusable-area, inertness apart. Styles must be up to date. */
export function isFocusable(element: Element): boolean {
  if (tabIndexOf(element) === null || isDisabled(element) || element.partName !== null) return false;
  if (element.style?.get("visibility") !== "visible" || element.style.get("display") === "none") return false;
  for (let above = element.flatParent; above?.isElement(); above = above.flatParent) {
    if (above.style?.get("content-visibility") === "hidden") return false;
  }
  return true;
}

export function* flatDescendantsOf(parent: Node): Generator<Element> {
  for (let child = firstFlatChild(parent); child; child = nextFlatSibling(child)) {
    if (!child.isElement()) continue;
    yield child;
    yield* flatDescendantsOf(child);
  }
}

/**
 * https://html.spec.whatwg.org/#sequential-focus-navigation-order: what the Tab key stops at within `scope`, and
 * `start` in the place that it would have.
 */
export function tabOrderIn(scope: Node, start: Element | null): Element[] {
  const rankOf = (element: Element): number => Math.max(0, tabIndexOf(element) ?? 0) || Number.MAX_SAFE_INTEGER;
  const stops = [...flatDescendantsOf(scope)].filter((element) => element === start || isTabStop(element, start));
  return stops.sort((a, b) => rankOf(a) - rankOf(b));
}

/** A group of radio buttons is one stop. */
function isTabStop(element: Element, start: Element | null): boolean {
  if (!isFocusable(element) || (tabIndexOf(element) as number) < 0) return false;
  if (inputTypeOf(element) !== "radio") return true;
  const group = radioGroupOf(element);
  return !(start && group.includes(start)) && (isChecked(element) || !group.some(isChecked));
}
