import { asciiLowerCase, splitOnWhiteSpace } from "../syntax/ascii";
import { type ComponentValue, type FunctionValue, isDelim, isKeyword, splitAt } from "../syntax/component-value";
import { parseAnPlusB } from "./an-plus-b";
import { type Namespaces, parseAttributeSelector, parseQualifiedName } from "./parse-attribute-selector";
import { NEVER, PSEUDO_CLASSES, type PseudoClass, parseFunctionalPseudoClass } from "./pseudo-classes";
import {
  type Combinator,
  type Compound,
  type NameSelector,
  PART,
  type Selector,
  Simple,
  type SimpleSelector,
  SLOTTED,
} from "./selector";

export interface SelectorContext {
  readonly namespaces: Namespaces;
  /** What `&` stands for: the selectors of the enclosing style rule. */
  readonly parents: readonly Selector[] | null;
  /** Inside `@scope`: what `:scope` stands for, and what no subject may be. */
  readonly scope?: { readonly roots: readonly Selector[]; readonly excluded: readonly Selector[] };
  /** For `@supports`, which is not fooled by what other selectors forgive. */
  readonly isStrict?: boolean;
}

const ID = 1 << 20;
const CLASS = 1 << 10;
const TYPE = 1;

/** Bounds the depth to which matching recurses. */
const MAX_COMPOUNDS = 256;

const LEGACY_PSEUDO_ELEMENTS = new Set(["before", "after", "first-line", "first-letter"]);
const PSEUDO_ELEMENTS = new Set([
  ...LEGACY_PSEUDO_ELEMENTS,
  ...splitOnWhiteSpace(`marker placeholder selection backdrop file-selector-button details-content cue target-text
    spelling-error grammar-error view-transition checkmark picker-icon`),
]);
const WEBKIT_PSEUDO_ELEMENTS = /^-webkit-(input-placeholder|file-upload-button|(slider|progress|meter|color-swatch)\b)/;
const FUNCTIONAL_PSEUDO_ELEMENTS = /^(part|slotted|cue|highlight|picker|view-transition-[a-z-]+)$/;
const PSEUDO_ELEMENT_ALIASES = new Map([
  ["-webkit-input-placeholder", "placeholder"],
  ["-webkit-file-upload-button", "file-selector-button"],
]);

const NTH_FUNCTION = /^nth-(last-)?(child|of-type)$/;
const OF_TYPE_PSEUDO_CLASSES = new Map([
  ["first-of-type", [false]],
  ["last-of-type", [true]],
  ["only-of-type", [false, true]],
]);

const ANCHOR: Compound = { simples: [{ kind: Simple.Anchor }], left: null, combinator: " " };

/** https://drafts.csswg.org/selectors-4/#parse-selector. One invalid selector spoils the list. */
export function parseSelectorList(values: readonly ComponentValue[], context: SelectorContext): Selector[] | null {
  return parseEach(values, (part) => new SelectorParser(part, context, false).parseInRule());
}

function parseEach(
  values: readonly ComponentValue[],
  parse: (part: ComponentValue[]) => Selector | null,
): Selector[] | null {
  const selectors = splitAt(values, ",").map(parse);
  return selectors.every((selector) => selector !== null) ? selectors : null;
}

function highestSpecificity(selectors: readonly Selector[]): number {
  return selectors.reduce((highest, selector) => Math.max(highest, selector.specificity), 0);
}

/** Each level of `:is(:is(a b) c) d` searches the ancestors again, which is exponential unless answers are kept. */
function multipliesWork(argument: readonly ComponentValue[], selectors: readonly Selector[]): boolean {
  return selectors.some(({ subject }) => subject.left) && argument.some(({ type }) => type === "function");
}

function hasNestingSelector(values: readonly ComponentValue[]): boolean {
  return values.some((value) => isDelim(value, "&") || (value.type === "function" && hasNestingSelector(value.values)));
}

function hasScopeSelector(values: readonly ComponentValue[]): boolean {
  return values.some((value, index) =>
    value.type === "function"
      ? hasScopeSelector(value.values)
      : isKeyword(value, "scope") && isDelim(values[index - 1], ":"),
  );
}

/** Reads one complex selector. Each method that can fail says so with null or false. */
class SelectorParser {
  private at = 0;
  private specificity = 0;
  private pseudoElement = "";
  private simples: SimpleSelector[] = [];
  private target: SimpleSelector[] | undefined;

  constructor(
    private readonly values: readonly ComponentValue[],
    private readonly context: SelectorContext,
    private readonly isInHas: boolean,
  ) {}

  /** https://drafts.csswg.org/css-nesting-1/#syntax: a nested selector is relative unless it says where `&` goes. */
  parseInRule(): Selector | null {
    const { parents, scope } = this.context;
    const isPlaced =
      !this.peekCombinator() &&
      (hasNestingSelector(this.values) || (scope !== undefined && hasScopeSelector(this.values)));
    if (parents && !isPlaced) this.addNestingSelector();
    const selector = this.parse(parents && !isPlaced ? { simples: this.simples, left: null, combinator: " " } : null);
    if (scope?.excluded.length) this.simples.push({ kind: Simple.Not, selectors: scope.excluded });
    return selector;
  }

