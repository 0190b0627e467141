import { LayoutUnit } from "../../geometry/layout-unit";
import { PlacedLine } from "./ellipsis";

/**
 * https://drafts.csswg.org/css-overflow-4/#webkit-line-clamp, for one block formatting context. As in Chromium, the
 * lines past the clamp are still laid out, and overflow.
 */
export class LineClamp {
  private limit: i32 = 0;
  private lineCount: i32 = 0;
  private lastShown: PlacedLine | null = null;
  /** Of `lastShown`, in the context. */
  private bottom: LayoutUnit = 0;

  get isActive(): bool {
    return this.limit > 0;
  }

  /** 0 is no limit. */
  begin(limit: i32): void {
    this.limit = limit;
  }

  addLine(line: PlacedLine, bottom: LayoutUnit): void {
    if (++this.lineCount !== this.limit) return;
    this.lastShown = line;
    this.bottom = bottom;
  }

  /** Returns where the content ends, given where it would without the clamp. */
  finish(contentBottom: LayoutUnit): LayoutUnit {
    const line = this.lastShown;
    if (!line || this.lineCount === this.limit) return contentBottom;
    line.addEllipsis();
    return this.bottom;
  }
}
