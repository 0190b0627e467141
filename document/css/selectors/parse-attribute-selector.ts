import { asciiLowerCase, splitOnWhiteSpace } from "../syntax/ascii";
import { type ComponentValue, isDelim, isKeyword } from "../syntax/component-value";
import { type AttributeSelector, Simple } from "./selector";

/** Maps a sheet's prefixes to their namespaces; "" holds the default one. */
export type Namespaces = ReadonlyMap<string, string>;

export interface QualifiedName {
  /** "*" for any. */
  readonly name: string;
  /** Null for any, and undefined when there was no prefix. */
  readonly namespace: string | null | undefined;
  /** How many component values it took. */
  readonly length: number;
}

/** https://html.spec.whatwg.org/#case-sensitivity-of-selectors */
const CASELESS_ATTRIBUTES = new Set(
  splitOnWhiteSpace(`accept accept-charset align alink axis bgcolor charset checked clear codetype color compact declare
    defer dir direction disabled enctype face frame hreflang http-equiv lang language link media method multiple nohref
    noresize noshade nowrap readonly rel rev rules scope scrolling selected shape target text type valign valuetype vlink`),
);

/** https://drafts.csswg.org/selectors-4/#typedef-wq-name. Null also for a prefix that was never declared. */
export function parseQualifiedName(
  values: readonly ComponentValue[],
  at: number,
  namespaces: Namespaces,
): QualifiedName | null {
  const first = nameOf(values[at]);
  const bar = first === null ? at : at + 1;
  const local = isDelim(values[bar], "|") && !values[bar + 1]?.spaceBefore ? nameOf(values[bar + 1]) : null;
  if (local === null || (bar > at && values[bar].spaceBefore)) {
    return first === null ? null : { name: first, namespace: undefined, length: 1 };
  }
  const namespace = first === null ? "" : first === "*" ? null : namespaces.get(first);
  return namespace === undefined ? null : { name: local, namespace, length: bar + 2 - at };
}

function nameOf(value: ComponentValue | undefined): string | null {
  return value?.type === "ident" ? value.value : isDelim(value, "*") ? "*" : null;
}

/** https://drafts.csswg.org/selectors-4/#attribute-selectors */
export function parseAttributeSelector(
  values: readonly ComponentValue[],
  namespaces: Namespaces,
): AttributeSelector | null {
  const qualified = parseQualifiedName(values, 0, namespaces);
  if (!qualified || qualified.name === "*") return null;
  const { name, namespace = "" } = qualified;
  const lowerName = asciiLowerCase(name);
  const [first, ...rest] = values.slice(qualified.length);
  if (!first)
    return { kind: Simple.Attribute, name, lowerName, namespace, operator: "", value: "", ignoresCase: false };

  if (first.type !== "delim" || !"=~|^$*".includes(first.value)) return null;
  if (first.value !== "=" && (rest[0]?.spaceBefore || !isDelim(rest.shift(), "="))) return null;
  const [operand, flag, surplus] = rest;
  if (surplus || (operand?.type !== "ident" && operand?.type !== "string")) return null;
  if (flag && !isKeyword(flag, "i") && !isKeyword(flag, "s")) return null;
  const ignoresCase = flag ? isKeyword(flag, "i") : CASELESS_ATTRIBUTES.has(lowerName) && "html";
  return {
    kind: Simple.Attribute,
    name,
    lowerName,
    namespace,
    operator: first.value,
    value: operand.value,
    ignoresCase,
  };
}
