import { HTML_NAMESPACE } from "../../dom/namespaces";
import { expose } from "../bindings/interfaces";
import { elementToConstruct } from "../dom/custom-elements/registry";
import { Element } from "../dom/nodes/element";
import { setAttribute, setFlag } from "../dom/tree/attributes";
import { replaceAll, replaceAllWithText } from "../dom/tree/mutation";
import { NODE } from "../dom/wrappers";
import * as core from "../host/core";
import { renderedTextOf } from "./rendered-text";

/** Of the nearest element that has the attribute. */
function inherited(element: core.Element, name: string): string | undefined {
  const { parentElement } = element;
  return element.getAttribute(name)?.toLowerCase() ?? (parentElement ? inherited(parentElement, name) : undefined);
}

/** https://html.spec.whatwg.org/#htmlelement */
export class HTMLElement extends Element {
  constructor() {
    super(elementToConstruct(new.target));
  }

  get hidden(): boolean {
    return this[NODE].hasAttribute("hidden");
  }
  set hidden(isHidden: unknown) {
    setFlag(this[NODE], "hidden", Boolean(isHidden));
  }
  get translate(): boolean {
    return inherited(this[NODE], "translate") !== "no";
  }
  set translate(translates: boolean) {
    setAttribute(this[NODE], "translate", translates ? "yes" : "no");
  }
  /** Nothing in Vitrine is editable but form fields. */
  get isContentEditable(): boolean {
    return false;
  }

  get innerText(): string {
    return renderedTextOf(this[NODE]);
  }
  /** https://html.spec.whatwg.org/#rendered-text-fragment */
  set innerText(text: string) {
    const { document } = this[NODE];
    if (!/[\r\n]/.test(text)) {
      replaceAllWithText(text, this[NODE]);
      return;
    }
    const fragment = new core.DocumentFragment(document);
    for (const piece of text.match(/\r\n?|\n|[^\r\n]+/g) ?? []) {
      fragment.append(
        /^[\r\n]/.test(piece) ? new core.Element(document, HTML_NAMESPACE, "br") : new core.Text(document, piece),
      );
    }
    replaceAll(fragment, this[NODE]);
  }
}

expose({ HTMLElement });
