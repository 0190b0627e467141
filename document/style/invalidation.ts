import { VALIDITY } from "../css/selectors/pseudo-classes";
import { splitOnWhiteSpace } from "../css/syntax/ascii";
import { closest, inputTypeOf, optionsOf, radioGroupOf } from "../dom/control-state";
import type { DocumentObserver } from "../dom/document";
import { Dependency, type Element, ElementState, PseudoElement } from "../dom/element";
import { Dirty, type Node, ShadowRoot } from "../dom/node";
import type { RuleSet } from "./rule-set/rule-set";
import { Reach, type Trait } from "./rule-set/selector-reach";

/** Attributes that give descendants a state or a presentational hint. */
const INHERITED_ATTRIBUTES = new Set(
  splitOnWhiteSpace("lang dir disabled contenteditable cellpadding border bordercolor rules link"),
);

/** Marks the elements whose styles a mutation may have changed, and as few others as the selectors allow. */
export class StyleInvalidator implements DocumentObserver {
  constructor(private readonly ruleSetsFor: (element: Element) => readonly RuleSet[]) {}

  nodeInserted(node: Node, parent: Node): void {
    if (node.isElement()) node.markStyleDirty(Dirty.SubtreeStyle);
    if (isOfPage(parent)) this.childrenChanged(parent, node, node.previousElementSibling, node.nextElementSibling);
  }

  nodeRemoved(node: Node, parent: Node, nextSibling: Node | null): void {
    if (!isOfPage(parent)) return;
    const last = nextSibling ? nextSibling.previousSibling : parent.lastChild;
    this.childrenChanged(
      parent,
      node,
      orSibling(last, "previousElementSibling"),
      orSibling(nextSibling, "nextElementSibling"),
    );
  }

  dataChanged(node: Node): void {
    if (node.parent && isOfPage(node.parent)) this.childrenChanged(node.parent, node, null, null);
  }

  attributeChanged(element: Element, name: string, oldValue: string | null): void {
    if (element.partName !== null) element.markStyleDirty(Dirty.Style);
    if (!isOfPage(element)) return;
    const traits: Trait[] = [name];
    if (name === "id") traits.push(`#${oldValue ?? ""}`, `#${element.id}`);
    if (name === "class") {
      const old = new Set(splitOnWhiteSpace(oldValue ?? ""));
      for (const name of new Set(element.classes)) if (!old.delete(name)) traits.push(`.${name}`);
      for (const name of old) traits.push(`.${name}`);
    }
    // Any attribute may be a presentational hint, or be read by attr().
    this.invalidate(
      element,
      Reach.Self | (INHERITED_ATTRIBUTES.has(name) ? Reach.Descendants : 0) | this.reachOf(element, traits),
    );
    if (/^(input|option|select|textarea)$/.test(element.htmlName) && name !== "class" && name !== "style")
      this.invalidateGroup(element);
  }

  stateChanged(element: Element, state: ElementState): void {
    if (isOfPage(element))
      this.invalidate(element, this.reachOf(element, [state]) | (state === ElementState.BrokenImage ? Reach.Self : 0));
  }

  controlChanged(control: Element, name: string): void {
    this.attributeChanged(control, name, null);
  }

  private reachOf(element: Element, traits: readonly Trait[]): Reach {
    let reach = Reach.None;
    for (const rules of this.ruleSetsFor(element)) for (const trait of traits) reach |= rules.reach.of(trait);
    return reach;
  }

  /** One control's state can be another's: that of its radio group or its select, and the validity of its form. */
  private invalidateGroup(control: Element): void {
    const select = control.htmlName === "option" ? closest(control, "select") : null;
    const group = select
      ? [select, ...optionsOf(select)]
      : inputTypeOf(control) === "radio"
        ? radioGroupOf(control)
        : [];
    const reach = this.reachOf(control, ["checked"]);
    for (const other of group) this.invalidate(other, Reach.Self | reach);
    const validity = this.reachOf(control, [VALIDITY]);
    for (let form = control.parentElement; form && validity; form = form.parentElement) {
      if (form.htmlName === "form" || form.htmlName === "fieldset") this.invalidate(form, validity);
    }
  }

