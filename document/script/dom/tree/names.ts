import { XML_NAMESPACE } from "../../../dom/namespaces";
import { DOMException } from "../../bindings/dom-exception";

export const XMLNS_NAMESPACE = "http://www.w3.org/2000/xmlns/";

/** https://dom.spec.whatwg.org/#namespaces */
const VALID = {
  element: /^(?:[A-Za-z][^\0\t\n\f\r />]*|[:_\u0080-\uffff][\w.:\u0080-\uffff-]*)$/,
  attribute: /^[^\0\t\n\f\r />=]+$/,
};

const RESERVED = /^(annotation-xml|color-profile|font-face(-(src|uri|format|name))?|missing-glyph)$/;

export interface QualifiedName {
  /** "" for none, as is the prefix. */
  readonly namespace: string;
  readonly prefix: string;
  readonly localName: string;
}

export function validName(name: string, kind: keyof typeof VALID): string {
  if (!VALID[kind].test(name))
    throw new DOMException(`"${name}" is not a valid name for an ${kind}`, "InvalidCharacterError");
  return name;
}

/** https://dom.spec.whatwg.org/#validate-and-extract */
export function extractName(uri: string | null, name: string, kind: keyof typeof VALID): QualifiedName {
  const namespace = uri ?? "";
  const colon = name.indexOf(":");
  const prefix = colon < 0 ? "" : validName(name.slice(0, colon), "attribute");
  const localName = validName(name.slice(colon + 1), kind);
  const isXmlns = (prefix || name) === "xmlns";
  if (
    (prefix && !namespace) ||
    (prefix === "xml" && namespace !== XML_NAMESPACE) ||
    isXmlns !== (namespace === XMLNS_NAMESPACE)
  ) {
    throw new DOMException(`"${name}" cannot be in the namespace "${namespace}"`, "NamespaceError");
  }
  return { namespace, prefix, localName };
}

export function qualify(prefix: string | undefined, localName: string): string {
  return prefix ? `${prefix}:${localName}` : localName;
}

/** https://html.spec.whatwg.org/#valid-custom-element-name */
export function isCustomElementName(name: string): boolean {
  return name.includes("-") && /^[a-z][^A-Z\0\t\n\f\r />]*$/.test(name) && !RESERVED.test(name);
}
