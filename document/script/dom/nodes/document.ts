import { asciiLowerCase } from "../../../css/syntax/ascii";
import { HTML_NAMESPACE, SVG_NAMESPACE } from "../../../dom/namespaces";
import { classes } from "../../bindings/conversions";
import { DOMException } from "../../bindings/dom-exception";
import { expose } from "../../bindings/interfaces";
import { asOperation } from "../../bindings/reactions";
import { type Event, STATE } from "../../events/event";
import * as core from "../../host/core";
import { invoke } from "../../loop/callbacks";
import { elementsByClassName, elementsByTagName, elementsByTagNameIn } from "../collections/searches";
import { lookUpDefinition, tryToUpgrade } from "../custom-elements/reactions";
import { AttributeNode } from "../tree/attribute-node";
import { clone } from "../tree/copying";
import { adopt } from "../tree/mutation";
import { extractName, type QualifiedName, validName } from "../tree/names";
import { NODE, nodeOf, wrap } from "../wrappers";
import { Node } from "./node";

type CreationOptions = { is?: string } | string;

/** Of the documents whose type is not plain from their content. */
export const contentTypes = new WeakMap<core.Document, string>();

/** https://dom.spec.whatwg.org/#interface-document */
export class Document extends Node {
  declare readonly [NODE]: core.Document;

  constructor() {
    super(new core.Document("about:blank", false));
  }

  get URL(): string {
    return this[NODE].url;
  }
  get documentURI(): string {
    return this[NODE].url;
  }
  get compatMode(): string {
    return this[NODE].mode === "quirks" ? "BackCompat" : "CSS1Compat";
  }
  get characterSet(): string {
    return this[NODE].encoding;
  }
  get charset(): string {
    return this[NODE].encoding;
  }
  get contentType(): string {
    return contentTypeOf(this[NODE]);
  }
  get doctype(): Node | null {
    return wrap([...this[NODE].children()].find((child) => child instanceof core.DocumentType));
  }
  get documentElement(): Node | null {
    return wrap(this[NODE].documentElement);
  }

  getElementsByTagName(name: string): object {
    return elementsByTagName(this[NODE], name);
  }
  getElementsByTagNameNS(namespace: string | null, localName: string): object {
    return elementsByTagNameIn(this[NODE], namespace, localName);
  }
  getElementsByClassName(names: string): object {
    return elementsByClassName(this[NODE], names);
  }

  createElement(name: string, options?: CreationOptions): Node {
    const document = this[NODE];
    const localName = validName(document.isHtml ? asciiLowerCase(name) : name, "element");
    const namespace = contentTypeOf(document).includes("html") ? HTML_NAMESPACE : "";
    return wrap(createElement(document, { namespace, prefix: "", localName }, options));
  }
  createElementNS(namespace: string | null, name: string, options?: CreationOptions): Node {
    return wrap(createElement(this[NODE], extractName(namespace, name, "element"), options));
  }
  createDocumentFragment(): Node {
    return wrap(new core.DocumentFragment(this[NODE]));
  }
  createTextNode(data: string): Node {
    return wrap(new core.Text(this[NODE], data));
  }
  createComment(data: string): Node {
    return wrap(new core.Comment(this[NODE], data));
  }
  createProcessingInstruction(target: string, data: string): Node {
    return wrap(new core.ProcessingInstruction(this[NODE], validName(target, "element"), data));
  }
  createAttribute(name: string): Node {
    return wrap(
      new AttributeNode(this[NODE], {
        name: validName(this[NODE].isHtml ? asciiLowerCase(name) : name, "attribute"),
        value: "",
      }),
    );
  }
  createAttributeNS(uri: string | null, name: string): Node {
    const { namespace, prefix, localName } = extractName(uri, name, "attribute");
    return wrap(new AttributeNode(this[NODE], { name: localName, value: "", namespace, prefix }));
  }

  importNode(node: Node, options?: boolean | { selfOnly?: boolean }): Node {
    const isDeep = typeof options === "object" && options ? !options.selfOnly : Boolean(options);
    return wrap(clone(movable(node[NODE]), this[NODE], isDeep));
  }
  adoptNode(node: Node): Node {
    adopt(movable(node[NODE]), this[NODE]);
    return node;
  }

  /** https://dom.spec.whatwg.org/#dom-document-createevent */
  createEvent(name: string): Event {
    const wanted = name
      .toLowerCase()
      .replace(/^(html|svg)(?=events$)/, "")
      .replace(/s$/, "");
    const type = [...classes].find(([known]) => known.endsWith("Event") && known.toLowerCase() === wanted)?.[1];
    // A desktop browser refuses a TouchEvent here, and pages take that to mean that there is a mouse.
    if (!type || wanted === "touchevent")
      throw new DOMException(`Cannot create an event of the type ${name}`, "NotSupportedError");
    const event: Event = Reflect.construct(type, [""]);
    event[STATE].isInitialized = false;
    return event;
  }
}

function contentTypeOf(document: core.Document): string {
  if (document.isHtml) return "text/html";
  const byRoot: Record<string, string> = {
    [HTML_NAMESPACE]: "application/xhtml+xml",
    [SVG_NAMESPACE]: "image/svg+xml",
  };
  return contentTypes.get(document) ?? byRoot[document.documentElement?.namespace ?? ""] ?? "application/xml";
}

function movable(node: core.Node): core.Node {
  if (node instanceof core.Document || node instanceof core.ShadowRoot) {
    throw new DOMException("A document or a shadow root cannot go into a document", "NotSupportedError");
  }
  return node;
}

/** https://dom.spec.whatwg.org/#concept-create-element */
function createElement(
  document: core.Document,
  { namespace, prefix, localName }: QualifiedName,
  options?: CreationOptions,
): core.Node {
  const is = typeof options === "object" ? options?.is : undefined;
  const element = new core.Element(document, namespace, localName, is ? [{ name: "is", value: is }] : [], prefix);
  if (!is && !localName.includes("-")) return element;
  const definition = is ? undefined : lookUpDefinition(element);
  if (definition) return nodeOf(invoke(() => Reflect.construct(definition.type, []))) ?? element;
  asOperation(() => tryToUpgrade(element));
  return element;
}

class HTMLDocument extends Document {}
class XMLDocument extends Document {}

expose({ Document, HTMLDocument, XMLDocument });
