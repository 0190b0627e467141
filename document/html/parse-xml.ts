import { decodeHTMLStrict } from "entities/decode";
import { SaxesParser, type SaxesTagNS } from "saxes";
import type { Document } from "../dom/document";
import { Element } from "../dom/element";
import { checkNesting, checkNodeCount, LimitError, MAX_TREE_DEPTH } from "../dom/limits";
import { Comment, DocumentFragment, type Node, ProcessingInstruction, Text } from "../dom/node";

/** In characters, over a whole document. */
const MAX_ENTITY_EXPANSION = 10_000_000;

const ENTITY_DECLARATION = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')\s*>/g;

/** https://html.spec.whatwg.org/#parsing-xhtml-documents. Throws at the first error, and keeps what came before it. */
export function parseXml(source: string, document: Document): void {
  const parser = new SaxesParser({ xmlns: true });
  const open: Node[] = [document];
  const current = (): Node => open[Math.min(open.length - 1, MAX_TREE_DEPTH)];
  let count = 0;
  const append = <Child extends Node>(child: Child): Child => {
    checkNodeCount(++count);
    return current().append(child);
  };
  const appendText = (data: string): void => {
    const last = current().lastChild;
    if (last?.isText()) last.data += data;
    else if (current() !== document) append(new Text(document, data));
  };
  const declared = new Map<string, string>();
  parser.ENTITIES = entityTable(declared);
  parser.on("doctype", (doctype) => {
    for (const [, name, double, single] of doctype.matchAll(ENTITY_DECLARATION)) declared.set(name, double ?? single);
  });
  parser.on("opentag", (tag) => {
    const element = append(createElement(tag, document));
    if (element.htmlName === "template") element.templateContent = new DocumentFragment(document);
    checkNesting(open.push(element.templateContent ?? element));
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", appendText);
  parser.on("cdata", appendText);
  parser.on("comment", (data) => append(new Comment(document, data)));
  parser.on("processinginstruction", ({ target, body }) => append(new ProcessingInstruction(document, target, body)));
  parser.write(source).close();
}

function createElement(tag: SaxesTagNS, document: Document): Element {
  const attributes = Object.values(tag.attributes).map(({ local: name, value, uri: namespace, prefix }) =>
    namespace ? { name, value, namespace, prefix } : { name, value },
  );
  return new Element(document, tag.uri, tag.local, attributes, tag.prefix);
}

/** The entities that the DOCTYPE declares, then HTML's. */
function entityTable(declared: ReadonlyMap<string, string>): Record<string, string> {
  let expanded = 0;
  const expand = (name: string, depth: number): string | undefined => {
    const text = declared.get(name);
    if (text === undefined) {
      const decoded = decodeHTMLStrict(`&${name};`);
      return decoded === `&${name};` ? undefined : decoded;
    }
    expanded += text.length + 1;
    if (expanded > MAX_ENTITY_EXPANSION || depth > MAX_TREE_DEPTH) {
      throw new LimitError(`${MAX_ENTITY_EXPANSION} characters for the expansion of entities`);
    }
    return text.replace(/&([^\s&;]+);/g, (reference, inner: string) => expand(inner, depth + 1) ?? reference);
  };
  return new Proxy({}, { get: (_, name) => expand(String(name), 0) });
}
