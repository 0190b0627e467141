import { Edges } from "../geometry/edges";
import { LayoutRect } from "../geometry/layout-rect";
import { toPixels } from "../geometry/layout-unit";
import { Rect } from "../geometry/rect";
import { Corner, RoundedRect } from "../geometry/rounded-rect";
import { InlineFragment } from "../layout/inline/inline-fragment";
import { boundsOf, fragmentsOf } from "../render-tree/bounds";
import { RenderBox } from "../render-tree/render-box";
import { RenderInline } from "../render-tree/render-inline";
import { RenderObject } from "../render-tree/render-object";
import { GeometryBox, LengthPair, Style } from "../style/style";
import { paintStateOf } from "./paint-state";

/** The nested boxes of a box, or of one fragment of an inline box, in the space that it is painted in. */
export class BoxGeometry {
  /** False where an inline box is cut at the end of a line. */
  hasLeftEdge: bool = true;
  hasRightEdge: bool = true;

  constructor(
    readonly style: Style,
    readonly borderBox: LayoutRect,
    readonly margin: Edges,
    readonly border: Edges,
    readonly padding: Edges,
  ) {}

  /** For an inline box, around all its fragments. */
  static of(renderer: RenderObject): BoxGeometry {
    const state = paintStateOf(renderer);
    if (renderer.isBox) {
      const box = changetype<RenderBox>(renderer);
      return new BoxGeometry(box.style, state.place(box.decoratedBox()), box.margin, box.border, box.padding);
    }
    const inline = changetype<RenderInline>(renderer);
    return new BoxGeometry(inline.style, state.place(boundsOf(inline)), inline.margin, inline.border, inline.padding);
  }

  /** What `clip-path` refers to. As in browsers, that of an inline box is its first fragment. */
  static forClipPath(renderer: RenderObject): BoxGeometry {
    const fragments: InlineFragment[] = renderer.isBox ? [] : fragmentsOf(renderer);
    return fragments.length ? BoxGeometry.ofFragment(fragments[0]) : BoxGeometry.of(renderer);
  }

  static ofFragment(fragment: InlineFragment): BoxGeometry {
    const inline = changetype<RenderInline>(fragment.renderer);
    const rect = paintStateOf(inline).place(new LayoutRect(fragment.x, fragment.y, fragment.width, fragment.height));
    const border = cutEdges(inline.border, fragment);
    const geometry = new BoxGeometry(fragment.style, rect, inline.margin, border, cutEdges(inline.padding, fragment));
    geometry.hasLeftEdge = fragment.hasLeftEdge;
    geometry.hasRightEdge = fragment.hasRightEdge;
    return geometry;
  }

  /** https://drafts.csswg.org/css-box-4/#keywords: the boxes of SVG stand for the nearest of CSS. */
  rectOf(box: GeometryBox): LayoutRect {
    const rect = this.borderBox.clone();
    if (box === GeometryBox.PaddingBox) return rect.shrinkBy(this.border);
    if (box === GeometryBox.ContentBox || box === GeometryBox.FillBox) {
      return rect.shrinkBy(this.border).shrinkBy(this.padding);
    }
    if (box !== GeometryBox.MarginBox) return rect;
    const margin = this.margin;
    const width = rect.width + margin.left + margin.right;
    return rect.set(rect.x - margin.left, rect.y - margin.top, width, rect.height + margin.top + margin.bottom);
  }

  /** Snapped to pixels, with the corners that `border-radius` gives that box. */
  shapeOf(box: GeometryBox): RoundedRect {
    const outer = new RoundedRect(Rect.snapped(this.borderBox));
    if (this.style.hasBorderRadius) this.roundCorners(outer);
    return box === GeometryBox.BorderBox ? outer : outer.withEdges(Rect.snapped(this.rectOf(box)));
  }

  private roundCorners(shape: RoundedRect): void {
    const style = this.style;
    if (this.hasLeftEdge) {
      this.roundCorner(shape, Corner.TopLeft, style.borderTopLeftRadius);
      this.roundCorner(shape, Corner.BottomLeft, style.borderBottomLeftRadius);
    }
    if (this.hasRightEdge) {
      this.roundCorner(shape, Corner.TopRight, style.borderTopRightRadius);
      this.roundCorner(shape, Corner.BottomRight, style.borderBottomRightRadius);
    }
    shape.constrainRadii();
  }

  private roundCorner(shape: RoundedRect, corner: Corner, radius: LengthPair): void {
    const x = radius.x.resolvePixels(toPixels(this.borderBox.width));
    shape.setRadius(corner, x, radius.y.resolvePixels(toPixels(this.borderBox.height)));
  }
}

function cutEdges(edges: Edges, fragment: InlineFragment): Edges {
  if (fragment.hasLeftEdge && fragment.hasRightEdge) return edges;
  const cut = new Edges();
  cut.set(edges.top, fragment.hasRightEdge ? edges.right : 0, edges.bottom, fragment.hasLeftEdge ? edges.left : 0);
  return cut;
}
