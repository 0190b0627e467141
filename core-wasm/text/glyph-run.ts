import { inbox } from "../memory/inbox";
import { findInkInBand } from "./imports";

/** Glyphs of one size, placed from the left edge and the baseline of their text, in device pixels. */
export class GlyphRun {
  length: i32 = 0;
  /** These hold all of the ink, and may hold a little more. */
  inkLeft: f32 = f32.MAX_VALUE;
  inkTop: f32 = f32.MAX_VALUE;
  inkRight: f32 = -f32.MAX_VALUE;
  inkBottom: f32 = -f32.MAX_VALUE;
  /** Where its glyphs are images: how large each is. */
  pictureWidth: f32 = 0;
  pictureHeight: f32 = 0;
  next: GlyphRun | null = null;
  /** For each glyph: its id, x and y. */
  private readonly words: StaticArray<i32>;

  constructor(
    readonly size: f32,
    capacity: i32,
  ) {
    this.words = new StaticArray<i32>(capacity * 3);
  }

  id(index: i32): i32 {
    return this.words[index * 3];
  }

  x(index: i32): f32 {
    return reinterpret<f32>(this.words[index * 3 + 1]);
  }

  y(index: i32): f32 {
    return reinterpret<f32>(this.words[index * 3 + 2]);
  }

  add(id: i32, x: f32, y: f32): void {
    const at = 3 * this.length++;
    this.words[at] = id;
    this.words[at + 1] = reinterpret<i32>(x);
    this.words[at + 2] = reinterpret<i32>(y);
  }

  includeInk(left: f32, top: f32, right: f32, bottom: f32): void {
    this.inkLeft = min(this.inkLeft, left);
    this.inkTop = min(this.inkTop, top);
    this.inkRight = max(this.inkRight, right);
    this.inkBottom = max(this.inkBottom, bottom);
  }

  /** The left and right end of each glyph's ink between two heights, in pairs from left to right. */
  inkCrossings(top: f32, bottom: f32): f32[] {
    const crossings: f32[] = [];
    if (top >= this.inkBottom || bottom <= this.inkTop) return crossings;
    for (let i = 0; i < this.length; i++) {
      if (!findInkInBand(this.id(i), (top - this.y(i)) / this.size, (bottom - this.y(i)) / this.size)) continue;
      crossings.push(this.x(i) + load<f32>(inbox.address) * this.size);
      crossings.push(this.x(i) + load<f32>(inbox.address, 4) * this.size);
    }
    return crossings;
  }
}
