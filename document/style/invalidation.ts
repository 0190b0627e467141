import { VALIDITY } from "../css/selectors/pseudo-classes";
import { splitOnWhiteSpace } from "../css/syntax/ascii";
import { closest, inputTypeOf, optionsOf, radioGroupOf } from "../dom/control-state";
import type { DocumentObserver } from "../dom/document";
import { Dependency, type Element, ElementState, PseudoElement } from "../dom/element";
import { styledElementsBelow } from "../dom/flat-tree";
import { Dirty, type Node, ShadowRoot } from "../dom/node";
import type { RelationAnswers } from "./relation-answers";
import type { RuleSet } from "./rule-set/rule-set";
import { Extent, Reach, type Trait, traitsOf } from "./rule-set/selector-reach";

/** Attributes that give descendants a state or a presentational hint. */
const INHERITED_ATTRIBUTES = new Set(
  splitOnWhiteSpace("lang dir disabled contenteditable cellpadding border bordercolor rules link"),
);

const CONTROL = /^(input|option|select|textarea)$/;

/** Marks the elements whose styles a mutation may have changed, and as few others as the selectors allow. */
export class StyleInvalidator implements DocumentObserver {
  constructor(
    private readonly ruleSetsFor: (element: Element) => readonly RuleSet[],
    private readonly relations: RelationAnswers,
  ) {}

  /** Before styles are resolved. */
  flush(): void {
    for (const anchor of this.relations.takeChanged()) this.structureChanged(anchor);
  }

  nodeInserted(node: Node, parent: Node): void {
    if (node.isElement()) node.markStyleDirty(Dirty.SubtreeStyle);
    this.childrenChanged(parent, node, node.previousSibling, node.nextSibling);
  }

  nodeRemoved(node: Node, parent: Node, nextSibling: Node | null): void {
    this.childrenChanged(parent, node, nextSibling ? nextSibling.previousSibling : parent.lastChild, nextSibling);
  }

  dataChanged(node: Node): void {
    if (node.parent) this.childrenChanged(node.parent, node, null, null);
  }

  attributeChanged(element: Element, name: string, oldValue: string | null): void {
    // Any attribute may be a presentational hint, or be read by attr().
    element.markStyleDirty(
      name === "style" ? Dirty.Values : INHERITED_ATTRIBUTES.has(name) ? Dirty.SubtreeStyle : Dirty.Style,
    );
    if (!canBeSeen(element)) return;
    const traits: Trait[] = [name];
    if (name === "id") traits.push(`#${oldValue ?? ""}`, `#${element.id}`);
    if (name === "class") {
      const old = new Set(splitOnWhiteSpace(oldValue ?? ""));
      for (const name of new Set(element.classes)) if (!old.delete(name)) traits.push(`.${name}`);
      for (const name of old) traits.push(`.${name}`);
    }
    this.traitsChanged(element, traits);
    if (name === "class" || name === "style") return;
    if (CONTROL.test(element.htmlName) || name === "disabled")
      this.groupChanged(element, name === "name" || name === "type");
  }

  controlChanged(control: Element, name: string): void {
    this.attributeChanged(control, name, null);
  }

  stateChanged(element: Element, state: ElementState): void {
    if (!canBeSeen(element)) return;
    if (state === ElementState.BrokenImage) element.markStyleDirty(Dirty.Style);
    this.traitsChanged(element, [state]);
  }

  private traitsChanged(element: Element, traits: readonly Trait[]): void {
    const extent = new Extent();
    for (const rules of this.ruleSetsFor(element))
      for (const trait of traits) rules.reach.extend(extent, element, trait);
    this.invalidate(element, extent);
  }

  /** For a pseudo-class that may stand anywhere in a selector. */
  private structureChanged(element: Element): void {
    const dependencies = element.parent?.dependencies ?? 0;
    const later = dependencies & Dependency.EarlierSiblings ? Reach.LaterSiblings : Reach.None;
    const earlier = dependencies & Dependency.LaterSiblings ? Reach.EarlierSiblings : Reach.None;
    this.invalidate(element, Extent.of(Reach.Descendants | Reach.Anchors | later | earlier));
  }

  private invalidate(element: Element, { reach, descendants }: Extent): void {
    if (reach & Reach.Self) element.markStyleDirty(Dirty.Style);
    if (reach & Reach.Descendants) markDescendants(element, descendants);
    if (reach & Reach.LaterSiblings) markSiblings(element.nextElementSibling, "nextElementSibling");
    if (reach & Reach.EarlierSiblings) markSiblings(element.previousElementSibling, "previousElementSibling");
    if (reach & Reach.Anchors && element.parent) this.relations.doubt(element.parent);
  }

