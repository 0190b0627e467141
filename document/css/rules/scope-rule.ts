import { parseSelectorList, type SelectorContext } from "../selectors/parse-selectors";
import { type Selector, Simple } from "../selectors/selector";
import { type ComponentValue, isKeyword } from "../syntax/component-value";

/**
 * https://drafts.csswg.org/css-cascade-6/#scope-atrule, as nesting that adds no specificity. Gives the context of the
 * rules inside, or null if the prelude is invalid or names no root. Proximity plays no part in the cascade.
 */
export function parseScopePrelude(
  [start, to, end, surplus]: readonly ComponentValue[],
  outer: SelectorContext,
): SelectorContext | null {
  const selectorsIn = (value: ComponentValue | undefined, context: SelectorContext): Selector[] | null =>
    value?.type === "block" && value.bracket === "(" ? parseSelectorList(value.values, context) : null;
  const roots = selectorsIn(start, outer)?.map((root) => ({ ...root, specificity: 0 }));
  if (!roots || surplus || (to && !isKeyword(to, "to"))) return null;
  const within = { ...outer, parents: roots, scope: { roots, excluded: [] } };
  const limits = to ? selectorsIn(end, within) : [];
  if (!limits) return null;
  const excluded = [...(outer.scope?.excluded ?? []), ...limits, ...limits.map(anythingBelow)];
  return { ...within, scope: { roots, excluded } };
}

function anythingBelow(selector: Selector): Selector {
  const left = { simples: [{ kind: Simple.Is as const, selectors: [selector] }], left: null, combinator: " " as const };
  return { ...selector, subject: { simples: [], left, combinator: " " } };
}
