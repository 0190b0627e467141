import { ATTRIBUTE_PREFIX } from "../../css/properties/attribute-references";
import { Variable } from "../../css/properties/substitution";
import type { ValueContext } from "../../css/values/value-context";
import type { CascadedValues } from "./cascaded-values";
import { computeRegistered, type Registration, type Registry } from "./registered-properties";
import { EMPTY_SCOPE, type ScopeInterner, type Variables } from "./variables";

/** How many custom properties of one element may wait on each other. */
const MAX_REFERENCE_CHAIN = 256;

export function variableIn(
  { inherited, own }: Variables,
  name: string,
  registration?: Registration,
): Variable | undefined {
  return (registration?.inherits === false ? own : inherited).get(name, registration?.initial);
}

/** Computes one element's custom properties, each when it is first needed. */
export class VariableResolver {
  private readonly resolved = new Map<string, Variable | undefined>();
  private readonly resolving: string[] = [];
  private readonly cyclic = new Set<string>();

  constructor(
    private readonly cascaded: CascadedValues,
    private readonly parent: Variables,
    private readonly registry: Registry,
    private readonly context: ValueContext,
    private readonly attributes: ReadonlyMap<string, string | null> | undefined,
  ) {}

  readonly lookUp = (name: string): Variable | undefined => {
    if (name.startsWith(ATTRIBUTE_PREFIX)) return this.attribute(name.slice(ATTRIBUTE_PREFIX.length));
    if (!this.cascaded.customProperties.has(name)) return this.unsetValue(name);
    if (this.resolved.has(name)) return this.resolved.get(name);
    // https://drafts.csswg.org/css-variables-1/#cycles
    const cycleStart = this.resolving.length < MAX_REFERENCE_CHAIN ? this.resolving.indexOf(name) : 0;
    if (cycleStart >= 0) {
      for (const member of this.resolving.slice(cycleStart)) this.cyclic.add(member);
      return undefined;
    }
    this.resolving.push(name);
    const variable = this.compute(name);
    this.resolving.pop();
    this.resolved.set(name, variable);
    return variable;
  };

  /** A declaration that changes nothing is left out, so that a rule for `*` does not make a scope on every element. */
  finish(interner: ScopeInterner): Variables {
    const [inherited, own] = [new Map<string, Variable | undefined>(), new Map<string, Variable | undefined>()];
    for (const name of this.cascaded.customProperties.keys()) {
      const variable = this.lookUp(name);
      if (variable?.text === this.unsetValue(name)?.text) continue;
      (this.registry.get(name)?.inherits === false ? own : inherited).set(name, variable);
    }
    return { inherited: interner.extend(this.parent.inherited, inherited), own: interner.extend(EMPTY_SCOPE, own) };
  }

  private attribute(name: string): Variable | undefined {
    const value = this.attributes?.get(name);
    return typeof value === "string" ? new Variable([{ type: "string", value, spaceBefore: false }]) : undefined;
  }

  private unsetValue(name: string): Variable | undefined {
    const registration = this.registry.get(name);
    return registration?.inherits === false ? registration.initial : variableIn(this.parent, name, registration);
  }

  private compute(name: string): Variable | undefined {
    const registration = this.registry.get(name);
    const value = this.cascaded.valueOf(name, this.lookUp);
    const whenInvalid = registration?.syntax ? this.unsetValue(name) : undefined;
    if (value.kind === "invalid" || this.cyclic.has(name)) return whenInvalid;
    if (value.kind === "initial") return registration?.initial;
    if (value.kind === "inherit") return variableIn(this.parent, name, registration);
    if (value.kind !== "computed") return this.unsetValue(name);
    const variable = value.value as Variable;
    return registration ? (computeRegistered(registration, variable, this.context) ?? whenInvalid) : variable;
  }
}
