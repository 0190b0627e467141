import type { Document } from "../dom/document";

/** https://html.spec.whatwg.org/multipage/scripting.html#prepare-the-script-element: any other type is only data. */
const SCRIPT_TYPE = /^\s*(|module|(text|application)\/(x-)?(java|ecma)script)\s*$/i;

export function hasScripts(document: Document): boolean {
  for (const element of document.descendantElements()) {
    if (element.localName === "script" && SCRIPT_TYPE.test(element.getAttribute("type") ?? "")) return true;
  }
  return false;
}
