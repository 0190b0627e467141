import type { Element } from "../../dom/element";
import { parseInteger } from "../../dom/microsyntaxes";
import type { Node } from "../../dom/node";
import type { ComputedStyle } from "../computed/computed-style";

interface Counter {
  value: number;
  readonly isReversed: boolean;
  /** It ends where this node does. */
  readonly scope: Node;
  readonly creator: Element;
  /** How many elements with style containment were around its creator. */
  readonly containment: number;
}

export const LIST_ITEM = "list-item";

export function isListItem(style: ComputedStyle): boolean {
  return style.get("display").endsWith("list-item");
}

export function isList(element: Element): boolean {
  return element.htmlName === "ol" || element.htmlName === "ul" || element.htmlName === "menu";
}

/** https://drafts.csswg.org/css-lists-3/#creating-counters: the counters in scope, during a walk in tree order. */
export class Counters {
  containment = 0;
  private readonly stacks = new Map<string, Counter[]>();
  private readonly namesByScope = new Map<Node, string[]>();

  /** Applies an element's resets, then its increments, then its sets. */
  enter(element: Element, style: ComputedStyle): void {
    const resets = style.get("counter-reset");
    const increments = style.get("counter-increment");
    if (isList(element) && !resets.some(({ name }) => name === LIST_ITEM)) this.startList(element);
    for (const { name, value } of resets) this.create(name, element, value);
    for (const { name, value } of increments) add(this.changeable(name, element), value);
    if (isListItem(style)) {
      const counter = this.changeable(LIST_ITEM, element);
      if (!increments.some(({ name }) => name === LIST_ITEM)) add(counter, counter.isReversed ? -1 : 1);
      if (element.htmlName === "li") counter.value = parseInteger(element.getAttribute("value")) ?? counter.value;
    }
    for (const { name, value } of style.get("counter-set")) this.changeable(name, element).value = value;
  }

  leave(node: Node): void {
    for (const name of this.namesByScope.get(node) ?? []) {
      const stack = this.stacks.get(name);
      while (stack?.at(-1)?.scope === node) stack.pop();
    }
    this.namesByScope.delete(node);
  }

  /** Outermost first, and never empty. */
  valuesOf(name: string): number[] {
    const stack = this.stacks.get(name);
    return stack?.length ? stack.map(({ value }) => value) : [0];
  }

  /** https://html.spec.whatwg.org/#concept-ol-start */
  private startList(list: Element): void {
    const isReversed = list.htmlName === "ol" && list.hasAttribute("reversed");
    const written = list.htmlName === "ol" ? parseInteger(list.getAttribute("start")) : null;
    const start = written ?? (isReversed ? countItems(list) : 1);
    this.create(LIST_ITEM, list, start + (isReversed ? 1 : -1), isReversed, list);
  }

  private changeable(name: string, element: Element): Counter {
    const innermost = this.stacks.get(name)?.at(-1);
    return innermost?.containment === this.containment ? innermost : this.create(name, element, 0);
  }

  /** Later siblings see it too, unless they inherit a counter of that name from their parent. */
  private create(name: string, creator: Element, value: number, isReversed = false, ownScope?: Node): Counter {
    const stack = this.stacks.get(name) ?? [];
    this.stacks.set(name, stack);
    const parent = creator.flatParent ?? creator;
    if (stack.at(-1)?.creator.flatParent === parent) stack.pop();
    const scope = ownScope ?? (stack.at(-1)?.containment === this.containment ? creator : parent);
    const counter = { value, isReversed, scope, creator, containment: this.containment };
    stack.push(counter);
    const names = this.namesByScope.get(scope) ?? [];
    if (!names.includes(name)) this.namesByScope.set(scope, [...names, name]);
    return counter;
  }
}

/** As in Chromium, a step that would leave the range of 32 bits is not taken. */
function add(counter: Counter, step: number): void {
  const sum = counter.value + step;
  if (sum === (sum | 0)) counter.value = sum;
}

function countItems(parent: Element): number {
  let count = 0;
  for (const child of parent.childElements()) {
    if (child.style && isListItem(child.style)) count++;
    if (child.style && !isList(child)) count += countItems(child);
  }
  return count;
}
