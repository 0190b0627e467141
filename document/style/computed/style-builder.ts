import type { ComputedValues } from "../../css/generated/computed-values";
import { GROUPS, type Group, type Longhand, type LonghandName, longhandNamed } from "../../css/properties/longhands";
import { type ComputedStyle, StyleValues } from "./computed-style";
import { type GroupInterner, INITIAL_GROUPS, type StyleGroup } from "./style-group";

/** A style in the making. It copies a group when that first changes. */
export class StyleBuilder extends StyleValues {
  private readonly edits = new Array<unknown[] | undefined>(GROUPS.length).fill(undefined);

  private constructor(
    private readonly interner: GroupInterner,
    private readonly groups: StyleGroup[],
  ) {
    super();
  }

  /** With the parent's inherited groups, and the initial others. */
  static childOf(parent: ComputedStyle | null, interner: GroupInterner): StyleBuilder {
    return new StyleBuilder(
      interner,
      INITIAL_GROUPS.map((group, index) => (parent && group.kind.isInherited ? parent.groups[index] : group)),
    );
  }

  static copyOf(style: ComputedStyle, interner: GroupInterner): StyleBuilder {
    return new StyleBuilder(interner, style.groups.slice());
  }

  read({ group, slot }: Longhand): unknown {
    return (this.edits[group.index] ?? this.groups[group.index].values)[slot];
  }

  write(longhand: Longhand, value: unknown): void {
    if (this.read(longhand) === value) return;
    const { index } = longhand.group;
    const values = this.edits[index] ?? this.groups[index].values.slice();
    values[longhand.slot] = value;
    this.edits[index] = values;
  }

  set<Name extends LonghandName>(name: Name, value: ComputedValues[Name]): void {
    this.write(longhandNamed(name), value);
  }

  /** The group as it stands now. */
  group(kind: Group): StyleGroup {
    const edited = this.edits[kind.index];
    if (edited) this.groups[kind.index] = this.interner.intern(kind, edited);
    this.edits[kind.index] = undefined;
    return this.groups[kind.index];
  }

  finish(): readonly StyleGroup[] {
    for (let index = 0; index < GROUPS.length; index++) if (this.edits[index]) this.group(GROUPS[index]);
    return this.groups;
  }
}
