import { HTML_NAMESPACE } from "../../../dom/namespaces";
import { expose, extend } from "../../bindings/interfaces";
import * as core from "../../host/core";
import { insert } from "../tree/mutation";
import { extractName } from "../tree/names";
import { NODE, page, wrap } from "../wrappers";
import { Node } from "./node";

class DocumentType extends Node {
  declare readonly [NODE]: core.DocumentType;

  get name(): string {
    return this[NODE].name;
  }
  get publicId(): string {
    return this[NODE].publicId;
  }
  get systemId(): string {
    return this[NODE].systemId;
  }
}

/** https://dom.spec.whatwg.org/#interface-domimplementation */
class DOMImplementation {
  createDocumentType(name: string, publicId: string, systemId: string): Node {
    return wrap(new core.DocumentType(page.document, name, publicId, systemId));
  }

  createDocument(uri: string | null, name: string, doctype?: Node | null): Node {
    const document = new core.Document("about:blank", false);
    if (doctype) insert(doctype[NODE], document, null);
    if (name) {
      const { namespace, prefix, localName } = extractName(uri, name, "element");
      document.append(new core.Element(document, namespace, localName, [], prefix));
    }
    return wrap(document);
  }

  createHTMLDocument(title?: string): Node {
    const document = new core.Document("about:blank", true);
    const add = (name: string, parent: core.Node): core.Element =>
      parent.append(new core.Element(document, HTML_NAMESPACE, name));
    document.append(new core.DocumentType(document, "html", "", ""));
    const root = add("html", document);
    const head = add("head", root);
    if (title !== undefined) add("title", head).append(new core.Text(document, title));
    add("body", root);
    return wrap(document);
  }

  /** The specification has it say true of anything. */
  hasFeature(): boolean {
    return true;
  }
}

const implementation = new DOMImplementation();

expose({ DocumentType, DOMImplementation });
extend(
  "Document",
  class {
    get implementation(): DOMImplementation {
      return implementation;
    }
  },
);
