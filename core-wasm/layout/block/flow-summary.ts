import { CollapsedMargins } from "./collapsed-margins";

/** With its height, all that a block free of floats does to the flow around it. */
export class FlowSummary {
  constructor(
    /** Its top margin and all that adjoin it inside. */
    readonly leading: CollapsedMargins,
    /** Its bottom margin and all that adjoin it inside. */
    readonly trailing: CollapsedMargins,
  ) {}
}
