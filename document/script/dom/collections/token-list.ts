import { splitOnWhiteSpace } from "../../../css/syntax/ascii";
import { DOMException } from "../../bindings/dom-exception";
import { IndexedList, itemsOf } from "../../bindings/exotic-objects";
import { expose } from "../../bindings/interfaces";
import { sameObject } from "../../bindings/same-object";
import type * as core from "../../host/core";
import { setAttribute } from "../tree/attributes";

const OWNER = Symbol("owner");
const SUPPORTED_RELATIONS = ["stylesheet", "preload", "modulepreload"];

/** https://dom.spec.whatwg.org/#interface-domtokenlist */
export class DOMTokenList extends IndexedList<string> {
  readonly [OWNER]: readonly [core.Element, string];

  constructor(element: core.Element, attribute: string) {
    let [text, tokens]: [string | null, string[]] = [null, []];
    super(() => {
      const current = element.getAttribute(attribute);
      if (current !== text) [text, tokens] = [current, [...new Set(splitOnWhiteSpace(current ?? ""))]];
      return tokens;
    });
    this[OWNER] = [element, attribute];
  }

  get value(): string {
    const [element, attribute] = this[OWNER];
    return element.getAttribute(attribute) ?? "";
  }
  set value(value: string) {
    setAttribute(...this[OWNER], value);
  }

  contains(token: string): boolean {
    return itemsOf(this).includes(token);
  }
  add(...tokens: string[]): void {
    update(this, [...itemsOf(this), ...tokens.map(valid)]);
  }
  remove(...tokens: string[]): void {
    tokens.forEach(valid);
    update(
      this,
      itemsOf(this).filter((token) => !tokens.includes(token)),
    );
  }
  toggle(token: string, force?: boolean): boolean {
    const tokens = itemsOf(this);
    const isThere = tokens.includes(valid(token));
    const wanted = force ?? !isThere;
    if (wanted !== isThere) update(this, wanted ? [...tokens, token] : tokens.filter((other) => other !== token));
    return wanted;
  }
  replace(token: string, replacement: string): boolean {
    const tokens = itemsOf(this);
    valid(replacement);
    if (!tokens.includes(valid(token))) return false;
    update(
      this,
      tokens.map((other) => (other === token ? replacement : other)),
    );
    return true;
  }
  supports(token: string): boolean {
    const [{ htmlName }, attribute] = this[OWNER];
    if (attribute !== "rel") throw new TypeError(`The ${attribute} attribute has no list of supported tokens`);
    return htmlName === "link" && SUPPORTED_RELATIONS.includes(token.toLowerCase());
  }
}

function valid(token: string): string {
  if (token === "") throw new DOMException("A token cannot be empty", "SyntaxError");
  if (/[\t\n\f\r ]/.test(token))
    throw new DOMException(`The token "${token}" has white space`, "InvalidCharacterError");
  return token;
}

/** https://dom.spec.whatwg.org/#concept-dtl-update */
function update(list: DOMTokenList, tokens: readonly string[]): void {
  const [element, attribute] = list[OWNER];
  if (tokens.length > 0 || element.hasAttribute(attribute))
    setAttribute(element, attribute, [...new Set(tokens)].join(" "));
}

const listsOf = sameObject<core.Element, Record<string, DOMTokenList>>(() => ({}));

export function tokenListOf(element: core.Element, attribute: string): DOMTokenList {
  const lists = listsOf(element);
  lists[attribute] ??= new DOMTokenList(element, attribute);
  return lists[attribute];
}

expose({ DOMTokenList });
