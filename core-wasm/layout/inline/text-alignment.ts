import { LayoutUnit, toPixels } from "../../geometry/layout-unit";
import { Style, TextAlign, TextAlignLast, TextJustify } from "../../style/style";
import { Line } from "./line";
import { LineRoom } from "./line-breaker";

/**
 * https://drafts.csswg.org/css-text-3/#justification. Returns where the line's leftmost piece starts.
 * `isLast` says that the line ends its block or comes before a forced break.
 */
export function alignHorizontally(line: Line, style: Style, room: LineRoom, isLast: bool): LayoutUnit {
  // Before a forced break, white space hangs only as far as it overflows.
  const hanging = isLast ? max(0, min(line.hangingWidth, line.width - room.available)) : line.hangingWidth;
  const alignment = isLast ? lastLineAlignment(style) : style.textAlign;
  if (alignment === TextAlign.Justify) justify(line, room.available - line.width + hanging);

  const free = room.available - line.width + hanging;
  const left = line.isRightToLeft ? room.band.left - hanging : room.band.left + room.indent;
  return left + spaceOnLeft(free < 0 ? TextAlign.Start : alignment, line.isRightToLeft, free);
}

function lastLineAlignment(style: Style): TextAlign {
  switch (style.textAlignLast) {
    case TextAlignLast.Start:
      return TextAlign.Start;
    case TextAlignLast.End:
      return TextAlign.End;
    case TextAlignLast.Left:
      return TextAlign.Left;
    case TextAlignLast.Right:
      return TextAlign.Right;
    case TextAlignLast.Center:
      return TextAlign.Center;
    case TextAlignLast.Justify:
      return TextAlign.Justify;
    default:
      return style.textAlign === TextAlign.Justify ? TextAlign.Start : style.textAlign;
  }
}

export function spaceOnLeft(alignment: TextAlign, isRightToLeft: bool, free: LayoutUnit): LayoutUnit {
  switch (alignment) {
    case TextAlign.Left:
    case TextAlign.WebkitLeft:
      return 0;
    case TextAlign.Right:
    case TextAlign.WebkitRight:
      return free;
    case TextAlign.Center:
    case TextAlign.WebkitCenter:
      return free / 2;
    case TextAlign.End:
      return isRightToLeft ? 0 : free;
    default:
      return isRightToLeft ? free : 0;
  }
}

/** Shares `free` equally among the line's justification opportunities. The pieces are still in logical order. */
function justify(line: Line, free: LayoutUnit): void {
  const pieces = line.pieces;
  let opportunities = 0;
  let isFollowed = false;
  for (let i = pieces.length - 1; i >= 0; i--) {
    const piece = pieces[i];
    const slice = piece.slice;
    if (slice && !piece.hangs) {
      slice.justification = piece.container.renderer.style.textJustify;
      slice.endsLine = !isFollowed;
      opportunities += slice.countOpportunities();
    }
    if (!piece.hangs && (slice || piece.ownBox)) isFollowed = true;
  }
  if (free <= 0 || !opportunities) return;

  for (let i = 0; i < pieces.length; i++) {
    const slice = pieces[i].slice;
    if (!slice || slice.justification === TextJustify.None) continue;
    slice.expansion = toPixels(free) / <f32>opportunities;
    const width = slice.width;
    line.width += width - pieces[i].width;
    pieces[i].width = width;
  }
}
