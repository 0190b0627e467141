import { clampUnit, LayoutUnit } from "../../geometry/layout-unit";
import { BaselineGroups } from "../alignment/baseline-groups";
import { FlexItem } from "./flex-item";

export class FlexLine {
  readonly items: FlexItem[] = [];
  /** The items' margin boxes before they flex, and the gaps between them. */
  hypotheticalSize: LayoutUnit = 0;
  crossSize: LayoutUnit = 0;
  readonly baselines: BaselineGroups = new BaselineGroups();

  constructor(readonly gap: LayoutUnit) {}

  get gapTotal(): LayoutUnit {
    return clampUnit(<f64>this.gap * (this.items.length - 1));
  }

  sizeWith(item: FlexItem): LayoutUnit {
    const gap = this.items.length > 0 ? this.gap : 0;
    return clampUnit(<f64>this.hypotheticalSize + gap + item.hypotheticalSize + item.mainMargins);
  }

  add(item: FlexItem): void {
    this.hypotheticalSize = this.sizeWith(item);
    this.items.push(item);
  }
}

/** https://drafts.csswg.org/css-flexbox-1/#algo-line-break. No line is empty. */
export function collectIntoLines(items: FlexItem[], gap: LayoutUnit, limit: LayoutUnit): FlexLine[] {
  const lines: FlexLine[] = [];
  for (let i = 0; i < items.length; i++) {
    if (i === 0 || lines[lines.length - 1].sizeWith(items[i]) > limit) lines.push(new FlexLine(gap));
    lines[lines.length - 1].add(items[i]);
  }
  return lines;
}

export function longestLineSize(lines: FlexLine[]): LayoutUnit {
  let longest: LayoutUnit = 0;
  for (let i = 0; i < lines.length; i++) longest = max(longest, lines[i].hypotheticalSize);
  return longest;
}

export function totalCrossSize(lines: FlexLine[], gap: LayoutUnit): LayoutUnit {
  let total = <f64>gap * max(0, lines.length - 1);
  for (let i = 0; i < lines.length; i++) total += lines[i].crossSize;
  return clampUnit(total);
}
