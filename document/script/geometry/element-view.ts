import type { BoxMetrics } from "../../page/geometry";
import { extend } from "../bindings/interfaces";
import { Element } from "../dom/nodes/element";
import { isInPage, retarget } from "../dom/tree/relations";
import { NODE, page, wrap } from "../dom/wrappers";
import type * as core from "../host/core";
import { DOMRect, DOMRectList } from "./rectangles";

/** The element whose client size and scrolling are the viewport's. */
export function scrollingElement(): core.Element | null {
  return page.document.mode === "quirks" ? page.document.body : page.document.documentElement;
}

export function metricsOf(element: core.Element): BoxMetrics | null {
  return isInPage(element) ? page.geometry.metrics(element) : null;
}

export function contentSizeOf(element: core.Element): { width: number; height: number } | null {
  const box = metricsOf(element);
  if (!box) return null;
  const { width, height, border, padding } = box;
  return {
    width: Math.max(0, width - border.left - border.right - padding.left - padding.right),
    height: Math.max(0, height - border.top - border.bottom - padding.top - padding.bottom),
  };
}

/** https://drafts.csswg.org/cssom-view/#dom-element-clientwidth */
function clientRectOf(element: core.Element): DOMRect {
  if (element === scrollingElement()) return DOMRect.fromRect(page.viewport);
  const box = metricsOf(element);
  if (!box || box.isInline) return new DOMRect();
  const { top, right, bottom, left } = box.border;
  return new DOMRect(left, top, box.width - left - right, box.height - top - bottom);
}

export function boundingRectOf(element: core.Element): DOMRect {
  return DOMRect.fromRect(isInPage(element) ? page.geometry.boundingRect(element) : {});
}

function offsetOf(element: core.Element, field: "x" | "y" | "width" | "height"): number {
  return isInPage(element) ? Math.round(page.geometry.offsetRect(element)[field]) : 0;
}

/** https://drafts.csswg.org/cssom-view/#extension-to-the-element-interface */
extend(
  "Element",
  class extends Element {
    getBoundingClientRect(): DOMRect {
      return boundingRectOf(this[NODE]);
    }
    getClientRects(): DOMRectList {
      return new DOMRectList(
        Array.from(isInPage(this[NODE]) ? page.geometry.clientRects(this[NODE]) : [], DOMRect.fromRect),
      );
    }
    checkVisibility(options: Record<string, boolean> = {}): boolean {
      if (!metricsOf(this[NODE])) return false;
      if (
        (options.visibilityProperty || options.checkVisibilityCSS) &&
        this[NODE].style?.get("visibility") !== "visible"
      )
        return false;
      for (
        let node: core.Node | null = this[NODE];
        node?.isElement() && (options.opacityProperty || options.checkOpacity);
        node = node.flatParent
      ) {
        if (node.style?.get("opacity") === 0) return false;
      }
      return true;
    }

    get clientLeft(): number {
      return Math.round(clientRectOf(this[NODE]).x);
    }
    get clientTop(): number {
      return Math.round(clientRectOf(this[NODE]).y);
    }
    get clientWidth(): number {
      return Math.round(clientRectOf(this[NODE]).width);
    }
    get clientHeight(): number {
      return Math.round(clientRectOf(this[NODE]).height);
    }
  },
);

extend(
  "HTMLElement",
  class extends Element {
    get offsetParent(): Element | null {
      const parent = isInPage(this[NODE]) ? page.geometry.offsetParent(this[NODE]) : null;
      return wrap(parent && (retarget(parent, this[NODE]) as core.Element));
    }
    get offsetLeft(): number {
      return offsetOf(this[NODE], "x");
    }
    get offsetTop(): number {
      return offsetOf(this[NODE], "y");
    }
    get offsetWidth(): number {
      return offsetOf(this[NODE], "width");
    }
    get offsetHeight(): number {
      return offsetOf(this[NODE], "height");
    }
  },
);
