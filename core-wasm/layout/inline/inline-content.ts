import { LayoutUnit } from "../../geometry/layout-unit";
import { ShapedText } from "../../text/shaped-text";
import { InlineFragment } from "./inline-fragment";
import { Paragraph } from "./paragraph";

/** The lines of a block container. */
export class InlineContent {
  /** In painting order: line by line, an inline box before what it holds. Floats and absolute boxes have none. */
  fragments: InlineFragment[] = [];
  /** Kept from one layout to the next, so that a change of width shapes nothing. */
  paragraph: Paragraph | null = null;
  /** Outlives `paragraph`, so that a change to a box on the lines shapes nothing either. */
  shaped: ShapedText | null = null;

  /** The text, the styles or the boxes on the lines have changed. */
  invalidate(): void {
    this.fragments = [];
    this.paragraph = null;
  }

  moveDown(distance: LayoutUnit): void {
    for (let i = 0; i < this.fragments.length; i++) this.fragments[i].y += distance;
  }
}
