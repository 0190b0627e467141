import type { QueryContainer } from "../css/conditions/container-query";
import { asciiLowerCase } from "../css/syntax/ascii";
import type { Size } from "../css/values/value-context";
import { type Element, hostOf, PseudoElement } from "../dom/element";
import { isReplacedElement } from "../dom/replaced-elements";
import type { ComputedStyle } from "./computed/computed-style";
import type { StyleSubject } from "./computed/style-computer";
import type { MatchedRules } from "./matched-rules";
import { containerUnitsOf, type QueryContainers } from "./query-containers";

/** What an element's style takes from its ancestors. */
export interface Ancestry {
  readonly parent: ComputedStyle | null;
  readonly layoutParent: ComputedStyle | null;
  readonly container: QueryContainer | null;
}

export function ancestryUnder(parent: ComputedStyle | null): Ancestry {
  return { parent, layoutParent: parent, container: null };
}

export function ancestryWithin(
  element: Element,
  style: ComputedStyle,
  outer: Ancestry,
  containers: QueryContainers,
): Ancestry {
  return {
    parent: style,
    layoutParent: style.get("display") === "contents" ? outer.layoutParent : style,
    container: containers.within(element, style, outer.container),
  };
}

/** For the rules of a pseudo-element, `element` may be its origin. */
export function subjectOf(
  element: Element,
  matched: MatchedRules,
  { layoutParent, container }: Ancestry,
  viewport: Size,
): StyleSubject {
  const names = matched.attributeNames;
  return {
    layoutParent,
    isReplaced: !matched.pseudoElement && isReplacedElement(element),
    container: container ? containerUnitsOf(container, viewport) : undefined,
    attributes: names.length > 0 ? new Map(names.map((name) => [name, attributeOf(element, name)])) : undefined,
  };
}

function attributeOf(element: Element, name: string): string | null {
  if (element instanceof PseudoElement) return attributeOf(element.origin, name);
  const owner = element.partName ? hostOf(element) : element;
  return owner.getAttribute(owner.htmlName && owner.document.isHtml ? asciiLowerCase(name) : name);
}
