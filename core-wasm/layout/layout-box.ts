import { Axis } from "../geometry/axis";
import { INDEFINITE, LayoutUnit } from "../geometry/layout-unit";
import { NodeKind } from "../render-tree/node-kind";
import { RenderBlock } from "../render-tree/render-block";
import { RenderBox } from "../render-tree/render-box";
import { RenderColumns } from "../render-tree/render-columns";
import { RenderKind } from "../render-tree/render-object";
import { BaselineSource } from "../style/style";
import { layoutBlockRoot } from "./block/block-layout";
import { resolveEdges } from "./box-edges";
import { layoutColumns } from "./columns/columns-layout";
import { Constraints } from "./constraints";
import { layoutFlex } from "./flex/flex-layout";
import { layoutGrid } from "./grid/grid-layout";
import { Measurement } from "./layout-cache";
import { replacedSize } from "./replaced";
import { usedInlineSize } from "./sizing";
import { layoutTable } from "./table/table-layout";

/** How many times a box has been laid out, not counting answers from a cache. */
export let layoutCount = 0;

/**
 * Lays out a box as a formatting context of its own: sets its edges (`auto` margins as zero), size and baselines, and
 * places everything in its flow. The parent then sets `x` and `y`.
 */
export function layoutBox(box: RenderBox, constraints: Constraints): void {
  resolveEdges(box, constraints.containingInline);
  if (box.cache.isLaidOutWith(constraints)) return;

  beginLayout(box, constraints);
  if (box.kind === RenderKind.Columns) layoutColumns(changetype<RenderColumns>(box), constraints);
  else if (box.isBlockContainer) layoutBlockRoot(changetype<RenderBlock>(box), constraints);
  else if (box.kind === RenderKind.Flex) layoutFlex(box, constraints);
  else if (box.kind === RenderKind.Grid) layoutGrid(box, constraints);
  else if (box.kind === RenderKind.Table) layoutTable(box, constraints);
  else box.height = replacedSize(box, Axis.Block, constraints);
  endLayout(box, constraints);
}

/** What `layoutBox` would give. It may leave the box laid out under other constraints, so `layoutBox` must follow. */
export function measureBox(box: RenderBox, constraints: Constraints): Measurement {
  const cached = box.cache.findMeasurement(constraints);
  if (cached) return cached;
  layoutBox(box, constraints);
  const measurement = new Measurement(constraints, box.width, box.height, box.firstBaseline, box.lastBaseline);
  box.cache.addMeasurement(measurement);
  return measurement;
}

export function beginLayout(box: RenderBox, constraints: Constraints): void {
  layoutCount++;
  box.width = usedInlineSize(box, constraints);
  box.firstBaseline = INDEFINITE;
  box.lastBaseline = INDEFINITE;
  box.needsFinishing = true;
  box.needsPaint = true;

  // Finding an ancestor's intrinsic sizes can get here without laying that ancestor out, which leaves it stale.
  box.cache.laidOutWith = null;
  for (let stale = box; !stale.isAbsolute; ) {
    const parent = stale.parentBox;
    if (!parent || (!parent.cache.laidOutWith && !parent.isTablePart)) break;
    parent.cache.laidOutWith = null;
    stale = parent;
  }
}

export function endLayout(box: RenderBox, constraints: Constraints): void {
  if (box.containsLayout) {
    box.firstBaseline = INDEFINITE;
    box.lastBaseline = INDEFINITE;
  }
  box.cache.laidOutWith = constraints;
}

/** https://drafts.csswg.org/css2/#propdef-vertical-align: an atomic inline's baseline, from its border box's top. */
export function atomicInlineBaseline(box: RenderBox): LayoutUnit {
  const usesLastLine = box.isBlockContainer;
  const source = box.style.baselineSource;
  const isLast = source === BaselineSource.Auto ? usesLastLine : source === BaselineSource.Last;
  let baseline = isLast ? box.lastBaseline : box.firstBaseline;
  if (usesLastLine && box.isScrollContainer && !box.hasNodeKind(NodeKind.Button)) baseline = INDEFINITE;
  if (baseline !== INDEFINITE) return baseline;
  return box.hasNodeKind(NodeKind.Button) ? box.contentTop + box.contentHeight : box.height + box.margin.bottom;
}