  private parse(start: Compound | null): Selector | null {
    let subject = start;
    let count = 0;
    do {
      const combinator = this.peekCombinator();
      if (combinator) this.at++;
      if ((combinator && !subject) || this.pseudoElement || ++count > MAX_COMPOUNDS || !this.parseCompound())
        return null;
      subject = { simples: this.simples, left: subject, combinator: combinator ?? " " };
    } while (this.at < this.values.length);
    return {
      subject,
      specificity: this.specificity,
      pseudoElement: this.pseudoElement,
      target: this.target,
      isNested: this.context.parents !== null,
    };
  }

  private peekCombinator(): Combinator | null {
    const value = this.values[this.at];
    if (value?.type !== "delim") return null;
    return value.value === ">" || value.value === "+" || value.value === "~" ? value.value : null;
  }

  private parseCompound(): boolean {
    const start = this.at;
    this.simples = [];
    this.parseTypeSelector();
    while (this.at < this.values.length && !this.peekCombinator()) {
      if (this.at > start && this.values[this.at].spaceBefore) break;
      if (!this.parseSubclassSelector(this.values[this.at++])) return false;
    }
    if (this.simples.length > 1) this.simples.sort((a, b) => a.kind - b.kind);
    return this.at > start;
  }

  private parseTypeSelector(): void {
    const qualified = parseQualifiedName(this.values, this.at, this.context.namespaces);
    const uri = qualified?.namespace === undefined ? this.context.namespaces.get("") : qualified.namespace;
    if (typeof uri === "string") this.add({ kind: Simple.Namespace, uri }, 0);
    if (qualified && qualified.name !== "*") this.addName(Simple.Type, qualified.name, TYPE);
    this.at += qualified?.length ?? 0;
  }

  private parseSubclassSelector(value: ComponentValue): boolean {
    if (isDelim(value, ":")) return this.parsePseudo();
    if (this.pseudoElement) return false;
    if (isDelim(value, "&")) return this.addNestingSelector();
    if (value.type === "hash") return value.isIdentifier && this.addName(Simple.Id, value.value, ID);
    if (value.type === "block" && value.bracket === "[") {
      const attribute = parseAttributeSelector(value.values, this.context.namespaces);
      return attribute !== null && this.add(attribute, CLASS);
    }
    const name = isDelim(value, ".") ? this.takeAdjacent() : null;
    return name?.type === "ident" && this.addName(Simple.Class, name.value, CLASS);
  }

  private takeAdjacent(): ComponentValue | null {
    const value = this.values[this.at++];
    return value && !value.spaceBefore ? value : null;
  }

  private parsePseudo(): boolean {
    const value = this.takeAdjacent();
    if (!value) return false;
    if (isDelim(value, ":")) return this.parsePseudoElement(this.takeAdjacent());
    if (value.type === "ident" && LEGACY_PSEUDO_ELEMENTS.has(value.keyword)) return this.parsePseudoElement(value);
    if (this.pseudoElement && this.pseudoElement !== PART) return this.parsePseudoElementState(value);
    if (value.type === "function") return this.parseFunction(value);
    if (value.type !== "ident") return false;
    if (value.keyword === "host") return this.add({ kind: Simple.Host, selectors: [] }, CLASS);
    const roots = this.context.scope?.roots;
    if (value.keyword === "scope")
      return this.add(roots ? { kind: Simple.Is, selectors: roots } : { kind: Simple.Scope }, CLASS);
    const ends = OF_TYPE_PSEUDO_CLASSES.get(value.keyword);
    if (!ends) return this.addPseudoClass(PSEUDO_CLASSES.get(value.keyword));
    for (const fromEnd of ends) this.add({ kind: Simple.Nth, step: 0, offset: 1, fromEnd, among: "type" }, 0);
    return this.addSpecificity(CLASS);
  }

  private parsePseudoElement(value: ComponentValue | null): boolean {
    let name: string;
    if (value?.type === "function" && FUNCTIONAL_PSEUDO_ELEMENTS.test(value.name)) name = `${value.name}()`;
    else if (
      value?.type === "ident" &&
      (PSEUDO_ELEMENTS.has(value.keyword) ||
        (this.context.isStrict ? WEBKIT_PSEUDO_ELEMENTS : /^-(webkit|internal)-/).test(value.keyword))
    ) {
      name = PSEUDO_ELEMENT_ALIASES.get(value.keyword) ?? value.keyword;
    } else return false;
    const standsForElement = this.pseudoElement === PART || this.pseudoElement === SLOTTED;
    if (this.pseudoElement && !standsForElement && !(name === "marker" && /^(before|after)$/.test(this.pseudoElement)))
      return false;
    if (value.type === "function" && (name === PART || name === SLOTTED) && !this.parseTarget(value)) return false;
    this.pseudoElement = this.pseudoElement ? `${this.pseudoElement}::${name}` : name;
    return this.addSpecificity(TYPE);
  }

