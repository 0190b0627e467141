import { HTML_NAMESPACE } from "../../../dom/namespaces";
import { DOMException } from "../../bindings/dom-exception";
import { expose, extend } from "../../bindings/interfaces";
import * as core from "../../host/core";
import { definitions } from "../custom-elements/reactions";
import { upgradeAll } from "../custom-elements/registry";
import { contentTypes } from "../nodes/document";
import { adjacentPlace, Element } from "../nodes/element";
import { Node } from "../nodes/node";
import { contentOf, insert, replace, replaceAll } from "../tree/mutation";
import { NODE, wrap } from "../wrappers";
import { parseFragment, parseWholeDocument } from "./parse";
import { serializeInner, serializeOuter, serializeXml } from "./serialize";

const XML_TYPE = /^(text\/xml|application\/(xhtml\+)?xml|image\/svg\+xml)$/;

function setInnerMarkup(parent: core.Node, context: core.Element, markup: string): void {
  replaceAll(markup ? parseFragment(markup, context) : null, parent);
  if (definitions.size > 0) upgradeAll(parent);
}

/** The element in which markup is parsed when it is to go into `parent`. */
export function contextFor(parent: core.Node): core.Element {
  return parent.isElement() && parent.htmlName !== "html"
    ? parent
    : new core.Element(parent.document, HTML_NAMESPACE, "body");
}

function ensureModifiable(parent: core.Node | null): asserts parent {
  if (!parent || parent instanceof core.Document)
    throw new DOMException("The element has no parent element", "NoModificationAllowedError");
}

extend(
  "Element",
  class extends Element {
    get innerHTML(): string {
      return serializeInner(this[NODE]);
    }
    set innerHTML(markup: string) {
      const element = this[NODE];
      setInnerMarkup(element.htmlName === "template" ? contentOf(element) : element, element, markup);
    }
    get outerHTML(): string {
      return serializeOuter(this[NODE]);
    }
    set outerHTML(markup: string) {
      const { parent } = this[NODE];
      if (!parent) return;
      ensureModifiable(parent);
      replace(this[NODE], parseFragment(markup, parent.isElement() ? parent : contextFor(parent)), parent);
    }
    insertAdjacentHTML(where: string, markup: string): void {
      const [parent, next] = adjacentPlace(this[NODE], where);
      ensureModifiable(parent);
      insert(parseFragment(markup, contextFor(parent)), parent, next);
    }
  },
);

extend(
  "ShadowRoot",
  class extends Node {
    declare readonly [NODE]: core.ShadowRoot;

    get innerHTML(): string {
      return serializeInner(this[NODE]);
    }
    set innerHTML(markup: string) {
      setInnerMarkup(this[NODE], this[NODE].host, markup);
    }
  },
);

extend(
  "HTMLTemplateElement",
  class extends Element {
    get content(): Node {
      return wrap(contentOf(this[NODE]));
    }
  },
);

/** https://html.spec.whatwg.org/#the-domparser-interface */
class DOMParser {
  parseFromString(markup: string, type: string): Node {
    if (type !== "text/html" && !XML_TYPE.test(type)) throw new TypeError(`Cannot parse the type "${type}"`);
    const document = parseWholeDocument(markup, type === "text/html");
    contentTypes.set(document, type);
    return wrap(document);
  }
}

class XMLSerializer {
  serializeToString(root: Node): string {
    return serializeXml(root[NODE]);
  }
}

expose({ DOMParser, XMLSerializer });
