import { HTML_NAMESPACE } from "../../dom/namespaces";
import { DOMException } from "../bindings/dom-exception";
import { globalObject, platform } from "../bindings/host";
import { extend } from "../bindings/interfaces";
import { followElements, type HTMLCollection, liveElements, NodeList } from "../dom/collections/node-lists";
import { Element } from "../dom/nodes/element";
import { Node } from "../dom/nodes/node";
import { setAttribute } from "../dom/tree/attributes";
import { defineSteps } from "../dom/tree/element-steps";
import { insert, preInsert, replace, replaceAllWithText } from "../dom/tree/mutation";
import { childrenNamed, elementsBelow, firstElementBelow } from "../dom/tree/relations";
import { NODE, page, wrap } from "../dom/wrappers";
import * as core from "../host/core";

function headOf(document: core.Document): core.Element | undefined {
  return childrenNamed(document.documentElement, "head")[0];
}

function titleOf(document: core.Document): core.Element | null {
  return firstElementBelow(
    document,
    ({ localName, namespace }) => localName === "title" && namespace === document.documentElement?.namespace,
  );
}

function all(document: core.Document, accepts: (element: core.Element) => boolean): HTMLCollection {
  return liveElements(() => elementsBelow(document, accepts));
}

/** https://html.spec.whatwg.org/#the-document-object */
extend(
  "Document",
  class extends Node {
    declare readonly [NODE]: core.Document;

    get defaultView(): object | null {
      return this[NODE] === page.document ? globalObject : null;
    }
    get head(): Element | null {
      return wrap(headOf(this[NODE]));
    }
    get body(): Element | null {
      return wrap(this[NODE].body);
    }
    set body(body: Element | null) {
      const { body: old, documentElement: root } = this[NODE];
      if (body?.[NODE].htmlName !== "body" || !root)
        throw new DOMException("The body must be a <body>", "HierarchyRequestError");
      if (old) replace(old, body[NODE], root);
      else preInsert(body[NODE], root, null);
    }
    get title(): string {
      return (
        titleOf(this[NODE])
          ?.textContent.replace(/[\t\n\f\r ]+/g, " ")
          .trim() ?? ""
      );
    }
    set title(text: string) {
      const head = headOf(this[NODE]);
      const title = titleOf(this[NODE]) ?? new core.Element(this[NODE], HTML_NAMESPACE, "title");
      if (head && !title.parent) insert(title, head, null);
      replaceAllWithText(text, title);
    }
    get dir(): string {
      return this[NODE].documentElement?.getAttribute("dir") ?? "";
    }
    set dir(direction: string) {
      const root = this[NODE].documentElement;
      if (root) setAttribute(root, "dir", direction);
    }

    get cookie(): string {
      return this[NODE] === page.document ? page.embedder.cookie : "";
    }
    set cookie(cookie: string) {
      if (this[NODE] === page.document) page.embedder.cookie = cookie;
    }
    get domain(): string {
      return platform.URL.parse(this[NODE].url)?.hostname ?? "";
    }
    /** Vitrine sends no referrer. */
    get referrer(): string {
      return "";
    }
    get hidden(): boolean {
      return this[NODE] !== page.document;
    }
    get visibilityState(): string {
      return this[NODE] === page.document ? "visible" : "hidden";
    }

    get images(): HTMLCollection {
      return all(this[NODE], ({ htmlName }) => htmlName === "img");
    }
    get forms(): HTMLCollection {
      return all(this[NODE], ({ htmlName }) => htmlName === "form");
    }
    get scripts(): HTMLCollection {
      return all(this[NODE], ({ htmlName }) => htmlName === "script");
    }
    get links(): HTMLCollection {
      return all(this[NODE], (element) => /^(a|area)$/.test(element.htmlName) && element.hasAttribute("href"));
    }
    getElementsByName(name: string): NodeList {
      return new NodeList(
        followElements(() => elementsBelow(this[NODE], (element) => element.getAttribute("name") === name)),
      );
    }
  },
);

extend(
  "HTMLTitleElement",
  class extends Element {
    get text(): string {
      return this[NODE].textContent;
    }
    set text(text: string) {
      replaceAllWithText(text, this[NODE]);
    }
  },
);

const followBase = (): void => core.readMetadata(page.document);
defineSteps("base", { connected: followBase, disconnected: followBase, attributeChanged: followBase });
