import type { FeatureValuesRule, FontFaceRule } from "../../text/font-face-rule";
import type { ContainerQuery } from "../conditions/container-query";
import type { Selector } from "../selectors/selector";
import type { ComponentValue } from "../syntax/component-value";
import type { DeclarationBlock } from "./declaration-block";

/** A sheet's rules, with nesting unfolded and `@supports` already decided. */
export type Rule =
  | StyleRule
  | { readonly type: "media"; readonly media: readonly ComponentValue[]; readonly rules: readonly Rule[] }
  | { readonly type: "container"; readonly queries: readonly ContainerQuery[]; readonly rules: readonly Rule[] }
  | { readonly type: "layer"; readonly path: LayerPath; readonly rules: readonly Rule[] }
  | { readonly type: "font-face"; readonly face: FontFaceRule }
  | { readonly type: "font-feature-values"; readonly values: FeatureValuesRule }
  | { readonly type: "keyframes"; readonly name: string; readonly keyframes: readonly Keyframe[] }
  | { readonly type: "property"; readonly property: PropertyRule }
  | { readonly type: "counter-style"; readonly name: string; readonly descriptors: Descriptors }
  | ImportRule;

export interface StyleRule {
  readonly type: "style";
  readonly selectors: readonly Selector[];
  /** Given where reading `selectors` would have to parse them. */
  readonly selectorText?: string;
  readonly block: DeclarationBlock;
}

/** `a.b` is ["a", "b"], and an anonymous layer has no names. */
export type LayerPath = readonly string[];

export type Descriptors = Map<string, readonly ComponentValue[]>;

/** Its media and its layer are rules around it. */
export interface ImportRule {
  readonly type: "import";
  readonly url: string;
  /** Empty until the sheet has loaded. */
  rules: readonly Rule[];
}

export interface Keyframe {
  /** From 0 to 1. */
  readonly offsets: readonly number[];
  readonly block: DeclarationBlock;
}

export interface PropertyRule {
  readonly name: string;
  readonly syntax: string;
  readonly inherits: boolean;
  readonly initialValue: readonly ComponentValue[] | null;
}

export interface StyleSheet {
  readonly rules: readonly Rule[];
  readonly imports: readonly ImportRule[];
}
