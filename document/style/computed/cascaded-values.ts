import type { Declaration, DeclaredValue } from "../../css/properties/declarations";
import { type Flow, flowOf } from "../../css/properties/logical";
import type { Longhand } from "../../css/properties/longhands";
import type { VariableLookup } from "../../css/properties/substitution";

/** Declarations of one origin, layer and importance. */
export interface CascadedBlock {
  readonly declarations: readonly Declaration[];
  /** `revert` goes back to a lower one. */
  readonly origin: number;
  /** `revert-layer` goes back to before the first block with this. */
  readonly layer: number;
  readonly isImportant?: boolean;
}

/** A longhand, or the name of a custom property. */
type Target = Longhand | string;

interface Winner {
  readonly declaration: Declaration;
  readonly block: number;
}

export type CascadedValue = Exclude<DeclaredValue, { kind: "pending" }> | { readonly kind: "invalid" };

const UNSET: CascadedValue = { kind: "unset" };
const INVALID: CascadedValue = { kind: "invalid" };

export const HORIZONTAL_LTR = flowOf("horizontal-tb", "ltr");

/** https://drafts.csswg.org/css-cascade-5/#cascading: the declaration that wins for each property of one element. */
export class CascadedValues {
  readonly longhands = new Map<Longhand, Winner>();
  readonly customProperties = new Map<string, Winner>();
  private flow: Flow = HORIZONTAL_LTR;
  private hasLogical = false;

  /** The block with the lowest priority comes first. */
  constructor(private readonly blocks: readonly CascadedBlock[]) {
    this.collect();
  }

  /** Logical properties are taken as in left-to-right, horizontal text until this says otherwise. */
  setFlow(flow: Flow): void {
    if (flow === this.flow || !this.hasLogical) return;
    this.flow = flow;
    this.longhands.clear();
    this.collect();
  }

  /** With variables substituted, and any revert followed. */
  valueOf(target: Target, lookUp: VariableLookup): CascadedValue {
    let winner = typeof target === "string" ? this.customProperties.get(target) : this.longhands.get(target);
    while (winner) {
      const value = substituted(winner.declaration, lookUp);
      if (value.kind !== "revert" && value.kind !== "revert-layer") return value;
      winner = this.rollBack(target, this.blocks[winner.block], value.kind);
    }
    return UNSET;
  }

  private collect(): void {
    for (let block = this.blocks.length - 1; block >= 0; block--) {
      const { declarations } = this.blocks[block];
      for (let index = declarations.length - 1; index >= 0; index--) {
        const declaration = declarations[index];
        const target = this.targetOf(declaration);
        const winners: Map<Target, Winner> = typeof target === "string" ? this.customProperties : this.longhands;
        if (!winners.has(target)) winners.set(target, { declaration, block });
      }
    }
  }

  private targetOf({ name, property }: Declaration): Target {
    if (!property || !("physical" in property)) return property ?? name;
    this.hasLogical = true;
    return property.physical(this.flow);
  }

  /** https://drafts.csswg.org/css-cascade-5/#default */
  private rollBack(target: Target, from: CascadedBlock, kind: "revert" | "revert-layer"): Winner | undefined {
    const first = this.blocks.findIndex(
      ({ origin, layer }) => origin === from.origin && (kind === "revert" || layer === from.layer),
    );
    for (let block = first - 1; block >= 0; block--) {
      const declaration = this.blocks[block].declarations.findLast((each) => this.targetOf(each) === target);
      if (declaration) return { declaration, block };
    }
    return undefined;
  }
}

function substituted({ name, value }: Declaration, lookUp: VariableLookup): CascadedValue {
  if (value.kind !== "pending") return value;
  const result = value.template.resolve(lookUp)?.find((each) => each.name === name)?.value;
  return result && result.kind !== "pending" ? result : INVALID;
}
