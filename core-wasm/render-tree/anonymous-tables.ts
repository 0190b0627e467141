import { Display } from "../style/style";
import { wrapInAnonymousBox } from "./anonymous-boxes";
import { RenderKind, RenderObject } from "./render-object";
import { isWhiteSpace } from "./render-text";

/** https://drafts.csswg.org/css-tables-3/#fixup-algorithm: supplies the boxes that a table's structure lacks. */
export function wrapTableParts(parent: RenderObject, renderers: RenderObject[]): RenderObject[] {
  if (parent.kind === RenderKind.TableColumn) {
    if (parent.style.display === Display.TableColumn) return [];
    return renderers.filter((child: RenderObject): bool => isColumn(child));
  }
  const isTabular =
    parent.kind === RenderKind.Table || parent.kind === RenderKind.TableSection || parent.kind === RenderKind.TableRow;
  if (!isTabular && !renderers.some((child: RenderObject): bool => isInternal(child))) return renderers;

  const children: RenderObject[] = [];
  for (let start = 0; start < renderers.length; ) {
    if (fitsIn(parent, renderers[start])) {
      children.push(renderers[start++]);
      continue;
    }
    const end = endOfMisfits(parent, renderers, start);
    const misfits = renderers.slice(start, end);
    const isBlank = misfits.every((child: RenderObject): bool => isWhiteSpace(child));
    if (!isBlank) children.push(wrapInAnonymousBox(parent, wrapperDisplayIn(parent), misfits));
    start = end;
  }
  return children;
}

/** White space between two misfits goes into the wrapper with them. */
function endOfMisfits(parent: RenderObject, renderers: RenderObject[], start: i32): i32 {
  let end = start + 1;
  for (let i = end; i < renderers.length; i++) {
    if (!fitsIn(parent, renderers[i])) end = i + 1;
    else if (!isWhiteSpace(renderers[i])) break;
  }
  return end;
}

function fitsIn(parent: RenderObject, child: RenderObject): bool {
  switch (parent.kind) {
    case RenderKind.Table:
      return child.kind === RenderKind.TableSection || child.kind === RenderKind.TableColumn || isCaption(child);
    case RenderKind.TableSection:
      return child.kind === RenderKind.TableRow;
    case RenderKind.TableRow:
      return child.kind === RenderKind.TableCell;
    default:
      return !isInternal(child);
  }
}

function wrapperDisplayIn(parent: RenderObject): Display {
  switch (parent.kind) {
    case RenderKind.Table:
      return Display.TableRowGroup;
    case RenderKind.TableSection:
      return Display.TableRow;
    case RenderKind.TableRow:
      return Display.TableCell;
    default:
      return parent.kind === RenderKind.Inline ? Display.InlineTable : Display.Table;
  }
}

export function isCaption(renderer: RenderObject): bool {
  return renderer.kind === RenderKind.Block && renderer.style.display === Display.TableCaption;
}

function isColumn(renderer: RenderObject): bool {
  return renderer.kind === RenderKind.TableColumn && renderer.style.display === Display.TableColumn;
}

function isInternal(renderer: RenderObject): bool {
  return renderer.isTablePart || isCaption(renderer);
}
