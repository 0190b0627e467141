import { LayoutUnit } from "../../geometry/layout-unit";
import { RenderBlock } from "../../render-tree/render-block";
import { BlockFlow } from "../block/block-flow";
import { IntrinsicSizes } from "../layout-cache";

export function layoutLines(_flow: BlockFlow): void {}

export function inlineContentSizes(_block: RenderBlock, _blockBasis: LayoutUnit): IntrinsicSizes {
  return new IntrinsicSizes(0, 0);
}
