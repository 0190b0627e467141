import { Axis } from "../geometry/axis";
import { Edges } from "../geometry/edges";
import { LayoutRect } from "../geometry/layout-rect";
import { INDEFINITE, LayoutUnit } from "../geometry/layout-unit";
import { resolveBorder, resolveMargin, resolvePadding } from "../layout/box-edges";
import { LayoutCache } from "../layout/layout-cache";
import { StaticPosition } from "../layout/positioned/static-position";
import { Contain, Overflow } from "../style/style";
import { NodeKind } from "./node-kind";
import { RenderKind, RenderObject } from "./render-object";

/** An object with one rectangle: anything but text and inline boxes. */
export class RenderBox extends RenderObject {
  /** The border box, relative to that of `parentBox` when nothing is scrolled. Floats and absolute boxes too. */
  x: LayoutUnit = 0;
  y: LayoutUnit = 0;
  width: LayoutUnit = 0;
  height: LayoutUnit = 0;
  readonly margin: Edges = new Edges();
  readonly border: Edges = new Edges();
  readonly padding: Edges = new Edges();

  /** From the top of the border box; INDEFINITE when the content has none. */
  firstBaseline: LayoutUnit = INDEFINITE;
  lastBaseline: LayoutUnit = INDEFINITE;

  /** https://drafts.csswg.org/css-overflow-3/#scrollable, relative to the border box and before its own clip. */
  readonly scrollableOverflow: LayoutRect = new LayoutRect();
  /** Its `overflow` applies to the viewport and not to itself. */
  lendsOverflowToViewport: bool = false;

  /** Of an absolute box: where it would have been. Its parent's layout sets this. */
  staticPosition: StaticPosition | null = null;

  readonly cache: LayoutCache = new LayoutCache();
  /** Something at or below this box was laid out, or waits to be, since positions and overflow were last found. */
  needsFinishing: bool = true;
  /** Something at or below this box changed or moved in any way. The paint stage clears it. */
  subtreeNeedsPaint: bool = true;
  /** An absolute descendant has its containing block above this box. */
  hasEscapingDescendant: bool = false;

  get overflowX(): Overflow {
    return this.overflowApplies ? this.style.overflowX : Overflow.Visible;
  }

  get overflowY(): Overflow {
    return this.overflowApplies ? this.style.overflowY : Overflow.Visible;
  }

  get isScrollContainer(): bool {
    const overflow = this.overflowX;
    return overflow !== Overflow.Visible && overflow !== Overflow.Clip;
  }

  get isFormControl(): bool {
    return this.hasNodeKind(NodeKind.Control) || this.hasNodeKind(NodeKind.Button);
  }

  /** Its `auto` width does not fill a block's room. */
  get alwaysFitsContent(): bool {
    return this.kind === RenderKind.Table || this.isFormControl;
  }

  get containsLayout(): bool {
    return this.hasContainment(Contain.Layout);
  }

  get containsPaint(): bool {
    return this.hasContainment(Contain.Paint);
  }

  containsSize(axis: Axis): bool {
    if (this.kind === RenderKind.Table || this.isTablePart) return false;
    return this.hasContainment(Contain.Size) || (axis === Axis.Inline && this.hasContainment(Contain.InlineSize));
  }

  get contentLeft(): LayoutUnit {
    return this.border.left + this.padding.left;
  }

  get contentTop(): LayoutUnit {
    return this.border.top + this.padding.top;
  }

  get contentWidth(): LayoutUnit {
    return max(0, this.width - this.borderAndPadding(Axis.Inline));
  }

  get contentHeight(): LayoutUnit {
    return max(0, this.height - this.borderAndPadding(Axis.Block));
  }

  borderAndPadding(axis: Axis): LayoutUnit {
    return this.border.sum(axis) + this.padding.sum(axis);
  }

  size(axis: Axis): LayoutUnit {
    return axis === Axis.Inline ? this.width : this.height;
  }

  marginBoxSize(axis: Axis): LayoutUnit {
    return this.size(axis) + this.margin.sum(axis);
  }

  offset(axis: Axis): LayoutUnit {
    return axis === Axis.Inline ? this.x : this.y;
  }

  setOffset(axis: Axis, offset: LayoutUnit): void {
    if (axis === Axis.Inline) this.x = offset;
    else this.y = offset;
  }

  /** An absolute box is not placed yet while its parent is laid out, so it is its static position that moves. */
  moveBy(x: LayoutUnit, y: LayoutUnit): void {
    const position = this.staticPosition;
    if (position) {
      position.x += x;
      position.y += y;
    } else {
      this.x += x;
      this.y += y;
    }
  }

  findMargin(margin: Edges, basis: LayoutUnit): void {
    resolveMargin(margin, this.style, basis);
  }

  findBorder(border: Edges): void {
    resolveBorder(border, this.style);
  }

  findPadding(padding: Edges, basis: LayoutUnit): void {
    resolvePadding(padding, this.style, basis);
  }

  /** Where the background, border and shadow go: the border box, less a table's captions or half a legend. */
  decoratedBox(): LayoutRect {
    return new LayoutRect(0, 0, this.width, this.height);
  }

  paddingBox(): LayoutRect {
    return new LayoutRect(0, 0, this.width, this.height).shrinkBy(this.border);
  }

  contentBox(): LayoutRect {
    return this.paddingBox().shrinkBy(this.padding);
  }

  /** Its style, its children or the text in its lines changed. */
  markContentChanged(): void {
    this.markNeedsLayout();
  }

  markStyleChanged(): void {
    this.markContentChanged();
  }

  markNeedsLayout(): void {
    // An absolute box's size matters to nothing above it.
    let affectsSize = true;
    for (let box: RenderBox | null = this; box; box = box.parentBox) {
      if (affectsSize) box.cache.clear();
      box.needsFinishing = true;
      if (box.isAbsolute) affectsSize = false;
    }
  }

  private get overflowApplies(): bool {
    return !this.lendsOverflowToViewport && (this.kind === RenderKind.TableCell || !this.isTablePart);
  }

  private hasContainment(kind: Contain): bool {
    return (this.style.contain & kind) !== 0;
  }
}
