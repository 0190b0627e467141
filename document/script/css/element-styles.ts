import { defineGlobal } from "../bindings/host";
import { extend } from "../bindings/interfaces";
import { sameObject } from "../bindings/same-object";
import { Element } from "../dom/nodes/element";
import { setAttribute } from "../dom/tree/attributes";
import { isInPage } from "../dom/tree/relations";
import { NODE, page } from "../dom/wrappers";
import * as core from "../host/core";
import { CSSStyleDeclaration, editableStyle, parseBlock } from "./style-declaration";

/** The attribute is the truth. What was parsed from it is kept for as long as it has the same text. */
const inlineStyleOf = sameObject((element: core.Element) => {
  let text: string | null | undefined;
  let parsed: core.EditableDeclarations;
  return editableStyle({
    read() {
      const current = element.getAttribute("style");
      if (current !== text) [text, parsed] = [current, parseBlock(current ?? "")];
      return parsed;
    },
    write(declarations) {
      [text, parsed] = [declarations.text, declarations];
      page.styles.attributeStyles.noteEdit(element, text, declarations);
      setAttribute(element, "style", text);
    },
  });
});

extend(
  "ElementCSSInlineStyle",
  class extends Element {
    get style(): CSSStyleDeclaration {
      return inlineStyleOf(this[NODE]);
    }
  },
);

extend(
  "Window",
  class {
    getComputedStyle({ [NODE]: element }: Element, selector?: string | null): CSSStyleDeclaration {
      const pseudoElement = selector?.startsWith(":") ? selector.replace(/^::?/, "").toLowerCase() : "";
      return new CSSStyleDeclaration({
        names: () => (isInPage(element) ? core.LONGHAND_NAMES : []),
        get: (name) => (isInPage(element) ? core.resolvedValue(page, element, pseudoElement, name) : ""),
      });
    }
  },
);

/** https://drafts.csswg.org/css-conditional-3/#the-css-namespace */
function supports(conditionOrName: string, value?: string): boolean {
  if (value !== undefined) return `${value}` !== "" && parseBlock("").set(`${conditionOrName}`, `${value}`);
  const context = { namespaces: new Map(), parents: null };
  return [`${conditionOrName}`, `(${conditionOrName})`].some((text) =>
    core.evaluateSupports(core.parseComponentValues(text), context),
  );
}

defineGlobal("CSS", {
  supports,
  escape: (name: string) => core.serializeIdentifier(`${name}`),
  [Symbol.toStringTag]: "CSS",
});
