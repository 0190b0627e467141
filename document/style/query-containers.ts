import type { QueryContainer } from "../css/conditions/container-query";
import type { Size } from "../css/values/value-context";
import type { Element } from "../dom/element";
import { Dirty } from "../dom/node";
import type { ComputedStyle } from "./computed/computed-style";

export function isQueryContainer(style: ComputedStyle): boolean {
  return style.get("container-type") !== "normal";
}

/** https://drafts.csswg.org/css-conditional-5/#container-lengths: each axis has its own nearest container. */
export function containerUnitsOf(nearest: QueryContainer, viewport: Size): Size {
  let tall: QueryContainer | null = nearest;
  while (tall && !tall.hasHeight) tall = tall.outer;
  return { width: (nearest.size ?? viewport).width, height: (tall?.size ?? viewport).height };
}

/** The elements that `@container` can ask about, with the sizes that their last layout gave them. */
export class QueryContainers {
  private readonly sizes = new Map<Element, Size | null>();

  styleChanged(element: Element, style: ComputedStyle | null): void {
    if (!style || !isQueryContainer(style)) this.sizes.delete(element);
    else if (!this.sizes.has(element)) this.sizes.set(element, null);
  }

  /** The nearest container for what is inside `element`. */
  within(element: Element, style: ComputedStyle, outer: QueryContainer | null): QueryContainer | null {
    if (!isQueryContainer(style)) return outer;
    const hasHeight = style.get("container-type") === "size";
    return { names: style.get("container-name"), hasHeight, size: this.sizes.get(element) ?? null, outer };
  }

  /** After layout. True if a size has changed, so that what is in the container must be styled again. */
  measure(sizeOf: (element: Element) => Size | null): boolean {
    let hasChanged = false;
    for (const [element, old] of this.sizes) {
      const size = sizeOf(element);
      const hasHeight = element.style?.get("container-type") === "size";
      if (size?.width === old?.width && (!hasHeight || size?.height === old?.height)) continue;
      this.sizes.set(element, size);
      element.markStyleDirty(Dirty.SubtreeStyle);
      hasChanged = true;
    }
    return hasChanged;
  }
}
