import { Style, WhiteSpaceCollapse } from "../style/style";
import { Node } from "./node";
import { Placement, RenderKind, RenderObject } from "./render-object";

/** Text, as the document has it: white space is collapsed in layout. A `<br>` and a `<wbr>` are these too. */
export class RenderText extends RenderObject {
  constructor(kind: RenderKind, node: Node, style: Style) {
    super(kind, node, style);
    this.placement = Placement.Inline;
  }

  get text(): string {
    return this.node!.text;
  }
}

export function isAllWhiteSpace(text: string): bool {
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit !== 0x20 && unit !== 0x0a && unit !== 0x09 && unit !== 0x0d) return false;
  }
  return true;
}

export function isWhiteSpace(renderer: RenderObject): bool {
  return renderer.kind === RenderKind.Text && isAllWhiteSpace(changetype<RenderText>(renderer).text);
}

/** Text that leaves nothing at the start or end of a line. */
export function isCollapsibleSpace(renderer: RenderObject): bool {
  if (!isWhiteSpace(renderer)) return false;
  const text = changetype<RenderText>(renderer).text;
  const collapse = renderer.style.whiteSpaceCollapse;
  if (collapse === WhiteSpaceCollapse.PreserveBreaks) return !text.includes("\n");
  return collapse === WhiteSpaceCollapse.Collapse || text.length === 0;
}
