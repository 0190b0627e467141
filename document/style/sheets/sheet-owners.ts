import { asciiLowerCase, splitOnWhiteSpace } from "../../css/syntax/ascii";
import { SVG_NAMESPACE } from "../../dom/namespaces";
import { type Node, ProcessingInstruction } from "../../dom/node";

/** What a node asks for: a sheet's URL or its text, and when to use it. */
export interface SheetRequest {
  readonly url?: string;
  /** The label of the encoding to fall back on. */
  readonly charset?: string;
  readonly text?: string;
  readonly media: string;
  readonly title: string;
}

export function mayOwnSheet(node: Node): boolean {
  if (!node.isElement()) return node instanceof ProcessingInstruction && node.target === "xml-stylesheet";
  return (
    node.htmlName === "link" ||
    (node.localName === "style" && (node.htmlName !== "" || node.namespace === SVG_NAMESPACE))
  );
}

export function requestOf(owner: Node): SheetRequest | null {
  const attribute = (name: string): string | null =>
    owner.isElement() ? owner.getAttribute(name) : pseudoAttributeOf(owner as ProcessingInstruction, name);
  if (!/^\s*(text\/css\s*(;.*)?)?$/is.test(attribute("type") ?? "")) return null;
  const usage = { media: attribute("media") ?? "", title: attribute("title") ?? "" };
  if (owner.isElement() && owner.localName === "style") {
    return { ...usage, text: [...owner.children()].map((child) => (child.isText() ? child.data : "")).join("") };
  }
  const relations = splitOnWhiteSpace(asciiLowerCase(owner.isElement() ? (attribute("rel") ?? "") : "stylesheet"));
  const isAlternative = relations.includes("alternate") || attribute("alternate") === "yes";
  const url = owner.document.resolveUrl(attribute("href"));
  return url && relations.includes("stylesheet") && !isAlternative && attribute("disabled") === null
    ? { ...usage, url, charset: attribute("charset") ?? "" }
    : null;
}

/** https://www.w3.org/TR/xml-stylesheet/#pseudo-attributes */
function pseudoAttributeOf(instruction: ProcessingInstruction, name: string): string | null {
  return new RegExp(`(?:^|\\s)${name}\\s*=\\s*(["'])(.*?)\\1`, "s").exec(instruction.data)?.[2] ?? null;
}
