import { Canvases } from "../../../document/canvas/canvases";
import type { CanvasRenderingContext2D } from "../../../document/canvas/context/context-2d";
import { Element } from "../../../document/dom/element";
import { HTML_NAMESPACE } from "../../../document/dom/namespaces";
import { openPage, type TestPageOptions } from "../../support/page";

export type Context = CanvasRenderingContext2D & Record<string, unknown>;

/** A page with a canvas in its top left corner, and `more` markup after it. */
export async function openCanvas(width = 100, height = 100, more = "", options: TestPageOptions = {}) {
  const markup = `<body style="margin: 0"><canvas style="display: block" width=${width} height=${height}></canvas>${more}`;
  const opened = await openPage(markup, { width, height, trust: true, ...options });
  const { document } = opened.page;
  const canvases = new Canvases(opened.page);
  const named = (name: string) => [...document.descendantElements()].filter(({ htmlName }) => htmlName === name);
  const detached = (width: number, height: number, settings = {}) => {
    const element = new Element(document, HTML_NAMESPACE, "canvas");
    element.setAttribute("width", String(width));
    element.setAttribute("height", String(height));
    return canvases.contextOf(element, settings) as Context;
  };
  return { opened, canvases, named, detached, context: canvases.contextOf(named("canvas")[0]) as Context };
}

export function pixel(context: Context, x: number, y: number): number[] {
  return [...context.getImageData(x, y, 1, 1).data];
}
