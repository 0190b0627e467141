import { NodeKind } from "../../core-wasm/render-tree/node-kind";
import { inputTypeOf, isListBox } from "../dom/control-state";
import { type Element, ElementState, PseudoElement } from "../dom/element";
import type { Node } from "../dom/node";
import { isOutermostSvg } from "../svg/presentation-attributes";
import { contentImageOf } from "./image-source";

const KINDS = new Map(
  Object.entries({
    br: NodeKind.LineBreak,
    wbr: NodeKind.WordBreak,
    button: NodeKind.Button,
    textarea: NodeKind.Control,
    meter: NodeKind.Control,
    progress: NodeKind.Control,
    fieldset: NodeKind.Fieldset,
    legend: NodeKind.Legend,
    video: NodeKind.Video,
    canvas: NodeKind.Canvas,
    audio: NodeKind.Embedded,
    frame: NodeKind.Embedded,
    iframe: NodeKind.Embedded,
  }),
);

export function nodeKindOf(node: Node): NodeKind {
  if (!node.isElement()) return NodeKind.Text;
  if (node instanceof PseudoElement) return node.name === "marker" ? NodeKind.Marker : NodeKind.Element;
  if (contentImageOf(node)) return NodeKind.Image;
  switch (node.htmlName) {
    case "":
      return isOutermostSvg(node) ? NodeKind.Svg : NodeKind.Element;
    case "body":
      return node === node.document.body ? NodeKind.Body : NodeKind.Element;
    case "img":
      return kindOfImage(node);
    case "input":
      return kindOfInput(node);
    case "select":
      return isListBox(node) ? NodeKind.Control : NodeKind.Button;
    case "embed":
      return showsImage(node, "src") ? NodeKind.Image : NodeKind.Embedded;
    case "object":
      return kindOfObject(node);
    default:
      return KINDS.get(node.htmlName) ?? NodeKind.Element;
  }
}

export function isReplacedKind(kind: NodeKind): boolean {
  return kind >= NodeKind.Image;
}

function isBroken(element: Element): boolean {
  return (element.states & ElementState.BrokenImage) !== 0;
}

/** https://html.spec.whatwg.org/multipage/rendering.html#images-3: a broken image gives way to its text. */
function kindOfImage(image: Element): NodeKind {
  return isBroken(image) && image.getAttribute("alt") ? NodeKind.Element : NodeKind.Image;
}

function kindOfInput(input: Element): NodeKind {
  const type = inputTypeOf(input);
  if (type === "image") return kindOfImage(input);
  // These stand on the baseline with their content's lower edge, as an empty button does.
  const isNativeToggle = /^(checkbox|radio)$/.test(type) && input.style?.get("appearance") !== "none";
  return isNativeToggle || /^(button|submit|reset|range|color)$/.test(type) ? NodeKind.Button : NodeKind.Control;
}

/** Vitrine nests no HTML documents, so an object is an image, an empty box, or its fallback content. */
function kindOfObject(object: Element): NodeKind {
  if (showsImage(object, "data")) return NodeKind.Image;
  const hasFallback = object.firstElementChild !== null || object.textContent.trim() !== "";
  return hasFallback && (isBroken(object) || !object.getAttribute("data")) ? NodeKind.Element : NodeKind.Embedded;
}

function showsImage(element: Element, attribute: string): boolean {
  const url = element.getAttribute(attribute) ?? "";
  const isImage =
    /^image\//i.test(element.getAttribute("type") ?? "") ||
    /^data:image\/|\.(png|jpe?g|gif|webp|avif|svg)($|[?#])/i.test(url);
  return url !== "" && isImage && !isBroken(element);
}
