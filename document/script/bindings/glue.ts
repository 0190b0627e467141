/** The rows that build/generators/web-idl.generator.ts makes of the Web IDL. Types name a conversion; "" is none. */

export interface InterfaceGlue {
  parent?: string;
  includes?: string[];
  constants?: Record<string, number>;
  operations?: Record<string, OperationGlue>;
  attributes?: Record<string, AttributeGlue>;
  /** The types of event that have an `on…` property. */
  handlers?: string[];
  eventMembers?: EventMember[];
  iterable?: "values" | "pairs";
  /** The attribute that `toString` gives. */
  stringifier?: string;
}

export interface OperationGlue {
  readonly required: number;
  readonly types: readonly string[];
  readonly variadic?: 1;
  /** `[CEReactions]` */
  readonly reacts?: 1;
}

export interface AttributeGlue {
  readonly type?: string;
  readonly reacts?: 1;
  readonly replaceable?: 1;
  readonly forwardsTo?: string;
  readonly reflection?: Reflection;
}

export interface Reflection {
  /** As the IDL spells it. */
  readonly type: string;
  readonly attribute: string;
  /** What follows `Reflect` in the extended attribute's name, such as "URL". */
  readonly limit?: string;
  readonly fallback?: number;
}

export type EventMember = readonly [name: string, type: string, fallback: unknown];
