import type { Measurement } from "../../svg/measure";
import { extend } from "../bindings/interfaces";
import { Element } from "../dom/nodes/element";
import { firstElementBelow, isInPage } from "../dom/tree/relations";
import { NODE, page, wrap } from "../dom/wrappers";
import { boundingRectOf, metricsOf } from "../geometry/element-view";
import { DOMMatrix, DOMPoint, type MatrixInit } from "../geometry/matrices";
import { DOMRect } from "../geometry/rectangles";
import * as core from "../host/core";
import { pointListOf, viewportElementOf } from "./animated-values";
import { SVGTransform, transformOfMatrix } from "./transforms";

function measure(element: core.Element): Measurement | null {
  if (!isInPage(element)) return null;
  page.updateLayers();
  return page.drawings.engine?.measure(element) ?? null;
}

function outermostOf(element: core.Element): core.Element {
  const above = viewportElementOf(element);
  return above ? outermostOf(above) : element;
}

function toRoot(element: core.Element): DOMMatrix {
  return new DOMMatrix(measure(element)?.toRoot);
}

/** A path has a length wherever it is. Any other shape has one once it is drawn. */
function pathMeasureOf(shape: core.Element): core.PathMeasure {
  return new core.PathMeasure(
    (shape.localName !== "path" && measure(shape)?.path) || core.parsePathData(shape.getAttribute("d") ?? ""),
  );
}

extend(
  "SVGElement",
  class extends Element {
    get ownerSVGElement(): Element | null {
      return wrap(viewportElementOf(this[NODE]));
    }
    get viewportElement(): Element | null {
      return wrap(viewportElementOf(this[NODE]));
    }
  },
);

/** https://svgwg.org/svg2-draft/types.html#InterfaceSVGGraphicsElement */
extend(
  "SVGGraphicsElement",
  class extends Element {
    getBBox(): DOMRect {
      const box = measure(this[NODE])?.box;
      return box ? new DOMRect(box.left, box.top, box.right - box.left, box.bottom - box.top) : new DOMRect();
    }
    getCTM(): DOMMatrix {
      return toRoot(this[NODE]);
    }
    /** The CSS transforms around the drawing are taken to be a move and a scale. */
    getScreenCTM(): DOMMatrix {
      const svg = outermostOf(this[NODE]);
      const [outer, box] = [boundingRectOf(svg), metricsOf(svg)];
      const matrix = new DOMMatrix().translateSelf(outer.x, outer.y);
      if (box)
        matrix
          .scaleSelf(outer.width / box.width || 1, outer.height / box.height || 1)
          .translateSelf(box.border.left + box.padding.left, box.border.top + box.padding.top);
      return matrix.multiplySelf(toRoot(this[NODE]) as object as MatrixInit);
    }
  },
);

extend(
  "SVGGeometryElement",
  class extends Element {
    getTotalLength(): number {
      return pathMeasureOf(this[NODE]).length;
    }
    getPointAtLength(distance: number): DOMPoint {
      const path = pathMeasureOf(this[NODE]);
      const pose = path.poseAt(Math.max(0, Math.min(distance, path.length)));
      return new DOMPoint(pose?.x, pose?.y);
    }
  },
);

extend(
  "SVGAnimatedPoints",
  class extends Element {
    get points(): object {
      const numbers = core.parseNumbers(this[NODE].getAttribute("points"));
      return pointListOf(
        Array.from(
          { length: numbers.length >> 1 },
          (_, index) => new DOMPoint(numbers[2 * index], numbers[2 * index + 1]),
        ),
      );
    }
  },
);

extend(
  "SVGTextContentElement",
  class extends Element {
    getComputedTextLength(): number {
      return measure(this[NODE])?.textLength ?? 0;
    }
    getNumberOfChars(): number {
      return this[NODE].textContent.replace(/\s+/g, " ").trim().length;
    }
  },
);

extend(
  "SVGSVGElement",
  class extends Element {
    createSVGPoint(): DOMPoint {
      return new DOMPoint();
    }
    createSVGRect(): DOMRect {
      return new DOMRect();
    }
    createSVGMatrix(): DOMMatrix {
      return new DOMMatrix();
    }
    createSVGTransform(): SVGTransform {
      return new SVGTransform();
    }
    createSVGTransformFromMatrix(matrix?: MatrixInit): SVGTransform {
      return transformOfMatrix(matrix);
    }
    getElementById(id: string): Element | null {
      return wrap(firstElementBelow(this[NODE], (element) => element.id === id));
    }
  },
);
