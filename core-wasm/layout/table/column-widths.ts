import { clampUnit, LayoutUnit } from "../../geometry/layout-unit";
import { ColumnMeasure } from "./column-measures";
import { shareOut, sumOf } from "./share-out";

/** Each gives more columns the width that they prefer. */
enum Guess {
  MinContent,
  Percentages,
  Lengths,
  MaxContent,
}

/** https://drafts.csswg.org/css-tables-3/#width-distribution-algorithm */
export function distributeAutomatically(
  columns: ColumnMeasure[],
  width: LayoutUnit,
  growsConstrained: bool,
): LayoutUnit[] {
  let widths = guessWidths(columns, Guess.MinContent, width);
  for (let guess = Guess.Percentages; guess <= Guess.MaxContent && sumOf(widths) < width; guess++) {
    const next = guessWidths(columns, guess, width);
    if (sumOf(next) > width) {
      const growth: f64[] = [];
      for (let i = 0; i < columns.length; i++) growth.push(next[i] - widths[i]);
      shareOut(width - sumOf(widths), growth, widths);
    } else {
      widths = next;
    }
  }
  const excess = width - sumOf(widths);
  if (excess > 0) distributeExcess(columns, excess, widths, growsConstrained);
  return widths;
}

function guessWidths(columns: ColumnMeasure[], guess: Guess, tableWidth: LayoutUnit): LayoutUnit[] {
  const widths: LayoutUnit[] = [];
  for (let i = 0; i < columns.length; i++) {
    const column = columns[i];
    if (column.percent > 0) widths.push(guess >= Guess.Percentages ? percentageWidth(column, tableWidth) : column.min);
    else widths.push(guess >= (column.isConstrained ? Guess.Lengths : Guess.MaxContent) ? column.max : column.min);
  }
  return widths;
}

function percentageWidth(column: ColumnMeasure, tableWidth: LayoutUnit): LayoutUnit {
  return max(column.min, clampUnit((<f64>tableWidth * column.percent) / 100) + column.percentEdges);
}

/** https://drafts.csswg.org/css-tables-3/#distributing-width-to-columns */
function distributeExcess(
  columns: ColumnMeasure[],
  excess: LayoutUnit,
  widths: LayoutUnit[],
  growsConstrained: bool,
): void {
  if (shareOut(excess, weigh(columns, autoContentWeight), widths)) return;
  if (shareOut(excess, weigh(columns, autoWeight), widths)) return;
  if (growsConstrained && shareOut(excess, weigh(columns, lengthWeight), widths)) return;
  if (shareOut(excess, weigh(columns, percentageWeight), widths)) return;
  if (growsConstrained) shareOut(excess, weigh(columns, equalWeight), widths);
}

/** https://drafts.csswg.org/css2/#fixed-table-layout: lengths first, then percentages, then the rest in equal parts. */
export function distributeFixed(columns: ColumnMeasure[], width: LayoutUnit): LayoutUnit[] {
  const widths = columns.map<LayoutUnit>((column: ColumnMeasure): LayoutUnit => <LayoutUnit>lengthWeight(column));
  const percentages: f64[] = [];
  let wanted: f64 = 0;
  for (let i = 0; i < columns.length; i++) {
    percentages.push(columns[i].percent > 0 ? percentageWidth(columns[i], width) : 0);
    wanted += percentages[i];
  }
  shareOut(max(0, min(clampUnit(wanted), width - sumOf(widths))), percentages, widths);

  const excess = width - sumOf(widths);
  if (excess > 0) distributeExcess(columns, excess, widths, true);
  return widths;
}

function weigh(columns: ColumnMeasure[], weightOf: (column: ColumnMeasure) => f64): f64[] {
  const weights: f64[] = [];
  for (let i = 0; i < columns.length; i++) weights.push(weightOf(columns[i]));
  return weights;
}

function autoContentWeight(column: ColumnMeasure): f64 {
  return column.hasWidth ? 0 : column.max;
}

function autoWeight(column: ColumnMeasure): f64 {
  return column.isUsed && !column.hasWidth ? 1 : 0;
}

function lengthWeight(column: ColumnMeasure): f64 {
  return column.isConstrained && column.percent === 0 ? column.max : 0;
}

function percentageWeight(column: ColumnMeasure): f64 {
  return column.percent;
}

function equalWeight(column: ColumnMeasure): f64 {
  return column.isUsed ? 1 : 0;
}