  /** One control's state can be another's: that of its radio group or its select, and the validity of its form. */
  private groupChanged(control: Element, mayHaveLeftGroup: boolean): void {
    const select = control.htmlName === "select" ? control : closest(control, "select");
    const isRadio = inputTypeOf(control) === "radio";
    const radios = mayHaveLeftGroup ? radiosIn(control.root) : isRadio ? radioGroupOf(control) : [];
    for (const other of select ? [select, ...optionsOf(select)] : radios) this.checkednessChanged(other);
    this.validityChanged(control);
  }

  private checkednessChanged(control: Element): void {
    control.markStyleDirty(Dirty.Style);
    this.traitsChanged(control, ["checked"]);
  }

  private validityChanged(inside: Element): void {
    for (let form: Element | null = inside; form; form = form.parentElement) {
      if (form.htmlName === "form" || form.htmlName === "fieldset") this.traitsChanged(form, [VALIDITY]);
    }
  }

  private childrenChanged(parent: Node, child: Node, previous: Node | null, next: Node | null): void {
    // A tree outside the document is styled afresh when it joins.
    if (!canBeSeen(parent) || parent.root.isElement()) return;
    const { dependencies } = parent;
    if (parent.isElement()) this.contentChanged(parent, child);
    if (!child.isElement()) return;
    if (dependencies & (Dependency.EarlierSiblings | Dependency.LaterSiblings | Dependency.FirstOrLastChild)) {
      const [before, after] = [orSibling(previous, "previousElementSibling"), orSibling(next, "nextElementSibling")];
      if (dependencies & Dependency.EarlierSiblings) markSiblings(after, "nextElementSibling");
      if (dependencies & Dependency.LaterSiblings) markSiblings(before, "previousElementSibling");
      const end = before && after ? null : (before ?? after);
      if (end && dependencies & Dependency.FirstOrLastChild) this.structureChanged(end);
    }
    this.relations.doubt(parent);
  }

  private contentChanged(parent: Element, child: Node): void {
    if (parent.dependencies & Dependency.Emptiness) this.structureChanged(parent);
    // The parts of a control show what is in it.
    if (parent.shadowRoot?.isBuiltIn) parent.markStyleDirty(Dirty.Style);
    for (let above: Element | null = parent; above; above = above.parentElement) {
      if (above.htmlName === "select") this.groupChanged(above, false);
      else if (above.htmlName === "textarea") this.controlChanged(above, "value");
      else if (above.htmlName === "bdi" || above.getAttribute("dir") === "auto")
        above.markStyleDirty(Dirty.SubtreeStyle);
    }
    const controls = child.isElement()
      ? [child, ...child.descendantElements()].filter(({ htmlName }) => CONTROL.test(htmlName))
      : [];
    if (controls.length > 0) this.validityChanged(parent);
    if (controls.some((control) => inputTypeOf(control) === "radio"))
      for (const radio of radiosIn(parent.root)) this.checkednessChanged(radio);
  }
}

/** Selectors cannot see the parts of controls, nor generated content. */
function canBeSeen(node: Node): boolean {
  if (node instanceof ShadowRoot) return !node.isBuiltIn;
  return !node.isElement() || (node.partName === null && !(node instanceof PseudoElement));
}

function radiosIn(root: Node): Element[] {
  return [...root.descendantElements()].filter((element) => inputTypeOf(element) === "radio");
}

function markDescendants(root: Element, wanted: Extent["descendants"]): void {
  if (!wanted || root.dirty & Dirty.SubtreeStyle) {
    root.markStyleDirty(Dirty.SubtreeStyle);
    return;
  }
  for (const element of styledElementsBelow(root)) {
    if (traitsOf(element).some((trait) => wanted.some((traits) => traits.has(trait))))
      element.markStyleDirty(Dirty.Style);
  }
}

type Direction = "previousElementSibling" | "nextElementSibling";

function orSibling(node: Node | null, direction: Direction): Element | null {
  return !node || node.isElement() ? node : node[direction];
}

function markSiblings(first: Element | null, direction: Direction): void {
  for (let sibling = first; sibling; sibling = sibling[direction]) sibling.markStyleDirty(Dirty.SubtreeStyle);
}
