import { type ComponentValue, type FunctionValue, isDelim, isKeyword, splitAt } from "../syntax/component-value";
import { parseComponentValues } from "../syntax/parse-values";
import { serialize } from "../syntax/serialize";
import { ATTRIBUTE_PREFIX, attributeNamesIn, castAttribute, isAttributeReference } from "./attribute-references";

/** https://drafts.csswg.org/css-values-5/#long-substitution, in component values at any depth. */
export const MAX_SUBSTITUTED_VALUES = 16_384;
const MAX_SUBSTITUTED_DEPTH = 128;
const CHARACTERS_IN_A_VALUE = 256;

/** The computed value of a custom property. Two with the same text are equal. */
export class Variable {
  readonly size: number;
  readonly depth: number;
  private serialized: string | undefined;

  constructor(readonly values: readonly ComponentValue[]) {
    this.size = sizeOf(values);
    this.depth = depthOf(values);
  }

  get text(): string {
    this.serialized ??= serialize(this.values);
    return this.serialized;
  }
}

export type VariableLookup = (name: string) => Variable | undefined;

function sizeOf(values: readonly ComponentValue[]): number {
  return values.reduce((size, value) => size + 1 + ("values" in value ? sizeOf(value.values) : surplusOf(value)), 0);
}

/** A long token counts as several. */
function surplusOf(token: ComponentValue): number {
  const text = "text" in token ? token.text : "value" in token ? token.value : "";
  return Math.floor(text.length / CHARACTERS_IN_A_VALUE);
}

function depthOf(values: readonly ComponentValue[]): number {
  return values.reduce((depth, value) => ("values" in value ? Math.max(depth, 1 + depthOf(value.values)) : depth), 0);
}

type Reference = FunctionValue & { readonly name: "var" | "env" | "attr" };

function isReference(value: ComponentValue): value is Reference {
  return value.type === "function" && (value.name === "var" || value.name === "env" || value.name === "attr");
}

export function hasReferences(values: readonly ComponentValue[]): boolean {
  return values.some((value) => isReference(value) || ("values" in value && hasReferences(value.values)));
}

function mentionsInherit(values: readonly ComponentValue[]): boolean {
  return values.some((value) => isKeyword(value, "inherit") || ("values" in value && mentionsInherit(value.values)));
}

export function isCustomPropertyName(name: string): boolean {
  return name.length > 2 && name.startsWith("--");
}

/** https://drafts.csswg.org/css-syntax-3/#typedef-declaration-value, in which each reference is well formed. */
export function isValidTemplate(values: readonly ComponentValue[], isTopLevel = true): boolean {
  return values.every((value) => {
    if (value.type === "bad" || (isTopLevel && (isDelim(value, "!") || isDelim(value, ";")))) return false;
    if (!isReference(value)) return !("values" in value) || isValidTemplate(value.values, false);
    const [head] = splitAt(value.values, ",");
    const [name, surplus] = head;
    const isNamed = name?.type === "ident" && !surplus && (value.name === "env" || isCustomPropertyName(name.value));
    return (value.name === "attr" ? isAttributeReference(head) : isNamed) && isValidTemplate(fallbackOf(value) ?? []);
  });
}

function fallbackOf({ values }: Reference): readonly ComponentValue[] | undefined {
  const comma = values.findIndex((value) => isDelim(value, ","));
  return comma < 0 ? undefined : values.slice(comma + 1);
}

/** https://drafts.csswg.org/css-env-1/#safe-area-insets: the screen is a plain rectangle. */
const NO_INSET = new Variable(parseComponentValues("0px"));

/** The values that one substitution found, in the order in which it looked for them. */
type Findings = readonly (readonly [name: string, variable: Variable | undefined])[];

const CACHED_RESULTS = 8;

/** A value with `var()`, `env()` or `attr()` in it. It remembers what it last became, since most elements see the same variables. */
export class Template<Result> {
  /** Those that `attr()` names in it. */
  readonly attributeNames: readonly string[];
  /** Whether a fallback could make it `inherit`. */
  readonly mayInherit: boolean;
  private readonly results: { findings: Findings; result: Result | undefined }[] = [];

  constructor(
    readonly values: readonly ComponentValue[],
    private readonly interpret: (values: readonly ComponentValue[]) => Result | undefined,
  ) {
    this.attributeNames = attributeNamesIn(values);
    this.mayInherit = this.attributeNames.length > 0 || mentionsInherit(values);
  }

  /** Undefined if it is invalid at computed-value time. */
  resolve(lookUp: VariableLookup): Result | undefined {
    for (const { findings, result } of this.results) {
      if (findings.every(([name, variable]) => lookUp(name)?.text === variable?.text)) return result;
    }
    const substitution = new Substitution(lookUp);
    const values = substitution.apply(this.values, 0);
    const result = values && this.interpret(values);
    if (this.results.unshift({ findings: substitution.findings, result }) > CACHED_RESULTS) this.results.pop();
    return result;
  }
}

/** https://drafts.csswg.org/css-variables-2/#using-variables */
class Substitution {
  readonly findings: [string, Variable | undefined][] = [];
  private room = MAX_SUBSTITUTED_VALUES;

  constructor(private readonly lookUp: VariableLookup) {}

  apply(values: readonly ComponentValue[], depth: number): ComponentValue[] | undefined {
    const result: ComponentValue[] = [];
    let isValid = true;
    // It goes on after a failure, so that every cycle through this value is found.
    for (const value of values) {
      const replaced = this.replace(value, depth);
      if (!replaced) isValid = false;
      else
        replaced.forEach(
          (each, index) => void result.push(index > 0 ? each : { ...each, spaceBefore: value.spaceBefore }),
        );
    }
    return isValid ? result : undefined;
  }

  private replace(value: ComponentValue, depth: number): readonly ComponentValue[] | undefined {
    if (!("values" in value)) return [value];
    if (isReference(value)) return this.follow(value, depth);
    const values = this.apply(value.values, depth + 1);
    return values && [{ ...value, values }];
  }

  private follow(reference: Reference, depth: number): readonly ComponentValue[] | undefined {
    const variable = this.valueOf(reference);
    if (!variable) {
      const fallback = fallbackOf(reference);
      return fallback && this.apply(fallback, depth);
    }
    this.room -= variable.size;
    return this.room >= 0 && depth + variable.depth <= MAX_SUBSTITUTED_DEPTH ? variable.values : undefined;
  }

  private valueOf({ name: kind, values }: Reference): Variable | undefined {
    const name = values[0].type === "ident" ? values[0].value : "";
    if (kind === "env") return /^safe-area-(max-)?inset-(top|right|bottom|left)$/.test(name) ? NO_INSET : undefined;
    const key = kind === "attr" ? ATTRIBUTE_PREFIX + name : name;
    const variable = this.lookUp(key);
    this.findings.push([key, variable]);
    if (kind === "var") return variable;
    const cast = castAttribute(variable?.values[0], values);
    return cast && new Variable(cast);
  }
}
