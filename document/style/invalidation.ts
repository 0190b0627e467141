import { splitOnWhiteSpace } from "../css/syntax/ascii";
import type { DocumentObserver } from "../dom/document";
import { Dependency, type Element, type ElementState } from "../dom/element";
import { Dirty, type Node } from "../dom/node";
import type { RuleSet } from "./rule-set/rule-set";
import { Reach, type Trait } from "./rule-set/selector-reach";

/** Attributes that give descendants a state or a presentational hint. */
const INHERITED_ATTRIBUTES = new Set(
  splitOnWhiteSpace("lang dir disabled contenteditable cellpadding border bordercolor rules link"),
);

/** Attributes that change the state of other controls in the same form: radio groups, options and validity. */
const GROUP_ATTRIBUTES = new Set(["checked", "selected", "name"]);

/** Marks the elements whose styles a mutation may have changed, and as few others as the selectors allow. */
export class StyleInvalidator implements DocumentObserver {
  constructor(private readonly ruleSets: () => readonly RuleSet[]) {}

  nodeInserted(node: Node, parent: Node): void {
    if (node.isElement()) node.markStyleDirty(Dirty.SubtreeStyle);
    this.childrenChanged(parent, node, node.previousElementSibling, node.nextElementSibling);
  }

  nodeRemoved(node: Node, parent: Node, nextSibling: Node | null): void {
    const last = nextSibling ? nextSibling.previousSibling : parent.lastChild;
    this.childrenChanged(
      parent,
      node,
      orSibling(last, "previousElementSibling"),
      orSibling(nextSibling, "nextElementSibling"),
    );
  }

  dataChanged(node: Node): void {
    if (node.parent) this.childrenChanged(node.parent, node, null, null);
  }

  attributeChanged(element: Element, name: string, oldValue: string | null): void {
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
      Reach.Self | (INHERITED_ATTRIBUTES.has(name) ? Reach.Descendants : 0) | this.reachOf(traits),
    );
    if (GROUP_ATTRIBUTES.has(name) && /^(input|option)$/.test(element.htmlName)) this.invalidateGroup(element);
  }

  stateChanged(element: Element, state: ElementState): void {
    this.invalidate(element, this.reachOf([state]));
  }

  private reachOf(traits: readonly Trait[]): Reach {
    let reach = Reach.None;
    for (const rules of this.ruleSets()) for (const trait of traits) reach |= rules.reach.of(trait);
    return reach;
  }

  private invalidateGroup(control: Element): void {
    const reach = Reach.Self | this.reachOf(["checked"]);
    const root = control.htmlName === "option" ? (control.parent?.parent ?? control) : control.document;
    for (const other of root.descendantElements()) {
      if (other.htmlName === control.htmlName && other.getAttribute("type") === control.getAttribute("type"))
        this.invalidate(other, reach);
    }
  }

  private invalidate(element: Element, reach: Reach): void {
    if (reach & Reach.Descendants) element.markStyleDirty(Dirty.SubtreeStyle);
    else if (reach & Reach.Self) element.markStyleDirty(Dirty.Style);
    if (reach & Reach.LaterSiblings) markSiblings(element.nextElementSibling, "nextElementSibling");
    if (reach & Reach.EarlierSiblings) markSiblings(element.previousElementSibling, "previousElementSibling");
    if (reach & Reach.Anchors) markAnchors(element.parentElement);
  }

  private childrenChanged(parent: Node, child: Node, previous: Element | null, next: Element | null): void {
    if (!parent.isElement()) return;
    const { dependencies } = parent;
    if (dependencies & Dependency.Emptiness) this.invalidateStructure(parent);
    if (parent.getAttribute("dir") === "auto") parent.markStyleDirty(Dirty.SubtreeStyle);
    if (!child.isElement()) return;
    if (dependencies & Dependency.EarlierSiblings) markSiblings(next, "nextElementSibling");
    if (dependencies & Dependency.LaterSiblings) markSiblings(previous, "previousElementSibling");
    if (dependencies & Dependency.FirstOrLastChild && !(previous && next)) {
      const end = previous ?? next;
      if (end) this.invalidateStructure(end);
    }
    if (this.ruleSets().some((rules) => rules.reach.usesHas)) markAnchors(parent);
  }

  /** For a pseudo-class that may stand anywhere in a selector. */
  private invalidateStructure(element: Element): void {
    const siblingsLook = (element.parentElement?.dependencies ?? 0) & Dependency.EarlierSiblings;
    this.invalidate(element, Reach.Descendants | Reach.Anchors | (siblingsLook ? Reach.LaterSiblings : 0));
  }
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
      (ancestor.parentElement?.dependencies ?? 0) & Dependency.EarlierSiblings
    ) {
      markSiblings(ancestor.nextElementSibling, "nextElementSibling");
    }
  }
}
