import type { Variable } from "../../css/properties/substitution";

/** Undefined is the guaranteed-invalid value. */
export type VariableValues = ReadonlyMap<string, Variable | undefined>;

/** Custom properties, as changes to an outer scope. Immutable and interned. */
export class VariableScope {
  constructor(
    readonly id: number,
    readonly outer: VariableScope | null,
    private readonly changes: VariableValues,
  ) {}

  /** `fallback` is for a name that no scope has. */
  get(name: string, fallback?: Variable): Variable | undefined {
    for (let scope: VariableScope | null = this; scope; scope = scope.outer) {
      const variable = scope.changes.get(name);
      if (variable || scope.changes.has(name)) return variable;
    }
    return fallback;
  }
}

export const EMPTY_SCOPE = new VariableScope(0, null, new Map());

export interface Variables {
  readonly inherited: VariableScope;
  /** Those that are registered as not inheriting. */
  readonly own: VariableScope;
}

export const NO_VARIABLES: Variables = { inherited: EMPTY_SCOPE, own: EMPTY_SCOPE };

export class ScopeInterner {
  private readonly scopes = new Map<string, VariableScope>();
  private nextId = 1;

  extend(outer: VariableScope, changes: VariableValues): VariableScope {
    if (changes.size === 0) return outer;
    let key = `${outer.id}`;
    for (const [name, variable] of changes) key += variable ? `\0${name}\0:${variable.text}` : `\0${name}\0`;
    let scope = this.scopes.get(key);
    if (!scope) {
      scope = new VariableScope(this.nextId++, outer, changes);
      this.scopes.set(key, scope);
    }
    return scope;
  }

  keepOnly(used: Iterable<VariableScope>): void {
    const live = new Set(used);
    for (const scope of live) if (scope.outer) live.add(scope.outer);
    for (const [key, scope] of this.scopes) if (!live.has(scope)) this.scopes.delete(key);
  }
}
