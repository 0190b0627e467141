import { Element } from "../../../document/dom/element";
import { HTML_NAMESPACE } from "../../../document/dom/namespaces";
import { Text } from "../../../document/dom/node";
import { attachShadow } from "../../../document/dom/shadow-tree";
import { resolvedValue } from "../../../document/style/resolved-values";
import { openPage } from "../../support/page";

export const [GREEN, RED, BLACK] = ["rgb(0, 128, 0)", "rgb(255, 0, 0)", "rgb(0, 0, 0)"];

/** A test page in which each `<template shadowrootmode>` has become a shadow tree, and ids are found through those. */
export async function styledPage(markup, options = {}) {
  const opened = await openPage(markup, options);
  const { page } = opened;
  attachDeclaredShadows(page.document);
  await opened.update();
  const byId = (id) => elementsIn(page.document).find((element) => element.id === id);
  return Object.assign(opened, {
    byId,
    value: (id, name, pseudoElement = "") => resolvedValue(page, byId(id), pseudoElement, name),
    /** The text of each pseudo-element of that name, in order. */
    texts: (name) => elementsIn(page.document).flatMap(({ generated }) => generated?.[name]?.textContent ?? []),
    create(name, text = "") {
      const element = new Element(page.document, HTML_NAMESPACE, name);
      if (text) element.append(new Text(page.document, text));
      return element;
    },
    /** How many elements are styled because of `change`. */
    async restyledBy(change) {
      const before = page.styles.styledCount;
      change();
      await opened.update();
      return page.styles.styledCount - before;
    },
  });
}

/** With those of the page's shadow trees. */
export function elementsIn(root) {
  return [...root.descendantElements()].flatMap((element) =>
    element.shadowRoot?.isBuiltIn === false ? [element, ...elementsIn(element.shadowRoot)] : element,
  );
}

function attachDeclaredShadows(root) {
  for (const template of [...root.descendantElements()].filter((each) => each.hasAttribute("shadowrootmode"))) {
    const shadowRoot = attachShadow(template.parent);
    template.remove();
    shadowRoot.replaceChildren(...template.templateContent.children());
    attachDeclaredShadows(shadowRoot);
  }
}
