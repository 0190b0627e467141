import { clampUnit, LayoutUnit } from "../../geometry/layout-unit";

/** Adds `amount` to the sizes in proportion to the weights, losing none of it. Returns false when all weights are zero. */
export function shareOut(amount: LayoutUnit, weights: f64[], sizes: LayoutUnit[], first: i32 = 0): bool {
  let total: f64 = 0;
  for (let i = 0; i < weights.length; i++) total += weights[i];
  if (total <= 0) return false;

  let weightSoFar: f64 = 0;
  let given: LayoutUnit = 0;
  for (let i = 0; i < weights.length; i++) {
    weightSoFar += weights[i];
    const due = <LayoutUnit>Math.round((<f64>amount * weightSoFar) / total);
    sizes[first + i] += due - given;
    given = due;
  }
  return true;
}

export function sumOf(sizes: LayoutUnit[], start: i32 = 0, end: i32 = sizes.length): LayoutUnit {
  let sum: f64 = 0;
  for (let i = start; i < end; i++) sum += sizes[i];
  return clampUnit(sum);
}

export function sameUnits(a: LayoutUnit[], b: LayoutUnit[]): bool {
  return a.length === b.length && memory.compare(a.dataStart, b.dataStart, a.length * sizeof<LayoutUnit>()) === 0;
}
