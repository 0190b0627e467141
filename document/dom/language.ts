import type { Element } from "./element";
import { XML_NAMESPACE } from "./namespaces";
import type { Node } from "./node";

const LETTER = /[\p{L}\u200e\u200f\u061c]/u;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const OWN_DIRECTION = new Set(["bdi", "script", "style", "textarea"]);

export function declaredLanguageOf(element: Element): string | null {
  return element.getAttribute("lang", XML_NAMESPACE) ?? element.getAttribute("lang");
}

/** https://html.spec.whatwg.org/#language */
export function languageOf(element: Element): string {
  for (let ancestor: Element | null = element; ancestor; ancestor = ancestor.parentElement) {
    const language = declaredLanguageOf(ancestor);
    if (language !== null) return language;
  }
  return element.document.language;
}

/** https://html.spec.whatwg.org/#the-directionality */
export function directionOf(element: Element): "ltr" | "rtl" {
  for (let ancestor: Element | null = element; ancestor; ancestor = ancestor.parentElement) {
    const dir = dirStateOf(ancestor);
    if (dir === "auto" || (!dir && ancestor.htmlName === "bdi")) return autoDirectionOf(ancestor);
    if (dir) return dir;
  }
  return "ltr";
}

function dirStateOf(element: Element): "ltr" | "rtl" | "auto" | null {
  const dir = element.htmlName ? element.getAttribute("dir")?.toLowerCase() : null;
  return dir === "ltr" || dir === "rtl" || dir === "auto" ? dir : null;
}

function autoDirectionOf(element: Element): "ltr" | "rtl" {
  const letter =
    element.htmlName === "input" ? LETTER.exec(element.getAttribute("value") ?? "")?.[0] : firstLetterIn(element);
  return letter && RIGHT_TO_LEFT.test(letter) ? "rtl" : "ltr";
}

function firstLetterIn(parent: Node): string | undefined {
  for (const child of parent.children()) {
    if (child.isElement() && (OWN_DIRECTION.has(child.htmlName) || dirStateOf(child))) continue;
    const letter = child.isText() ? LETTER.exec(child.data)?.[0] : firstLetterIn(child);
    if (letter) return letter;
  }
  return undefined;
}
