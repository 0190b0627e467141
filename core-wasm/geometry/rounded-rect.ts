import { WordWriter } from "../memory/word-writer";
import { Rect } from "./rect";

/** Clockwise. A side runs from the corner of the same number to the next. */
export enum Corner {
  TopLeft,
  TopRight,
  BottomRight,
  BottomLeft,
}

export enum Side {
  Top,
  Right,
  Bottom,
  Left,
}

/** Across and down, for each corner. */
const SQUARE_CORNERS = new StaticArray<f32>(8);

/** A rectangle with elliptical corners. Methods that give a shape give a new one. */
export class RoundedRect {
  /** Shared between shapes: write it through `setRadius` alone. */
  radii: StaticArray<f32> = SQUARE_CORNERS;

  constructor(readonly rect: Rect) {}

  static ellipse(rect: Rect): RoundedRect {
    const shape = new RoundedRect(rect);
    for (let corner = 0; corner < 4; corner++) shape.setRadius(corner, rect.width / 2, rect.height / 2);
    return shape;
  }

  static uniform(rect: Rect, radius: f32): RoundedRect {
    const shape = new RoundedRect(rect);
    for (let corner = 0; corner < 4; corner++) shape.setRadius(corner, radius, radius);
    return shape.constrainRadii();
  }

  get isRounded(): bool {
    return this.radii !== SQUARE_CORNERS;
  }

  radiusX(corner: Corner): f32 {
    return this.radii[corner << 1];
  }

  radiusY(corner: Corner): f32 {
    return this.radii[(corner << 1) + 1];
  }

  /** For a corner that is still square, which it stays unless both radii are positive. */
  setRadius(corner: Corner, x: f32, y: f32): void {
    if (!(x > 0 && y > 0)) return;
    if (!this.isRounded) this.radii = new StaticArray<f32>(8);
    this.radii[corner << 1] = x;
    this.radii[(corner << 1) + 1] = y;
  }

  /** https://drafts.csswg.org/css-backgrounds-3/#corner-overlap, in place. */
  constrainRadii(): RoundedRect {
    if (!this.isRounded) return this;
    const radii = this.radii;
    const across = max(radii[0] + radii[2], radii[4] + radii[6]);
    const down = max(radii[1] + radii[7], radii[3] + radii[5]);
    const factor = min(this.rect.width / across, this.rect.height / down);
    if (!(factor > 0)) this.radii = SQUARE_CORNERS;
    else if (factor < 1) for (let i = 0; i < 8; i++) radii[i] *= factor;
    return this;
  }

  /** https://drafts.csswg.org/css-backgrounds-3/#corner-shaping: the same curves, along the edges of `rect`. */
  withEdges(rect: Rect): RoundedRect {
    const shape = new RoundedRect(rect);
    if (!this.isRounded) return shape;
    const own = this.rect;
    for (let corner = 0; corner < 4; corner++) {
      if (this.radiusX(corner) === 0) continue;
      const insetX = isLeft(corner) ? rect.left - own.left : own.right - rect.right;
      const insetY = isTop(corner) ? rect.top - own.top : own.bottom - rect.bottom;
      shape.setRadius(corner, this.radiusX(corner) - insetX, this.radiusY(corner) - insetY);
    }
    return shape.constrainRadii();
  }

  /** https://drafts.csswg.org/css-backgrounds-3/#shadow-shape: a small radius grows by less than the spread. */
  spread(distance: f32): RoundedRect {
    const shape = new RoundedRect(this.rect.clone().inflate(distance));
    for (let corner = 0; corner < 4; corner++) {
      if (this.radiusX(corner) === 0) continue;
      const x = spreadRadius(this.radiusX(corner), distance);
      shape.setRadius(corner, x, spreadRadius(this.radiusY(corner), distance));
    }
    return shape.constrainRadii();
  }

  movedBy(x: f32, y: f32): RoundedRect {
    const shape = new RoundedRect(this.rect.clone().moveBy(x, y));
    shape.radii = this.radii;
    return shape;
  }

  /** The larger of the two bands, across and down, that no corner cuts. */
  innerRect(): Rect {
    const radii = this.radii;
    const across = this.rect.clone().inset(max(radii[1], radii[3]), 0, max(radii[5], radii[7]), 0);
    const down = this.rect.clone().inset(0, max(radii[2], radii[4]), 0, max(radii[0], radii[6]));
    return across.area > down.area ? across : down;
  }

  containsPoint(x: f32, y: f32): bool {
    const rect = this.rect;
    for (let corner = 0; corner < 4 && this.isRounded; corner++) {
      const across: f32 = 1 - (isLeft(corner) ? x - rect.left : rect.right - x) / this.radiusX(corner);
      const down: f32 = 1 - (isTop(corner) ? y - rect.top : rect.bottom - y) / this.radiusY(corner);
      if (across > 0 && down > 0 && across * across + down * down > 1) return false;
    }
    return rect.containsPoint(x, y);
  }

  /** As a field of a display list. */
  writeTo(words: WordWriter): void {
    words.float(this.rect.left);
    words.float(this.rect.top);
    words.float(this.rect.width);
    words.float(this.rect.height);
    words.append(changetype<usize>(this.radii), 8);
  }
}

export function isLeft(corner: Corner): bool {
  return corner === Corner.TopLeft || corner === Corner.BottomLeft;
}

export function isTop(corner: Corner): bool {
  return corner <= Corner.TopRight;
}

function spreadRadius(radius: f32, spread: f32): f32 {
  if (radius >= spread) return radius + spread;
  const lack = radius / spread - 1;
  return radius + spread * (1 + lack * lack * lack);
}
