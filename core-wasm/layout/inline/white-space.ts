import { OverflowWrap, Style, TextWrapMode, WhiteSpaceCollapse, WordBreak } from "../../style/style";
import { IDEOGRAPHIC_SPACE, SPACE, TAB } from "../../text/characters";

export function wraps(style: Style): bool {
  return style.textWrapMode === TextWrapMode.Wrap;
}

export function collapsesSpaces(style: Style): bool {
  const collapse = style.whiteSpaceCollapse;
  return collapse === WhiteSpaceCollapse.Collapse || collapse === WhiteSpaceCollapse.PreserveBreaks;
}

export function isCollapsible(unit: i32, style: Style): bool {
  return unit === SPACE && collapsesSpaces(style);
}

/** https://drafts.csswg.org/css-text-3/#white-space-phase-2: at the end of a line, it needs no room. As in Chromium, typographic spaces do. */
export function hangsOrCollapses(unit: i32, style: Style): bool {
  if (unit !== SPACE && unit !== TAB && unit !== IDEOGRAPHIC_SPACE) return false;
  return collapsesSpaces(style) || (style.whiteSpaceCollapse === WhiteSpaceCollapse.Preserve && wraps(style));
}

/** https://drafts.csswg.org/css-text-3/#overflow-wrap-property */
export function emergencyWrapOf(style: Style): OverflowWrap {
  return style.wordBreak === WordBreak.BreakWord ? OverflowWrap.Anywhere : style.overflowWrap;
}
