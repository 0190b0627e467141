import { Style } from "../style/style";
import { NaturalSize } from "./natural-size";
import { Node } from "./node";
import { NodeKind } from "./node-kind";
import { RenderBox } from "./render-box";
import { RenderKind } from "./render-object";

const NO_NATURAL_SIZE = new NaturalSize(-1, -1, -1);

/** An image, video, canvas or SVG drawing. */
export class RenderReplaced extends RenderBox {
  constructor(node: Node, style: Style) {
    super(RenderKind.Replaced, node, style);
  }

  get contentKind(): NodeKind {
    return this.node!.kind;
  }

  /** The image, or a video's poster; 0 for none. */
  get imageId(): i32 {
    return this.node!.imageId;
  }

  get naturalSize(): NaturalSize {
    const size = this.node!.naturalSize;
    return size ? size : NO_NATURAL_SIZE;
  }
}
