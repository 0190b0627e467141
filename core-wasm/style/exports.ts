import { inbox } from "../memory/inbox";
import { readGroup, StyleGroup } from "./generated/style-groups";
import { Style, styles } from "./style";

const groups = new Map<i32, StyleGroup>();

/** The inbox holds the values of the group's longhands, in the order of the table of properties. */
export function defineStyleGroup(id: i32, kind: i32): void {
  groups.set(id, readGroup(kind, inbox.reader()));
}

/** The inbox holds the id of a group of each kind. */
export function defineStyle(id: i32): void {
  const style = new Style();
  style.readGroups(inbox.reader(), groups);
  styles.set(id, style);
}

/** Frees the id. The group lives on while a style has it. */
export function releaseStyleGroup(id: i32): void {
  groups.delete(id);
}

/** Frees the id. The style lives on while a box has it. */
export function releaseStyle(id: i32): void {
  styles.delete(id);
}
