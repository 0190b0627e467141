import type { ContainerQuery } from "../../css/conditions/container-query";
import { ancestorSlotsOf } from "../../css/selectors/ancestor-filter";
import { type Name, requiredNames } from "../../css/selectors/required-names";
import { type Selector, Simple } from "../../css/selectors/selector";
import { asciiLowerCase } from "../../css/syntax/ascii";
import type { Element } from "../../dom/element";
import type { CascadeEntry } from "../matched-rules";

export interface ActiveRule extends CascadeEntry {
  /** Order of appearance. */
  readonly order: number;
  /** Of each `@container` around the rule, one query must match. */
  readonly containerQueries: readonly (readonly ContainerQuery[])[];
}

/** One selector of a rule. */
export class IndexedSelector {
  private slots: readonly number[] | null = null;

  constructor(
    readonly selector: Selector,
    readonly rule: ActiveRule,
  ) {}

  get ancestorSlots(): readonly number[] {
    this.slots ??= ancestorSlotsOf(this.selector.subject);
    return this.slots;
  }
}

type Bucket = readonly IndexedSelector[];

/** Files each selector under a name that its subject must have, so that an element meets few that cannot match. */
export class RuleIndex {
  private readonly buckets: Record<Name["kind"], Map<string, IndexedSelector[]>> = {
    [Simple.Id]: new Map(),
    [Simple.Class]: new Map(),
    [Simple.Type]: new Map(),
    [Simple.Attribute]: new Map(),
  };
  private readonly universal: IndexedSelector[] = [];

  constructor(private readonly isQuirky: boolean) {}

  add(selector: Selector, rule: ActiveRule): void {
    const indexed = new IndexedSelector(selector, rule);
    const keys = requiredNames(selector.subject);
    if (!keys) this.universal.push(indexed);
    for (const { kind, name, lowerName } of keys ?? []) {
      const key = kind <= Simple.Class && !this.isQuirky ? name : lowerName;
      const bucket = this.buckets[kind].get(key);
      if (bucket) bucket.push(indexed);
      else this.buckets[kind].set(key, [indexed]);
    }
  }

  /** Visits the selectors that may match. One may come more than once. */
  visitCandidates(element: Element, visit: (bucket: Bucket) => void): void {
    visit(this.universal);
    this.visitBucket(Simple.Type, element.localName, !element.htmlName, visit);
    if (element.id) this.visitBucket(Simple.Id, element.id, this.isQuirky, visit);
    for (const name of element.classes) this.visitBucket(Simple.Class, name, this.isQuirky, visit);
    for (const { name } of element.attributes) this.visitBucket(Simple.Attribute, name, !element.htmlName, visit);
  }

  private visitBucket(kind: Name["kind"], name: string, foldsCase: boolean, visit: (bucket: Bucket) => void): void {
    const bucket = this.buckets[kind].get(foldsCase ? asciiLowerCase(name) : name);
    if (bucket) visit(bucket);
  }
}
