import { type ComponentValue, isKeyword } from "../syntax/component-value";

/** Kleene's logic, in an order that makes `and` the minimum and `or` the maximum. */
export enum Truth {
  False,
  Unknown,
  True,
}

/** Judges a function, or a `( )` block that holds no condition of its own. */
export type Test = (value: ComponentValue & { readonly values: readonly ComponentValue[] }) => Truth;

export function truthOf(holds: boolean): Truth {
  return holds ? Truth.True : Truth.False;
}

/**
 * The `not`, `and` and `or` that `@media`, `@supports` and `@container` share. Null for bad syntax.
 * https://drafts.csswg.org/mediaqueries-4/#evaluating
 */
export function evaluateCondition(values: readonly ComponentValue[], test: Test): Truth | null {
  if (isKeyword(values[0], "not")) {
    const operand = values.length === 2 ? evaluateOperand(values[1], test) : null;
    return operand === null ? null : Truth.True - operand;
  }
  if (values.length % 2 === 0) return null;
  const operator = isKeyword(values[1], "or") ? "or" : "and";
  let result = evaluateOperand(values[0], test);
  for (let i = 1; i < values.length && result !== null; i += 2) {
    const operand = isKeyword(values[i], operator) ? evaluateOperand(values[i + 1], test) : null;
    result = operand === null ? null : operator === "or" ? Math.max(result, operand) : Math.min(result, operand);
  }
  return result;
}

function evaluateOperand(value: ComponentValue, test: Test): Truth | null {
  if (value.type === "function") return test(value);
  if (value.type !== "block" || value.bracket !== "(") return null;
  return evaluateCondition(value.values, test) ?? test(value);
}
