import { HTML_NAMESPACE, XLINK_NAMESPACE } from "../../../dom/namespaces";
import * as core from "../../host/core";
import { qualify } from "../tree/names";
import { page } from "../wrappers";

const VOID = /^(area|base|basefont|bgsound|br|col|embed|frame|hr|img|input|keygen|link|meta|param|source|track|wbr)$/;
const RAW_TEXT = /^(style|script|xmp|iframe|noembed|noframes|plaintext)$/;
const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\u00a0": "&nbsp;",
};

function escaped(text: string, characters: RegExp): string {
  return text.replace(characters, (character) => ENTITIES[character]);
}

function childrenOf(node: core.Node): core.Node[] {
  return [...((node.isElement() && node.templateContent) || node).children()];
}

/** What is written alike in HTML and in XML. */
function serializeOther(node: core.Node, serialize: (child: core.Node) => string): string {
  if (node instanceof core.ProcessingInstruction) return `<?${node.target} ${node.data}?>`;
  if (node instanceof core.Comment) return `<!--${node.data}-->`;
  return node instanceof core.DocumentType
    ? `<!DOCTYPE ${node.name}>`
    : childrenOf(node)
        .map((child) => serialize(child))
        .join("");
}

/** https://html.spec.whatwg.org/#serialising-html-fragments */
function serializeHtml(node: core.Node): string {
  if (node.isText()) {
    const parent = node.parentElement?.htmlName ?? "";
    const isRaw = RAW_TEXT.test(parent) || (parent === "noscript" && node.document === page.document);
    return isRaw ? node.data : escaped(node.data, /[&<>\u00a0]/g);
  }
  if (!node.isElement()) return serializeOther(node, serializeHtml);
  const name = qualify(node.prefix, node.localName);
  const attributes = node.attributes.map(
    ({ prefix, name, value }) => ` ${qualify(prefix, name)}="${escaped(value, /[&<>"\u00a0]/g)}"`,
  );
  const start = `<${name}${attributes.join("")}>`;
  return VOID.test(node.htmlName) ? start : `${start}${serializeOther(node, serializeHtml)}</${name}>`;
}

/** https://w3c.github.io/DOM-Parsing/#dfn-xml-serialization. `inherited` has the namespaces in scope, by prefix. */
export function serializeXml(node: core.Node, inherited: Readonly<Record<string, string>> = { "": "" }): string {
  if (node.isText()) return escaped(node.data, /[&<>]/g);
  if (!node.isElement()) return serializeOther(node, (child) => serializeXml(child, inherited));
  const scope = { ...inherited };
  const attributes = new Map<string, string>();
  const bind = (prefix: string, namespace: string): void => {
    if (scope[prefix] !== namespace && !/^xml/.test(prefix))
      attributes.set(prefix ? `xmlns:${prefix}` : "xmlns", namespace);
    scope[prefix] = namespace;
  };
  bind(node.prefix, node.namespace);
  for (const { name, value, namespace, prefix = namespace === XLINK_NAMESPACE ? "xlink" : "" } of node.attributes) {
    if (prefix === "xmlns") bind(name, value);
    else if (name !== "xmlns") attributes.set(qualify(prefix, name), value);
    if (prefix && namespace) bind(prefix, namespace);
  }
  const name = qualify(node.prefix, node.localName);
  const start = `<${name}${[...attributes].map(([name, value]) => ` ${name}="${escaped(value, /[&<>"]/g)}"`).join("")}`;
  const content = serializeOther(node, (child) => serializeXml(child, scope));
  if (content || (node.namespace === HTML_NAMESPACE && !VOID.test(node.localName)))
    return `${start}>${content}</${name}>`;
  return `${start}${node.htmlName ? " " : ""}/>`;
}

export function serializeOuter(node: core.Node): string {
  return node.document.isHtml ? serializeHtml(node) : serializeXml(node);
}

export function serializeInner(node: core.Node): string {
  return childrenOf(node).map(serializeOuter).join("");
}
