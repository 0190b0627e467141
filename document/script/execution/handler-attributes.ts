import { IDL } from "../bindings/generated/idl";
import { globalObject } from "../bindings/host";
import { nodeOf, page, wrap } from "../dom/wrappers";
import { type HandlerAttributes, useHandlerAttributes } from "../events/handlers";
import type * as core from "../host/core";
import { runClassicScript } from "./classic-scripts";

/** https://html.spec.whatwg.org/#window-reflecting-body-element-event-handler-set */
const WINDOW_EVENTS = new Set([
  "blur",
  "error",
  "focus",
  "load",
  "resize",
  "scroll",
  ...(IDL.WindowEventHandlers.handlers ?? []),
]);
const ELEMENT_EVENTS = new Set([
  ...(IDL.GlobalEventHandlers.handlers ?? []),
  "focusin",
  "focusout",
  "touchstart",
  "touchmove",
  "touchend",
  "touchcancel",
]);

/** The element whose attributes speak for the window. */
function windowElement(): core.Element | null {
  const root = page.document.documentElement;
  return root?.localName === "svg" ? root : page.document.body;
}

function isForWindow(node: core.Node | undefined, type: string): boolean {
  return WINDOW_EVENTS.has(type) && node === windowElement();
}

function textOf(target: object, type: string): string | null {
  if (target === globalObject)
    return WINDOW_EVENTS.has(type) ? (windowElement()?.getAttribute(`on${type}`) ?? null) : null;
  const node = nodeOf(target);
  if (
    !node?.isElement() ||
    node.attributes.length === 0 ||
    node.document !== page.document ||
    !ELEMENT_EVENTS.has(type)
  )
    return null;
  return isForWindow(node, type) ? null : node.getAttribute(`on${type}`);
}

/** https://html.spec.whatwg.org/#getting-the-current-value-of-the-event-handler */
const compile: HandlerAttributes["compile"] = (target, type, text) => {
  const node = nodeOf(target);
  const form: { elements?: object } = (node?.isElement() && Reflect.get(target, "form")) || {};
  const scopes = node ? [wrap(node.document), form, form.elements ?? {}, target] : [];
  const isSvg = !((node ?? windowElement()) as core.Element).htmlName;
  const parameters =
    !node && type === "error" ? "event, source, lineno, colno, error" : isSvg ? "evt, event = evt" : "event";
  const heads = scopes.map((_, index) => `with (this.$scopes[${index}])`).join(" ");
  const makeHandler = runClassicScript(`(function () { ${heads} return function (${parameters}) {${text}\n}; })`);
  return (makeHandler as (() => never) | undefined)?.call({ $scopes: scopes }) ?? null;
};

useHandlerAttributes({
  textOf,
  compile,
  ownerOf: (target, type) => (isForWindow(nodeOf(target), type) ? globalObject : target),
});
