import { DOMException } from "../../bindings/dom-exception";
import * as core from "../../host/core";

const MAX_REMEMBERED = 512;

const parsed = new Map<string, readonly core.Selector[]>();

/** https://dom.spec.whatwg.org/#scope-match-a-selectors-string. The test is good until the DOM next changes. */
export function selectorTest(text: string, scope: core.Node): (element: core.Element) => boolean {
  const selectors = parsed.get(text) ?? parse(text);
  const matcher = new core.SelectorMatcher(scope.document, scope.isElement() ? scope : undefined);
  const root = scope.document.hasAuthorShadows ? scope.root : null;
  if (root instanceof core.ShadowRoot) matcher.host = root.host;
  return (element) => matcher.matchesAny(selectors, element);
}

export function parseSelectors(text: string): core.Selector[] | null {
  return core.parseSelectorList(core.parseComponentValues(text), { namespaces: new Map(), parents: null });
}

function parse(text: string): readonly core.Selector[] {
  const selectors = parseSelectors(text)?.filter(({ pseudoElement }) => !pseudoElement);
  if (!selectors) throw new DOMException(`'${text}' is not a valid selector`, "SyntaxError");
  if (parsed.size >= MAX_REMEMBERED) parsed.clear();
  parsed.set(text, selectors);
  return selectors;
}
