import { LayoutUnit } from "../geometry/layout-unit";
import { Direction, Overlay, Position, Style } from "../style/style";
import { Node } from "./node";
import { NodeKind } from "./node-kind";
import { RenderBox } from "./render-box";

export enum RenderKind {
  Text,
  LineBreak,
  WordBreak,
  Inline,
  // The kinds of RenderBox, from here on.
  Replaced,
  Flex,
  Grid,
  Table,
  TableSection,
  TableRow,
  TableColumn,
  // The kinds of RenderBlock, from here on.
  Block,
  Columns,
  TableCell,
  View,
}

/** How a box takes part in its parent's layout. It is settled at attachment. */
export enum Placement {
  /** Block-level in the flow, or an item of a flex box, grid or table. */
  Block,
  Inline,
  Float,
  /** `position: absolute` or `fixed`. */
  Absolute,
  OutsideMarker,
  /** A fieldset's rendered legend. */
  Legend,
}

/** What the paint stages keep for an object from one frame to the next. They derive their own class from it. */
export class PaintData {}

const NO_CHILDREN = new StaticArray<RenderObject>(0);
let lastId = 0;

export abstract class RenderObject {
  /** Never used again in this page. */
  readonly id: i32 = ++lastId;
  placement: Placement = Placement.Block;
  parent: RenderObject | null = null;
  children: StaticArray<RenderObject> = NO_CHILDREN;
  paintData: PaintData | null = null;

  /** The offset of `position: relative`, which is no part of a box's `x` and `y`, nor of an inline's fragments. */
  relativeX: LayoutUnit = 0;
  relativeY: LayoutUnit = 0;

  /** Its style, size, lines or content changed. A mere move does not set this. The paint stage clears it. */
  needsPaint: bool = true;

  constructor(
    readonly kind: RenderKind,
    /** Null for an anonymous box. */
    readonly node: Node | null,
    /** Text has its parent element's style, of which only the inherited properties apply. */
    public style: Style,
  ) {}

  get isAnonymous(): bool {
    return this.node === null;
  }

  get isBox(): bool {
    return this.kind >= RenderKind.Replaced;
  }

  get isBlockContainer(): bool {
    return this.kind >= RenderKind.Block;
  }

  /** A row group, row, column or cell. */
  get isTablePart(): bool {
    const kind = this.kind;
    return kind === RenderKind.TableCell || (kind >= RenderKind.TableSection && kind <= RenderKind.TableColumn);
  }

  get isInlineLevel(): bool {
    return this.placement === Placement.Inline;
  }

  get isFloating(): bool {
    return this.placement === Placement.Float;
  }

  get isAbsolute(): bool {
    return this.placement === Placement.Absolute;
  }

  /** https://drafts.csswg.org/css-position-4/#top-layer: it is placed and painted as if the view were its parent. */
  get isInTopLayer(): bool {
    return this.isAbsolute && this.style.overlay === Overlay.Auto;
  }

  /** False for text and breaks, whose style is not about them. */
  get hasOwnStyle(): bool {
    return this.kind >= RenderKind.Inline;
  }

  get isPositioned(): bool {
    return this.hasOwnStyle && this.style.position !== Position.Static;
  }

  get isRightToLeft(): bool {
    return this.style.direction === Direction.Rtl;
  }

  get isFlexOrGridItem(): bool {
    const parent = this.parent;
    return parent !== null && (parent.kind === RenderKind.Flex || parent.kind === RenderKind.Grid) && !this.isAbsolute;
  }

  get isRootElement(): bool {
    const parent = this.parent;
    return parent !== null && parent.kind === RenderKind.View;
  }

  /** False for an object that its parent had no place for, such as white space between blocks. */
  get isAttached(): bool {
    const parent = this.parent;
    return parent ? parent.isAttached : this.kind === RenderKind.View;
  }

  /** The nearest box above, to whose border box this object's geometry is relative. */
  get parentBox(): RenderBox | null {
    let ancestor = this.parent;
    while (ancestor && !ancestor.isBox) ancestor = ancestor.parent;
    return changetype<RenderBox | null>(ancestor);
  }

  private get enclosingBox(): RenderBox | null {
    return this.isBox ? changetype<RenderBox>(this) : this.parentBox;
  }

  hasNodeKind(kind: NodeKind): bool {
    const node = this.node;
    return node !== null && node.kind === kind;
  }

  /** Its size or content may have changed. */
  markNeedsLayout(): void {
    const box = this.parentBox;
    if (box) box.markContentChanged();
  }

  /** A property that layout reads has changed. */
  markStyleChanged(): void {
    this.markNeedsLayout();
  }

  /** Only positions or overflow may have changed. */
  markNeedsFinishing(): void {
    for (let box = this.enclosingBox; box; box = box!.parentBox) box.needsFinishing = true;
  }

  markSubtreeNeedsPaint(): void {
    for (let box = this.enclosingBox; box; box = box!.parentBox) box.subtreeNeedsPaint = true;
  }
}
