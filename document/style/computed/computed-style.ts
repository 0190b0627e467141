import type { ComputedValues } from "../../css/generated/computed-values";
import { type Longhand, type LonghandName, longhandNamed } from "../../css/properties/longhands";
import type { StyleGroup } from "./style-group";
import type { Variables } from "./variables";

/** Whatever has a value for each longhand: a finished style, or one being built. */
export abstract class StyleValues {
  abstract read(longhand: Longhand): unknown;

  get<Name extends LonghandName>(name: Name): ComputedValues[Name] {
    return this.read(longhandNamed(name)) as ComputedValues[Name];
  }
}

/** In CSS pixels. Immutable and interned: equal styles of one page are the same object. */
export class ComputedStyle extends StyleValues {
  constructor(
    readonly id: number,
    readonly groups: readonly StyleGroup[],
    readonly variables: Variables,
    /** Equal for styles whose children compute alike, unless those say `inherit`. */
    readonly heritageId: number,
  ) {
    super();
  }

  isMadeOf(groups: readonly StyleGroup[], { inherited, own }: Variables): boolean {
    return (
      inherited === this.variables.inherited &&
      own === this.variables.own &&
      groups.every((group, index) => group === this.groups[index])
    );
  }

  read({ group, slot }: Longhand): unknown {
    return this.groups[group.index].values[slot];
  }
}
