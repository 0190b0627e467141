import { splitOnWhiteSpace } from "../css/syntax/ascii";
import { isOutermostSvg } from "../svg/presentation-attributes";
import type { Element } from "./element";

const REPLACED = new Set(
  splitOnWhiteSpace("audio br canvas embed frame iframe img input meter object progress select textarea video wbr"),
);

/** https://drafts.csswg.org/css-display-3/#unbox: its box shows something other than its children. */
export function isReplacedElement(element: Element): boolean {
  return REPLACED.has(element.htmlName) || isOutermostSvg(element);
}
