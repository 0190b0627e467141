import { Axis } from "../../geometry/axis";
import { RenderBox } from "../../render-tree/render-box";
import { FlexDirection, FlexWrap, Length, Style } from "../../style/style";
import { AlignmentAxis } from "../alignment/alignment-axis";
import { SelfAlignment, usedSelfAlignment } from "../alignment/self-alignment";
import { preferredSizeOf } from "../sizing";

export function isColumnFlex(style: Style): bool {
  return style.flexDirection === FlexDirection.Column || style.flexDirection === FlexDirection.ColumnReverse;
}

export function reversesItems(style: Style): bool {
  return style.flexDirection === FlexDirection.RowReverse || style.flexDirection === FlexDirection.ColumnReverse;
}

export function isMultiLineFlex(style: Style): bool {
  return style.flexWrap !== FlexWrap.Nowrap;
}

export function reversesLines(style: Style): bool {
  return style.flexWrap === FlexWrap.WrapReverse;
}

/** https://drafts.csswg.org/css-flexbox-1/#valdef-flex-basis-auto */
export function flexBasisOf(style: Style, mainAxis: Axis): Length {
  return style.flexBasis.isAuto ? preferredSizeOf(style, mainAxis) : style.flexBasis;
}

/** `align-self` applies to the cross axis, whichever that is. */
export function crossAlignmentOf(item: RenderBox, container: Style, cross: AlignmentAxis): SelfAlignment {
  return new SelfAlignment(item, usedSelfAlignment(item.style.alignSelf, container.alignItems), cross);
}
