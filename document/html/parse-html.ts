import { type html, parse, type TreeAdapter, type TreeAdapterTypeMap } from "parse5";
import type { Document, DocumentMode } from "../dom/document";
import { Element } from "../dom/element";
import { checkNesting, checkNodeCount, MAX_TREE_DEPTH } from "../dom/limits";
import { Comment, DocumentFragment, DocumentType, type Node, Text } from "../dom/node";

export type Nodes = TreeAdapterTypeMap<
  Node,
  Node,
  Node,
  Document,
  DocumentFragment,
  Element,
  Comment,
  Text,
  Element,
  DocumentType
>;

/** https://html.spec.whatwg.org/#parsing */
export function parseHtml(source: string, document: Document): void {
  parse<Nodes>(source, { treeAdapter: treeAdapterFor(document), scriptingEnabled: false });
}

export function treeAdapterFor(document: Document): TreeAdapter<Nodes> {
  let depth = 0;
  let count = 0;
  const counted = <Made>(node: Made): Made => {
    checkNodeCount(++count);
    return node;
  };
  const insertText = (parent: Node, data: string, next: Node | null): void => {
    const previous = next ? next.previousSibling : parent.lastChild;
    if (previous?.isText()) previous.data += data;
    else parent.insertBefore(counted(new Text(document, data)), next);
  };
  return {
    createDocument: () => document,
    createDocumentFragment: () => new DocumentFragment(document),
    // The parser reopens a formatting element with the same list of attributes, so each element takes a copy.
    createElement: (name, namespace, attributes) =>
      counted(
        new Element(
          document,
          namespace,
          name,
          attributes.map((attribute) => ({ ...attribute })),
        ),
      ),
    createCommentNode: (data) => counted(new Comment(document, data)),
    createTextNode: (data) => new Text(document, data),

    onItemPush: () => checkNesting(++depth),
    onItemPop: () => void depth--,
    appendChild: (parent, child) => void (depth > MAX_TREE_DEPTH ? (parent.parent ?? parent) : parent).append(child),
    insertBefore: (parent, child, next) => void parent.insertBefore(child, next),
    insertText: (parent, data) => insertText(parent, data, null),
    insertTextBefore: insertText,
    detachNode: (node) => node.remove(),
    adoptAttributes(element, attributes) {
      for (const { name, value } of attributes) if (!element.hasAttribute(name)) element.setAttribute(name, value);
    },
    setTemplateContent(template, content) {
      template.templateContent = content;
    },
    setDocumentType: (_, name, publicId, systemId) =>
      void document.append(new DocumentType(document, name, publicId, systemId)),
    setDocumentMode(_, mode) {
      document.mode = mode as DocumentMode;
    },

    getDocumentMode: () => document.mode as html.DOCUMENT_MODE,
    getTemplateContent: (template) => template.templateContent as DocumentFragment,
    getFirstChild: (node) => node.firstChild,
    getChildNodes: (node) => [...node.children()],
    getParentNode: (node) => node.parent,
    getAttrList: (element) => element.attributes,
    getTagName: (element) => element.localName,
    getNamespaceURI: (element) => element.namespace as html.NS,
    getTextNodeContent: (text) => text.data,
    getCommentNodeContent: (comment) => comment.data,
    getDocumentTypeNodeName: (doctype) => doctype.name,
    getDocumentTypeNodePublicId: (doctype) => doctype.publicId,
    getDocumentTypeNodeSystemId: (doctype) => doctype.systemId,
    isTextNode: (node) => node.isText(),
    isElementNode: (node) => node.isElement(),
    isCommentNode: (node) => node instanceof Comment,
    isDocumentTypeNode: (node) => node instanceof DocumentType,

    // The parser is not asked for source locations.
    getNodeSourceCodeLocation: () => null,
    setNodeSourceCodeLocation: () => undefined,
    updateNodeSourceCodeLocation: () => undefined,
  };
}
