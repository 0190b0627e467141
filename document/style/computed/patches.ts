import type { Declaration } from "../../css/properties/declarations";
import { type Longhand, longhandNamed } from "../../css/properties/longhands";

/** One longhand of each group whose members no other value is computed from, and `adjustStyle` leaves alone. */
const INDEPENDENT_GROUPS = new Set(
  [
    "width",
    "margin-top",
    "top",
    "background-color",
    "border-top-color",
    "border-top-left-radius",
    "box-shadow",
    "transform",
    "opacity",
    "fill",
    "stop-color",
  ].map((name) => longhandNamed(name).group),
);

/** It depends on many of those groups, so a style that declares it takes no patch. */
const TRANSFORM_STYLE = longhandNamed("transform-style");
const MIN_WIDTH = longhandNamed("min-width");

/** A declaration that can be written over a finished style, with the same result as running the cascade again. */
export interface Patch extends Declaration {
  readonly property: Longhand;
  readonly value: Extract<Declaration["value"], { kind: "computed" | "initial" }>;
}

export function isPatch(declaration: Declaration): declaration is Patch {
  const { property, value } = declaration;
  if (!property || !("group" in property) || property === TRANSFORM_STYLE || property === MIN_WIDTH) return false;
  return (value.kind === "computed" || value.kind === "initial") && INDEPENDENT_GROUPS.has(property.group);
}

/** Whether a style that has this declaration could be wrong after a patch. */
export function resistsPatches({ property }: Declaration, isImportant: boolean): boolean {
  if (property === TRANSFORM_STYLE) return true;
  return isImportant && property !== undefined && (!("group" in property) || INDEPENDENT_GROUPS.has(property.group));
}
