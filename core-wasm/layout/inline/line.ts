import { LayoutUnit, MAX_UNIT } from "../../geometry/layout-unit";
import { RenderObject } from "../../render-tree/render-object";
import { Style } from "../../style/style";
import { TextSlice } from "../../text/text-slice";
import { InlineFragment } from "./inline-fragment";
import { InlineItem } from "./paragraph";

const NO_EXTENT: LayoutUnit = -MAX_UNIT;

/** The part of an inline box on one line, an atomic inline, or the line's root inline box. */
export class LineBox {
  hasStartEdge: bool = false;
  hasEndEdge: bool = false;
  /** How far it and the boxes aligned in it reach from its baseline. */
  ascent: LayoutUnit = NO_EXTENT;
  descent: LayoutUnit = NO_EXTENT;
  /** First down from its parent's baseline, and once the line is aligned, from the line's top. */
  baseline: LayoutUnit = 0;
  hasPieces: bool = false;
  /** The place of its rightmost piece, in visual order. */
  lastPiece: i32 = -1;
  /** The newest of its fragments. Bidi reordering can cut it into several. */
  fragment: InlineFragment | null = null;
  readonly depth: i32;

  constructor(
    readonly renderer: RenderObject,
    readonly style: Style,
    readonly parent: LineBox | null,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** False only in quirks mode, where a box without text has no strut. */
  get hasExtent(): bool {
    return this.ascent !== NO_EXTENT;
  }

  include(ascent: LayoutUnit, descent: LayoutUnit): void {
    this.ascent = max(this.ascent, min(MAX_UNIT, ascent));
    this.descent = max(this.descent, min(MAX_UNIT, descent));
  }
}

/** What bidi reordering moves as one: text, a tab, an atomic inline, or the place of an absolute box or an empty box. */
export class LinePiece {
  width: LayoutUnit = 0;
  slice: TextSlice | null = null;
  /** White space at the end of the line. */
  hangs: bool = false;
  /** Of an atomic inline. */
  ownBox: LineBox | null = null;
  /** Of an absolute box: something in the flow comes before it on the line. */
  followsContent: bool = false;

  constructor(
    /** Null for the place of an empty box. */
    readonly item: InlineItem | null,
    readonly container: LineBox,
    public level: i32,
  ) {}
}

export class Line {
  /** The root first, and each box before those in it. */
  readonly boxes: LineBox[] = [];
  /** In logical order, until they are reordered. */
  readonly pieces: LinePiece[] = [];
  /** Of all its pieces and edges. */
  width: LayoutUnit = 0;
  /** The part of `width` that may hang past the line's end. */
  hangingWidth: LayoutUnit = 0;
  height: LayoutUnit = 0;

  constructor(
    readonly isRightToLeft: bool,
    /** https://drafts.csswg.org/css-inline-3/#invisible-line-boxes */
    readonly isPhantom: bool,
    readonly hasFirstLineStyles: bool,
  ) {}

  get root(): LineBox {
    return this.boxes[0];
  }
}