  /** The parts of these controls show what is in them. */
  private contentChanged(parent: Element): void {
    const control = /^(option|optgroup)$/.test(parent.htmlName) ? closest(parent, "select") : parent;
    if (control?.htmlName === "select")
      this.invalidate(control, Reach.Descendants | this.reachOf(control, ["checked"]));
    else if (control?.shadowRoot?.isBuiltIn) this.invalidate(control, Reach.Self | this.reachOf(control, ["value"]));
  }

  private invalidate(element: Element, reach: Reach): void {
    if (reach & Reach.Descendants) element.markStyleDirty(Dirty.SubtreeStyle);
    else if (reach & Reach.Self) element.markStyleDirty(Dirty.Style);
    if (reach & Reach.LaterSiblings) markSiblings(element.nextElementSibling, "nextElementSibling");
    if (reach & Reach.EarlierSiblings) markSiblings(element.previousElementSibling, "previousElementSibling");
    if (reach & Reach.Anchors) markAnchors(element.parentElement);
  }

  private childrenChanged(parent: Node, child: Node, previous: Element | null, next: Element | null): void {
    const { dependencies } = parent;
    if (parent.isElement()) {
      if (dependencies & Dependency.Emptiness) this.invalidateStructure(parent);
      if (parent.getAttribute("dir") === "auto") parent.markStyleDirty(Dirty.SubtreeStyle);
      this.contentChanged(parent);
    }
    if (!child.isElement()) return;
    if (dependencies & Dependency.EarlierSiblings) markSiblings(next, "nextElementSibling");
    if (dependencies & Dependency.LaterSiblings) markSiblings(previous, "previousElementSibling");
    if (dependencies & Dependency.FirstOrLastChild && !(previous && next)) {
      const end = previous ?? next;
      if (end) this.invalidateStructure(end);
    }
    if (parent.isElement() && this.ruleSetsFor(parent).some((rules) => rules.reach.usesHas)) markAnchors(parent);
  }

  /** For a pseudo-class that may stand anywhere in a selector. */
  private invalidateStructure(element: Element): void {
    const siblingsLook = (element.parent?.dependencies ?? 0) & Dependency.EarlierSiblings;
    this.invalidate(element, Reach.Descendants | Reach.Anchors | (siblingsLook ? Reach.LaterSiblings : 0));
  }
}

/** Selectors cannot see the parts of controls, nor generated content. */
function isOfPage(node: Node): boolean {
  if (node instanceof ShadowRoot) return !node.isBuiltIn;
  return !node.isElement() || (node.partName === null && !(node instanceof PseudoElement));
}

type Direction = "previousElementSibling" | "nextElementSibling";

function orSibling(node: Node | null, direction: Direction): Element | null {
  return !node || node.isElement() ? node : node[direction];
}

function markSiblings(first: Element | null, direction: Direction): void {
  for (let sibling = first; sibling; sibling = sibling[direction]) sibling.markStyleDirty(Dirty.SubtreeStyle);
}

/** Marks each element from here up whose `:has()` may now answer otherwise, and what may depend on that answer. */
function markAnchors(first: Element | null): void {
  for (let ancestor = first; ancestor; ancestor = ancestor.parentElement) {
    if (ancestor.dependencies & (Dependency.Descendants | Dependency.RelationsOfChildren))
      ancestor.markStyleDirty(Dirty.SubtreeStyle);
    if (
      ancestor.dependencies & Dependency.Descendants &&
      (ancestor.parent?.dependencies ?? 0) & Dependency.EarlierSiblings
    ) {
      markSiblings(ancestor.nextElementSibling, "nextElementSibling");
    }
  }
}