  private parseTarget({ name, values }: FunctionValue): boolean {
    if (name === "slotted") {
      const selector = this.parseCompoundArgument(values);
      this.target = [...(selector?.subject.simples ?? [])];
      return selector !== null && this.addSpecificity(selector.specificity);
    }
    const attribute = { name: "part", lowerName: "part", namespace: "", operator: "~", ignoresCase: false };
    this.target = values.flatMap((part) =>
      part.type === "ident" ? { kind: Simple.Attribute, ...attribute, value: part.value } : [],
    );
    return values.length > 0 && this.target.length === values.length;
  }

  private parseCompoundArgument(values: readonly ComponentValue[]): Selector | null {
    const selector = this.parseArgument(values, null);
    return selector?.subject.left ? null : selector;
  }

  /** The parts of controls have states of their own, and none of them holds at rest. */
  private parsePseudoElementState(value: ComponentValue): boolean {
    if (LEGACY_PSEUDO_ELEMENTS.has(this.pseudoElement) || this.pseudoElement === "marker") return false;
    return (value.type === "ident" || value.type === "function") && this.addPseudoClass(NEVER);
  }

  private parseFunction(value: FunctionValue): boolean {
    const { name, values } = value;
    if (name === "is" || name === "where" || name === "-webkit-any") {
      const parts = splitAt(values, ",");
      const selectors = parts.flatMap((part) => this.parseArgument(part, null) ?? []);
      if (this.context.isStrict && selectors.length < parts.length) return false;
      return this.add(
        { kind: Simple.Is, selectors, isShared: multipliesWork(values, selectors) },
        name === "where" ? 0 : highestSpecificity(selectors),
      );
    }
    if (name === "not" || (name === "has" && !this.isInHas)) {
      const selectors = parseEach(values, (part) => this.parseArgument(part, name === "has" ? ANCHOR : null));
      const kind = name === "has" ? Simple.Has : Simple.Not;
      return (
        selectors !== null &&
        this.add({ kind, selectors, isShared: multipliesWork(values, selectors) }, highestSpecificity(selectors))
      );
    }
    if (name === "host" || name === "host-context") {
      const selector = this.parseCompoundArgument(values);
      const kind = name === "host" ? Simple.Host : Simple.HostContext;
      return selector !== null && this.add({ kind, selectors: [selector] }, CLASS + selector.specificity);
    }
    return NTH_FUNCTION.test(name) ? this.parseNth(value) : this.addPseudoClass(parseFunctionalPseudoClass(value));
  }

  private parseArgument(values: readonly ComponentValue[], start: Compound | null): Selector | null {
    const selector = new SelectorParser(values, this.context, this.isInHas || start === ANCHOR).parse(start);
    return selector?.pseudoElement === "" ? selector : null;
  }

  private parseNth({ name, values }: FunctionValue): boolean {
    const ofType = name.endsWith("of-type");
    const of = ofType ? -1 : values.findIndex((value) => isKeyword(value, "of"));
    const position = parseAnPlusB(of < 0 ? values : values.slice(0, of));
    const filter = of < 0 ? [] : parseEach(values.slice(of + 1), (part) => this.parseArgument(part, null));
    if (!position || !filter) return false;
    const among = ofType ? "type" : of < 0 ? "all" : filter;
    this.addSpecificity(highestSpecificity(filter));
    return this.add({ kind: Simple.Nth, ...position, fromEnd: name.includes("last"), among }, CLASS);
  }

  private addNestingSelector(): true {
    const { parents } = this.context;
    if (!parents) return this.add({ kind: Simple.Scope }, 0);
    const selectors = parents.some(({ pseudoElement }) => pseudoElement)
      ? parents.filter(({ pseudoElement }) => !pseudoElement)
      : parents;
    return this.add(
      { kind: Simple.Is, selectors, isShared: selectors.some(({ isNested }) => isNested) },
      highestSpecificity(selectors),
    );
  }

  private addPseudoClass(pseudoClass: PseudoClass | undefined): boolean {
    return pseudoClass !== undefined && this.add({ kind: Simple.PseudoClass, pseudoClass }, CLASS);
  }

  private addName(kind: NameSelector["kind"], name: string, specificity: number): true {
    return this.add({ kind, name, lowerName: asciiLowerCase(name) }, specificity);
  }

  private add(simple: SimpleSelector, specificity: number): true {
    (this.target ?? this.simples).push(simple);
    return this.addSpecificity(specificity);
  }

  /** Each of the three counts stops at its maximum and never carries into the next. */
  private addSpecificity(addend: number): true {
    const sum = (unit: number): number =>
      Math.min((this.specificity & (1023 * unit)) + (addend & (1023 * unit)), 1023 * unit);
    this.specificity = sum(ID) | sum(CLASS) | sum(TYPE);
    return true;
  }
}
