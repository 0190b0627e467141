import { heightOf, type Rect, rect, type Size, widthOf } from "../../layers/geometry/rect";

/** Shares out a rectangle by cutting it in two, again and again. Two halves that are free become one again. */
export class AtlasSpace {
  private halves: readonly [AtlasSpace, AtlasSpace] | null = null;
  private isTaken = false;

  constructor(
    readonly area: Rect,
    private readonly parent: AtlasSpace | null = null,
  ) {}

  get isFree(): boolean {
    return !this.isTaken && !this.halves;
  }

  /** A part of exactly this size, or null if there is no room. */
  take(size: Size): AtlasSpace | null {
    const spareWidth = widthOf(this.area) - size.width;
    const spareHeight = heightOf(this.area) - size.height;
    if (this.isTaken || spareWidth < 0 || spareHeight < 0) return null;
    if (!this.halves && spareWidth + spareHeight === 0) {
      this.isTaken = true;
      return this;
    }
    this.halves ??= this.cut(size, spareWidth > spareHeight);
    return this.halves[0].take(size) ?? this.halves[1].take(size);
  }

  free(): void {
    this.isTaken = false;
    this.halves = null;
    if (this.parent?.halves?.every((half) => half.isFree)) this.parent.free();
  }

  private cut({ width, height }: Size, isUpright: boolean): [AtlasSpace, AtlasSpace] {
    const { left, top, right, bottom } = this.area;
    const first = isUpright ? rect(left, top, left + width, bottom) : rect(left, top, right, top + height);
    const second = isUpright ? rect(left + width, top, right, bottom) : rect(left, top + height, right, bottom);
    return [new AtlasSpace(first, this), new AtlasSpace(second, this)];
  }
}
