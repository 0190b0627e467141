import { parseNonNegativeInteger } from "../../dom/microsyntaxes";
import { withOwnErrors } from "../bindings/dom-exception";
import { declare, expose, extend } from "../bindings/interfaces";
import { defineRecord } from "../bindings/records";
import { Element } from "../dom/nodes/element";
import { setAttribute } from "../dom/tree/attributes";
import { NODE, page, wrap } from "../dom/wrappers";
import { Blob } from "../files/blob";
import { asDataUrl } from "../files/bytes";
import { DOMMatrix, type MatrixInit } from "../geometry/matrices";
import * as core from "../host/core";
import { invoke } from "../loop/callbacks";
import { queueChainedTask } from "../loop/tasks";
import { callInner, forwardTo, INNER, unwrap, wrapInner } from "./forwarding";
import { ImageData } from "./image-data";

const DEFAULT_SIZE = { width: 300, height: 150 };

const createMetrics = defineRecord(
  "TextMetrics",
  "width actualBoundingBoxLeft actualBoundingBoxRight actualBoundingBoxAscent actualBoundingBoxDescent fontBoundingBoxAscent fontBoundingBoxDescent hangingBaseline alphabeticBaseline ideographicBaseline",
);
const withContext = new WeakSet<core.Element>();

function canvases(): core.Canvases {
  return page.canvases ?? new core.Canvases(page);
}

export function contextOf(canvas: core.Element, settings?: object): core.CanvasRenderingContext2D {
  withContext.add(canvas);
  return canvases().contextOf(canvas, settings);
}

function sizeOf(canvas: core.Element, side: "width" | "height"): number {
  return parseNonNegativeInteger(canvas.getAttribute(side)) ?? DEFAULT_SIZE[side];
}

/** Assigning a size clears a canvas, even where it is the size that it had. */
function resize(canvas: core.Element, side: "width" | "height", length: number): void {
  const text = `${length < 2 ** 31 ? length : DEFAULT_SIZE[side]}`;
  if (canvas.getAttribute(side) === text && withContext.has(canvas)) contextOf(canvas).reset();
  setAttribute(canvas, side, text);
}

function pngOf(canvas: core.Element): Uint8Array | null {
  return withOwnErrors(() => canvases().toPng(canvas));
}

/** https://html.spec.whatwg.org/#the-canvas-element. Every picture is a PNG, as the specification allows. */
extend(
  "HTMLCanvasElement",
  class extends Element {
    get width(): number {
      return sizeOf(this[NODE], "width");
    }
    set width(width: number) {
      resize(this[NODE], "width", width);
    }
    get height(): number {
      return sizeOf(this[NODE], "height");
    }
    set height(height: number) {
      resize(this[NODE], "height", height);
    }

    getContext(kind: string, settings?: object | null): object | null {
      return kind === "2d" ? wrapInner(contextOf(this[NODE], { ...settings })) : null;
    }
    toDataURL(): string {
      const png = pngOf(this[NODE]);
      return png ? asDataUrl(png, "image/png") : "data:,";
    }
    toBlob(callback: (blob: Blob | null) => void): void {
      const png = pngOf(this[NODE]);
      queueChainedTask(() => void invoke(callback, undefined, png && new Blob([png], { type: "image/png" })));
    }
  },
);

class Path2D {
  constructor(path?: unknown) {
    const source = path instanceof Path2D ? (unwrap(path) as core.Path2D) : path === undefined ? undefined : `${path}`;
    Object.defineProperty(this, INNER, { value: new core.Path2D(source) });
  }
}

expose({ Path2D });
declare("CanvasRenderingContext2D", "CanvasGradient", "CanvasPattern");
forwardTo(core.CanvasRenderingContext2D, "CanvasRenderingContext2D");
forwardTo(core.CanvasGradient, "CanvasGradient");
forwardTo(core.CanvasPattern, "CanvasPattern");
forwardTo(core.Path2D, "Path2D");

function imageDataOf(result: unknown): ImageData {
  const { data, width } = result as ImageData;
  return new ImageData(data, width);
}

extend(
  "CanvasRenderingContext2D",
  class {
    declare readonly [INNER]: core.CanvasRenderingContext2D;

    get canvas(): Element {
      return wrap(this[INNER].canvas);
    }
    getTransform(): DOMMatrix {
      return DOMMatrix.fromMatrix(this[INNER].getTransform() as MatrixInit);
    }
    measureText(text: string): object {
      return createMetrics(this[INNER].measureText(`${text}`));
    }
  },
);

extend(
  "CanvasImageData",
  class {
    createImageData(...args: unknown[]): ImageData {
      return imageDataOf(callInner(this, "createImageData", args));
    }
    getImageData(...args: unknown[]): ImageData {
      return imageDataOf(callInner(this, "getImageData", args));
    }
  },
);
