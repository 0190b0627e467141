import { declare } from "../bindings/interfaces";
import { isCustomElementName } from "./tree/names";

/** An interface is that of the element that it is named after, unless a list of elements follows it. */
const HTML = `HTMLAnchorElement:a HTMLAreaElement HTMLAudioElement HTMLBaseElement HTMLBodyElement HTMLBRElement
  HTMLButtonElement HTMLCanvasElement HTMLDataElement HTMLDataListElement HTMLDetailsElement HTMLDialogElement
  HTMLDivElement HTMLDListElement:dl HTMLEmbedElement HTMLFieldSetElement HTMLFontElement HTMLFormElement
  HTMLFrameSetElement HTMLHeadElement HTMLHeadingElement:h1,h2,h3,h4,h5,h6 HTMLHRElement HTMLHtmlElement
  HTMLIFrameElement HTMLImageElement:img HTMLInputElement HTMLLabelElement HTMLLegendElement HTMLLIElement
  HTMLLinkElement HTMLMapElement HTMLMenuElement HTMLMetaElement HTMLMeterElement HTMLModElement:ins,del
  HTMLObjectElement HTMLOListElement:ol HTMLOptGroupElement HTMLOptionElement HTMLOutputElement HTMLParagraphElement:p
  HTMLPictureElement HTMLPreElement:pre,listing,xmp HTMLProgressElement HTMLQuoteElement:q,blockquote HTMLScriptElement
  HTMLSelectElement HTMLSlotElement HTMLSourceElement HTMLSpanElement HTMLStyleElement HTMLTableCaptionElement:caption
  HTMLTableCellElement:td,th HTMLTableColElement:col,colgroup HTMLTableElement HTMLTableRowElement:tr
  HTMLTableSectionElement:thead,tbody,tfoot HTMLTemplateElement HTMLTextAreaElement HTMLTimeElement HTMLTitleElement
  HTMLTrackElement HTMLUListElement:ul HTMLVideoElement
  HTMLElement:abbr,acronym,address,article,aside,b,bdi,bdo,big,center,cite,code,dd,dfn,dt,em,figcaption,figure,footer
  HTMLElement:header,hgroup,i,kbd,main,mark,nav,nobr,noembed,noframes,noscript,plaintext,rb,rp,rt,rtc,ruby,s,samp
  HTMLElement:search,section,small,strike,strong,sub,summary,sup,tt,u,var,wbr`;

const SVG = `SVGAElement SVGCircleElement SVGClipPathElement SVGDefsElement SVGDescElement SVGEllipseElement
  SVGForeignObjectElement SVGGElement SVGImageElement SVGLinearGradientElement SVGLineElement SVGMarkerElement
  SVGMaskElement SVGMetadataElement SVGPathElement SVGPatternElement SVGPolygonElement SVGPolylineElement
  SVGRadialGradientElement SVGRectElement SVGScriptElement SVGStopElement SVGStyleElement SVGSVGElement SVGSwitchElement
  SVGSymbolElement SVGTextElement SVGTextPathElement SVGTitleElement SVGTSpanElement SVGUseElement`;

function readTable(table: string): Map<string, string> {
  const byElement = new Map<string, string>();
  for (const row of table.split(/\s+/)) {
    const [name, elements = name.replace(/^(HTML|SVG)|Element$/g, "").toLowerCase()] = row.split(":");
    for (const element of elements.split(",")) byElement.set(element, name);
    declare(name);
  }
  return byElement;
}

const [htmlInterfaces, svgInterfaces] = [HTML, SVG].map(readTable);

declare("HTMLUnknownElement", "HTMLMediaElement", "MathMLElement");
declare(
  "SVGElement",
  "SVGGraphicsElement",
  "SVGGeometryElement",
  "SVGGradientElement",
  "SVGTextContentElement",
  "SVGTextPositioningElement",
);

/** https://html.spec.whatwg.org/#elements-in-the-dom:element-interface */
export function htmlInterfaceOf(localName: string): string {
  return htmlInterfaces.get(localName) ?? (isCustomElementName(localName) ? "HTMLElement" : "HTMLUnknownElement");
}

export function svgInterfaceOf(localName: string): string {
  return svgInterfaces.get(localName.toLowerCase()) ?? "SVGElement";
}
