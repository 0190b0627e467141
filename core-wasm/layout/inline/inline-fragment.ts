import { LayoutUnit } from "../../geometry/layout-unit";
import { RenderObject } from "../../render-tree/render-object";
import { Style } from "../../style/style";
import { GlyphRun } from "../../text/glyph-run";
import { TextSlice } from "../../text/text-slice";
import { styleOnLine } from "./first-line";

/**
 * The piece of a text or an inline box that lies on one line, or the place of an atomic inline or of a block inside
 * an inline, whose own `x` and `y` count. It is relative to the block's border box, without relative offsets.
 */
export class InlineFragment {
  /** The border box of an inline box; the content area of text. */
  x: LayoutUnit = 0;
  y: LayoutUnit = 0;
  width: LayoutUnit = 0;
  height: LayoutUnit = 0;
  /** From `y`. */
  baseline: LayoutUnit = 0;
  /** Whether an inline box's border and padding show on that side, or the box is cut there. */
  hasLeftEdge: bool = true;
  hasRightEdge: bool = true;
  /** Null for a box, a tab and a forced break. */
  slice: TextSlice | null = null;
  /** The fragment of the inline box that holds it, if one does. */
  parent: InlineFragment | null = null;
  /** Of an inline box: how far `vertical-align` has put its baseline below its parent's. */
  baselineShift: LayoutUnit = 0;
  /** Where it stands for the background of a `::first-line`, and has no text: the colour. */
  lineBackground: u32 = 0;
  /** Its line has the styles of a `::first-line`. */
  isOnFirstLine: bool = false;

  constructor(readonly renderer: RenderObject) {}

  get style(): Style {
    return styleOnLine(this.renderer, this.isOnFirstLine);
  }

  /** Made anew at each call, relative to the fragment's left edge and baseline. */
  glyphRuns(): GlyphRun | null {
    const slice = this.slice;
    return slice ? slice.glyphRuns() : null;
  }
}
