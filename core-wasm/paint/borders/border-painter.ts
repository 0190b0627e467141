import { Path } from "../../display-list/path";
import { ClipSide } from "../../display-list/vocabulary";
import { Rect } from "../../geometry/rect";
import { Corner, isLeft, isTop, RoundedRect, Side } from "../../geometry/rounded-rect";
import { BorderStyle } from "../../style/style";
import { isOpaque } from "../color";
import { GraphicsContext } from "../graphics-context";
import { BorderSide } from "./border-side";
import { hasRoundDots, strokeBrokenLine, strokeBrokenRing } from "./broken-lines";

/** A later side is painted over the corners of an earlier one. */
const PAINTING_ORDER: StaticArray<Side> = [Side.Top, Side.Bottom, Side.Right, Side.Left];

/** https://drafts.csswg.org/css-backgrounds-3/#borders */
export class BorderPainter {
  private readonly inner: RoundedRect;
  /** A bit for each side that is done. */
  private painted: i32 = 0;

  constructor(
    private readonly context: GraphicsContext,
    private readonly outer: RoundedRect,
    /** Clockwise from the top. */
    private readonly sides: BorderSide[],
  ) {
    this.inner = edgeAt(outer, sides, 1);
  }

  paint(): void {
    const uniform = this.uniformSide();
    if (uniform && (this.outer.isRounded || this.widthCount > 1) && !(uniform.isBroken && !this.outer.isRounded)) {
      this.paintRing(uniform);
      return;
    }
    for (let i = 0; i < PAINTING_ORDER.length; i++) {
      const side = this.sides[PAINTING_ORDER[i]];
      if (side.shows && !this.isPainted(side)) this.paintSide(side);
      this.painted |= 1 << side.side;
    }
  }

  private get widthCount(): i32 {
    let count = 0;
    for (let i = 0; i < 4; i++) count += i32(this.sides[i].width > 0);
    return count;
  }

  /** One that stands for all that have a width, if they look alike. */
  private uniformSide(): BorderSide | null {
    let first: BorderSide | null = null;
    for (let i = 0; i < 4; i++) {
      const side = this.sides[i];
      if (side.width === 0) continue;
      if (!first) first = side;
      else if (!side.continues(first) || (side.isBroken && side.width !== first.width)) return null;
    }
    return first !== null && first.shows ? first : null;
  }

  private isPainted(side: BorderSide): bool {
    return (this.painted & (1 << side.side)) !== 0;
  }

  private paintSide(side: BorderSide): void {
    const context = this.context;
    const isPlain = side.style === BorderStyle.Solid && !this.outer.isRounded;
    if (isPlain && !this.isMitred(side, -1) && !this.isMitred(side, 1)) {
      context.setColor(side.color);
      context.fillRect(this.bandOf(side));
      return;
    }
    const region = this.regionOf(side);
    if (isPlain) {
      context.setColor(side.color);
      context.fillPath(region);
      return;
    }
    context.save();
    context.clipPath(region);
    if (side.isBroken && !this.outer.isRounded) strokeBrokenLine(context, this.bandOf(side), side);
    else this.paintRing(side);
    context.restore();
  }

  /** Paints the whole border as if all of it were like one side. */
  private paintRing(side: BorderSide): void {
    if (side.isBroken) {
      this.paintBrokenRing(side);
    } else if (side.style === BorderStyle.Double) {
      this.fillBetween(0, 1.0 / 3, side.color);
      this.fillBetween(2.0 / 3, 1, side.color);
    } else if (side.isRelief) {
      const isGroove = side.style === BorderStyle.Groove;
      this.fillBetween(0, isOpaque(side.color) ? 1 : 0.5, side.shade(isGroove));
      this.fillBetween(0.5, 1, side.shade(!isGroove));
    } else {
      this.fillBetween(0, 1, side.color);
    }
  }

  private fillBetween(from: f32, to: f32, color: u32): void {
    this.context.setColor(color);
    const outer = from === 0 ? this.outer : edgeAt(this.outer, this.sides, from);
    this.context.fillRing(outer, to === 1 ? this.inner : edgeAt(this.outer, this.sides, to));
  }

