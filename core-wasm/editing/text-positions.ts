import { LayoutRect } from "../geometry/layout-rect";
import { LayoutUnit } from "../geometry/layout-unit";
import { InlineFragment } from "../layout/inline/inline-fragment";
import { ItemKind, Paragraph } from "../layout/inline/paragraph";
import { RenderBlock } from "../render-tree/render-block";
import { RenderKind } from "../render-tree/render-object";

/** A fragment of text, a tab or a line feed, with the offsets that it holds. */
class TextPiece {
  constructor(
    readonly fragment: InlineFragment,
    readonly start: i32,
    readonly end: i32,
    readonly isLineFeed: bool,
  ) {}

  xAt(offset: i32): LayoutUnit {
    const fragment = this.fragment;
    const slice = fragment.slice;
    const before = offset === this.start ? 0 : slice ? slice.shaped.width(this.start, offset) : fragment.width;
    const isRightToLeft = slice ? slice.isRightToLeft : fragment.renderer.isRightToLeft;
    return fragment.x + (isRightToLeft ? fragment.width - before : before);
  }

  offsetAfter(offset: i32): i32 {
    const slice = this.fragment.slice;
    return slice ? slice.shaped.clusterAfter(offset, this.end) : this.end;
  }
}

/**
 * Relates offsets in the text of a field to places in its block, which holds that one text with its white space
 * preserved. Places are relative to the block's border box.
 */
export class TextPositions {
  private readonly pieces: TextPiece[] = [];

  constructor(private readonly block: RenderBlock) {
    const content = block.inlineContent;
    if (content && content.paragraph) this.collectPieces(content.fragments, content.paragraph!);
  }

  /** It has no width. Between two pieces it goes with the later one. */
  caretAt(offset: i32): LayoutRect {
    let nearest: TextPiece | null = null;
    for (let i = 0; i < this.pieces.length; i++) {
      const piece = this.pieces[i];
      if (piece.start <= offset && (!nearest || piece.start > nearest.start)) nearest = piece;
    }
    if (!nearest) return new LayoutRect(this.block.contentLeft, this.block.contentTop, 0, this.block.contentHeight);
    return new LayoutRect(nearest.xAt(min(offset, nearest.end)), nearest.fragment.y, 0, nearest.fragment.height);
  }

  rectsBetween(start: i32, end: i32): LayoutRect[] {
    const rects: LayoutRect[] = [];
    for (let i = 0; i < this.pieces.length; i++) {
      const piece = this.pieces[i];
      if (piece.end <= start || piece.start >= end) continue;
      const from = piece.xAt(max(start, piece.start));
      const to = piece.xAt(min(end, piece.end));
      rects.push(new LayoutRect(min(from, to), piece.fragment.y, abs(to - from), piece.fragment.height));
    }
    return rects;
  }

  /** The nearest boundary between clusters, on the nearest line. */
  offsetAt(x: LayoutUnit, y: LayoutUnit): i32 {
    const top = this.nearestLineTo(y);
    let best = 0;
    let bestDistance = i32.MAX_VALUE;
    for (let i = 0; i < this.pieces.length; i++) {
      const piece = this.pieces[i];
      if (piece.fragment.y !== top) continue;
      const last = this.startsAnotherLine(piece) ? piece.end - 1 : piece.end;
      for (
        let offset = piece.start;
        offset <= last;
        offset = offset < piece.end ? piece.offsetAfter(offset) : last + 1
      ) {
        const distance = abs(piece.xAt(offset) - x);
        if (distance >= bestDistance) continue;
        best = offset;
        bestDistance = distance;
      }
    }
    return best;
  }

  /** Whether a caret at the piece's end would show on the next line. */
  private startsAnotherLine(piece: TextPiece): bool {
    return piece.isLineFeed || this.caretAt(piece.end).y !== piece.fragment.y;
  }

  private nearestLineTo(y: LayoutUnit): LayoutUnit {
    let top: LayoutUnit = 0;
    let bestDistance = i32.MAX_VALUE;
    for (let i = 0; i < this.pieces.length; i++) {
      const fragment = this.pieces[i].fragment;
      const distance = abs(fragment.y + fragment.height / 2 - y);
      if (distance >= bestDistance) continue;
      top = fragment.y;
      bestDistance = distance;
    }
    return top;
  }

  /** Tabs and line feeds have no slice, and come in the order of the paragraph's items. */
  private collectPieces(fragments: InlineFragment[], paragraph: Paragraph): void {
    const items = paragraph.items;
    let next = 0;
    for (let i = 0; i < fragments.length; i++) {
      const fragment = fragments[i];
      const slice = fragment.slice;
      if (slice) {
        if (slice.shaped === paragraph.shaped) this.pieces.push(new TextPiece(fragment, slice.start, slice.end, false));
      } else if (fragment.renderer.kind === RenderKind.Text) {
        while (next < items.length && items[next].kind !== ItemKind.Tab && items[next].kind !== ItemKind.ForcedBreak)
          next++;
        if (next === items.length) continue;
        const item = items[next++];
        this.pieces.push(new TextPiece(fragment, item.start, item.end, item.kind === ItemKind.ForcedBreak));
      }
    }
  }
}
