import { page } from "../dom/wrappers";
import * as core from "../host/core";

/** A number asks for at least so many line breaks. */
type Piece = string | number;

/** Stands for a space that collapses, until the lines are known. */
const SOFT_SPACE = "\0";

/** https://html.spec.whatwg.org/#the-innertext-idl-attribute */
export function renderedTextOf(element: core.Element): string {
  page.updateStyles();
  if (!isRendered(element)) return element.textContent;
  let text = "";
  let breaks = 0;
  for (const piece of [...element.children()].flatMap(piecesOf)) {
    if (typeof piece === "number") breaks = Math.max(breaks, piece);
    else if (piece.replaceAll(SOFT_SPACE, "") || (text && breaks === 0))
      [text, breaks] = [text + "\n".repeat(text ? breaks : 0) + piece, 0];
  }
  return text.replace(/(?<=^|[\n\t])\0+|\0+(?=$|[\n\t])/g, "").replace(/\0+/g, " ");
}

function isRendered({ style }: core.Element): boolean {
  return style !== null && style.get("display") !== "none";
}

function piecesOf(node: core.Node): Piece[] {
  if (node.isText()) return node.parentElement ? [shownText(node.data, node.parentElement)] : [];
  if (node.isElement() && node.htmlName === "select" && isRendered(node))
    return core.optionsOf(node).flatMap(({ textContent }) => [1, textContent, 1]);
  if (!node.isElement() || !isRendered(node) || /^(textarea|canvas|video|desc|title|defs)$/.test(node.localName))
    return [];
  if (node.htmlName === "br") return ["\n"];
  const inner = [...node.children()].flatMap(piecesOf);
  const display = node.style?.get("display") ?? "";
  if (display === "table-cell") return node.nextElementSibling ? [...inner, "\t"] : inner;
  const breaks = node.htmlName === "p" ? 2 : /^(inline|contents|ruby)/.test(display) ? 0 : 1;
  return [breaks, ...inner, breaks];
}

function shownText(data: string, { style }: core.Element): string {
  if (style?.get("visibility") !== "visible") return "";
  const collapse = style.get("white-space-collapse");
  const text =
    collapse === "collapse"
      ? data.replace(/[ \t\n\r]+/g, SOFT_SPACE)
      : collapse === "preserve-breaks"
        ? data.replace(/[ \t]+/g, SOFT_SPACE)
        : data;
  const transform = style.get("text-transform");
  if (transform === "capitalize") return text.replace(/(?<![\p{L}\p{N}'’])\p{L}/gu, (letter) => letter.toUpperCase());
  return transform === "uppercase" ? text.toUpperCase() : transform === "lowercase" ? text.toLowerCase() : text;
}