  private paintBrokenRing(side: BorderSide): void {
    const context = this.context;
    const sides = this.sides;
    const middle = this.outer.rect
      .clone()
      .inset(sides[0].width / 2, sides[1].width / 2, sides[2].width / 2, sides[3].width / 2);
    const widest = max(max(sides[0].width, sides[1].width), max(sides[2].width, sides[3].width));
    context.save();
    context.clip(this.outer);
    context.clip(this.inner, ClipSide.Outside);
    // Dashes are drawn too wide, and take their edges from the clips.
    strokeBrokenRing(context, this.outer.withEdges(middle), side, hasRoundDots(side) ? side.width : 2 * widest);
    context.restore();
  }

  /** The side's whole length, corners and all. */
  private bandOf(side: BorderSide): Rect {
    const band = this.outer.rect.clone();
    if (side.side === Side.Top) band.bottom = band.top + side.width;
    else if (side.side === Side.Right) band.left = band.right - side.width;
    else if (side.side === Side.Bottom) band.top = band.bottom - side.width;
    else band.right = band.left + side.width;
    return band;
  }

  /** Whether the side stops at the diagonal of the corner that it shares with the previous (-1) or next (1) side. */
  private isMitred(side: BorderSide, direction: i32): bool {
    const neighbour = this.sides[(side.side + direction) & 3];
    if (this.outer.isRounded) return true;
    if (neighbour.width === 0 || (neighbour.covers && !this.isPainted(neighbour))) return false;
    return !(side.continues(neighbour) && (side.isBroken || isOpaque(side.color)));
  }

  /**
   * https://drafts.csswg.org/css-backgrounds-3/#corner-transitions. Solid sides of one colour make one region, so that
   * no seam shows between them.
   */
  private regionOf(side: BorderSide): Path {
    const region = new Path();
    this.addRegion(region, side);
    if (side.style !== BorderStyle.Solid || (side.covers && !this.outer.isRounded)) return region;
    for (let i = 0; i < 4; i++) {
      const other = this.sides[i];
      if (other === side || other.width === 0 || !other.continues(side)) continue;
      this.addRegion(region, other);
      this.painted |= 1 << i;
    }
    return region;
  }

  private addRegion(region: Path, side: BorderSide): void {
    const start = <Corner>side.side;
    const end = <Corner>((side.side + 1) & 3);
    const outer = this.outer.rect;
    region.moveTo(xOf(outer, start), yOf(outer, start)).lineTo(xOf(outer, end), yOf(outer, end));
    this.addInnerPoint(region, side, end, this.isMitred(side, 1));
    this.addInnerPoint(region, side, start, this.isMitred(side, -1));
    region.close();
  }

  /** Where the inner corner is round, the diagonal goes on to the chord of its curve. */
  private addInnerPoint(region: Path, side: BorderSide, corner: Corner, isMitred: bool): void {
    const x = xOf(this.outer.rect, corner);
    const y = yOf(this.outer.rect, corner);
    const across = xOf(this.inner.rect, corner) - x;
    const down = yOf(this.inner.rect, corner) - y;
    if (!isMitred) {
      region.lineTo(side.isHorizontal ? x : x + across, side.isHorizontal ? y + down : y);
      return;
    }
    let reach: f32 = 1;
    const radiusX = this.inner.radiusX(corner);
    if (radiusX > 0) reach += 1 / (abs(across) / radiusX + abs(down) / this.inner.radiusY(corner));
    region.lineTo(x + across * reach, y + down * reach);
  }
}

/** The curve at a fraction of the way through the border, on whole pixels. */
function edgeAt(outer: RoundedRect, sides: BorderSide[], fraction: f32): RoundedRect {
  const rect = outer.rect.clone();
  rect.inset(
    depthAt(sides[0], fraction),
    depthAt(sides[1], fraction),
    depthAt(sides[2], fraction),
    depthAt(sides[3], fraction),
  );
  return outer.withEdges(rect);
}

function depthAt(side: BorderSide, fraction: f32): f32 {
  return floor(side.width * fraction + 0.5);
}

function xOf(rect: Rect, corner: Corner): f32 {
  return isLeft(corner) ? rect.left : rect.right;
}

function yOf(rect: Rect, corner: Corner): f32 {
  return isTop(corner) ? rect.top : rect.bottom;
}
