import { IndexedList } from "../bindings/exotic-objects";
import { defineGlobal } from "../bindings/host";
import { expose } from "../bindings/interfaces";
import { markSerializable } from "../bindings/structured-clone";
import { numberFields, VALUES } from "./number-fields";

type RectInit = Partial<Record<"x" | "y" | "width" | "height", number>>;

/** https://drafts.fxtf.org/geometry/#DOMRect */
export class DOMRectReadOnly {
  readonly [VALUES]: number[];
  declare readonly x: number;
  declare readonly y: number;
  declare readonly width: number;
  declare readonly height: number;

  constructor(x = 0, y = 0, width = 0, height = 0) {
    this[VALUES] = [+x, +y, +width, +height];
  }

  static fromRect({ x, y, width, height }: RectInit = {}): DOMRectReadOnly {
    return new DOMRectReadOnly(x, y, width, height);
  }

  get left(): number {
    return Math.min(this.x, this.x + this.width);
  }
  get top(): number {
    return Math.min(this.y, this.y + this.height);
  }
  get right(): number {
    return Math.max(this.x, this.x + this.width);
  }
  get bottom(): number {
    return Math.max(this.y, this.y + this.height);
  }

  toJSON(): object {
    const { x, y, width, height, top, right, bottom, left } = this;
    return { x, y, width, height, top, right, bottom, left };
  }
}

export class DOMRect extends DOMRectReadOnly {
  static override fromRect({ x, y, width, height }: RectInit = {}): DOMRect {
    return new DOMRect(x, y, width, height);
  }
}

export class DOMRectList extends IndexedList<DOMRect> {}

/** Rectangles without area count only where there is no other. */
export function enclosingRect(all: readonly DOMRect[]): DOMRect {
  const rects = all.filter(({ width, height }) => width > 0 && height > 0);
  if (rects.length === 0) return all[0] ?? new DOMRect();
  const [left, top] = [Math.min(...rects.map(({ left }) => left)), Math.min(...rects.map(({ top }) => top))];
  return new DOMRect(
    left,
    top,
    Math.max(...rects.map(({ right }) => right)) - left,
    Math.max(...rects.map(({ bottom }) => bottom)) - top,
  );
}

numberFields(DOMRectReadOnly, DOMRect, { x: 0, y: 1, width: 2, height: 3 });
expose({ DOMRectReadOnly, DOMRect, DOMRectList });
defineGlobal("SVGRect", DOMRect);
markSerializable("DOMRect", (rect: DOMRect) => rect[VALUES]);
