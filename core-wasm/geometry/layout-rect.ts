import { Axis } from "./axis";
import { Edges } from "./edges";
import { LayoutUnit } from "./layout-unit";

export class LayoutRect {
  constructor(
    public x: LayoutUnit = 0,
    public y: LayoutUnit = 0,
    public width: LayoutUnit = 0,
    public height: LayoutUnit = 0,
  ) {}

  get right(): LayoutUnit {
    return this.x + this.width;
  }

  get bottom(): LayoutUnit {
    return this.y + this.height;
  }

  get isEmpty(): bool {
    return this.width <= 0 || this.height <= 0;
  }

  start(axis: Axis): LayoutUnit {
    return axis === Axis.Inline ? this.x : this.y;
  }

  size(axis: Axis): LayoutUnit {
    return axis === Axis.Inline ? this.width : this.height;
  }

  set(x: LayoutUnit, y: LayoutUnit, width: LayoutUnit, height: LayoutUnit): LayoutRect {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    return this;
  }

  clone(): LayoutRect {
    return new LayoutRect(this.x, this.y, this.width, this.height);
  }

  moveBy(x: LayoutUnit, y: LayoutUnit): LayoutRect {
    return this.set(this.x + x, this.y + y, this.width, this.height);
  }

  shrinkBy(edges: Edges): LayoutRect {
    const width = max(0, this.width - edges.left - edges.right);
    const height = max(0, this.height - edges.top - edges.bottom);
    return this.set(this.x + edges.left, this.y + edges.top, width, height);
  }

  /** Grows to hold the other rectangle, even if one of the two is empty. */
  include(x: LayoutUnit, y: LayoutUnit, width: LayoutUnit, height: LayoutUnit): LayoutRect {
    const left = min(this.x, x);
    const top = min(this.y, y);
    return this.set(left, top, max(this.right, x + width) - left, max(this.bottom, y + height) - top);
  }
}
