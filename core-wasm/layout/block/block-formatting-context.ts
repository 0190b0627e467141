import { Axis } from "../../geometry/axis";
import { LayoutUnit } from "../../geometry/layout-unit";
import { RenderBox } from "../../render-tree/render-box";
import { LineClamp } from "../inline/line-clamp";
import { BlockFlow } from "./block-flow";
import { CollapsedMargins } from "./collapsed-margins";
import { FloatArea, Sides } from "./float-area";
import { floatSideOf } from "./float-sides";

class WaitingFloat {
  constructor(
    readonly box: RenderBox,
    readonly flow: BlockFlow,
  ) {}
}

/**
 * https://drafts.csswg.org/css2/#block-formatting, in one pass. A block's top is unknown until something ends the
 * margins that collapse there, so blocks and their floats wait until then and are settled together.
 * Offsets are relative to the border box of the context's root.
 */
export class BlockFormattingContext {
  readonly floats: FloatArea = new FloatArea();
  readonly clamp: LineClamp = new LineClamp();
  /** The end of the last thing placed. */
  offset: LayoutUnit = 0;
  /** The margins since `offset`. */
  readonly margins: CollapsedMargins = new CollapsedMargins();
  /** The open margins belong to an empty block with clearance, so they do not collapse with its parent's bottom. */
  marginsFollowClearance: bool = false;
  /** Grows with each float and negative margin: a block that adds none looks the same wherever floats leave it alone. */
  irregularities: i32 = 0;
  /** Where each line ends. Kept only for content that is then broken into columns. */
  lineBottoms: LayoutUnit[] | null = null;
  /** The sides of the floats that wait. */
  waitingSides: Sides = Sides.None;

  private readonly waitingFlows: BlockFlow[] = [];
  private readonly waitingFloats: WaitingFloat[] = [];

  /** Clamps and columns must see every line, and they change blocks after their layout. */
  get reusesLayouts(): bool {
    return !this.clamp.isActive && this.lineBottoms === null;
  }

  /** Where content would start if it came now. */
  get nextOffset(): LayoutUnit {
    return this.offset + this.margins.size;
  }

  /** The width of the floats that wait, side by side. */
  get waitingWidth(): LayoutUnit {
    let width = 0;
    for (let i = 0; i < this.waitingFloats.length; i++) width += this.waitingFloats[i].box.marginBoxSize(Axis.Inline);
    return width;
  }

  addMargin(margin: LayoutUnit): void {
    this.margins.add(margin);
    if (margin < 0) this.irregularities++;
  }

  enter(flow: BlockFlow): void {
    this.waitingFlows.push(flow);
  }

  deferFloat(box: RenderBox, flow: BlockFlow): void {
    this.waitingFloats.push(new WaitingFloat(box, flow));
    this.waitingSides |= floatSideOf(box);
    this.irregularities++;
  }

  /** Ends the open margins, and returns the offset after them. */
  settle(): LayoutUnit {
    this.advanceTo(this.nextOffset);
    this.settleWaiting();
    return this.offset;
  }

  /** Places all that waits at `nextOffset`, and leaves the margins open. */
  settleWaiting(): void {
    const top = this.nextOffset;
    for (let i = 0; i < this.waitingFlows.length; i++) this.waitingFlows[i].top = top;
    for (let i = 0; i < this.waitingFloats.length; i++)
      this.waitingFloats[i].flow.placeFloat(this.waitingFloats[i].box, 0);
    this.waitingFlows.length = 0;
    this.waitingFloats.length = 0;
    this.waitingSides = Sides.None;
  }

  advanceTo(offset: LayoutUnit): void {
    this.offset = offset;
    this.margins.clear();
    this.marginsFollowClearance = false;
  }
}
