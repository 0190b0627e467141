import { type ComponentValue, isKeyword, splitAt } from "../syntax/component-value";
import { parseDeclarations } from "../syntax/parse-declarations";
import type { RawRule } from "../syntax/parse-rules";
import { parseComponentValues } from "../syntax/parse-values";
import { parseFontFace } from "../values/font-face";
import { parseFeatureValues } from "../values/font-feature-values";
import { DeclarationBlock } from "./declaration-block";
import type { Descriptors, Keyframe, Rule } from "./rules";
import type { SheetSource } from "./sheet-source";

type Parser = (prelude: readonly ComponentValue[], contents: readonly RawRule[], source: SheetSource) => Rule | null;

const RESERVED_NAMES = /^(none|default|initial|inherit|unset|revert|revert-layer)$/;
const FIXED_COUNTER_STYLES = /^(decimal|disc|square|circle|disclosure-open|disclosure-closed)$/;

/** The at-rules that give a name to something for declarations to use. */
export const NAME_DEFINING_RULES: ReadonlyMap<string, Parser> = new Map([
  ["font-face", parseFontFaceRule],
  ["font-feature-values", parseFeatureValuesRule],
  ["keyframes", parseKeyframesRule],
  ["-webkit-keyframes", parseKeyframesRule],
  ["property", parsePropertyRule],
  ["counter-style", parseCounterStyleRule],
]);

function parseFontFaceRule(
  prelude: readonly ComponentValue[],
  contents: readonly RawRule[],
  source: SheetSource,
): Rule | null {
  const face = prelude.length === 0 ? parseFontFace(descriptorsOf(contents), source.baseUrl) : null;
  return face && { type: "font-face", face };
}

function parseFeatureValuesRule(prelude: readonly ComponentValue[], contents: readonly RawRule[]): Rule | null {
  const values = parseFeatureValues(prelude, contents);
  return values && { type: "font-feature-values", values };
}

/** https://drafts.csswg.org/css-animations-1/#keyframes */
function parseKeyframesRule(
  [name, surplus]: readonly ComponentValue[],
  contents: readonly RawRule[],
  source: SheetSource,
): Rule | null {
  if (surplus || !(name?.type === "string" || (name?.type === "ident" && !RESERVED_NAMES.test(name.keyword))))
    return null;
  const keyframes: Keyframe[] = [];
  for (const rule of contents) {
    if (rule.type !== "qualified") continue;
    const offsets = splitAt(parseComponentValues(rule.prelude), ",").map(keyframeOffsetOf);
    if (!offsets.every((offset) => offset >= 0 && offset <= 1)) continue;
    const run = rule.contents.find((content) => content.type === "declarations");
    keyframes.push({ offsets, block: new DeclarationBlock(source, run?.text ?? "", run?.offset) });
  }
  return { type: "keyframes", name: name.value, keyframes };
}

function keyframeOffsetOf([value, surplus]: readonly ComponentValue[]): number {
  if (surplus) return Number.NaN;
  if (value?.type === "percentage") return value.value / 100;
  return isKeyword(value, "from") ? 0 : isKeyword(value, "to") ? 1 : Number.NaN;
}

/** https://drafts.css-houdini.org/css-properties-values-api-1/#at-property-rule */
function parsePropertyRule([name, surplus]: readonly ComponentValue[], contents: readonly RawRule[]): Rule | null {
  const descriptors = descriptorsOf(contents);
  const syntax = descriptors.get("syntax")?.[0];
  const inheritance = descriptors.get("inherits")?.[0];
  const inherits = isKeyword(inheritance, "true");
  if (surplus || name?.type !== "ident" || !name.value.startsWith("--")) return null;
  if (syntax?.type !== "string" || (!inherits && !isKeyword(inheritance, "false"))) return null;
  const initialValue = descriptors.get("initial-value") ?? null;
  return { type: "property", property: { name: name.value, syntax: syntax.value, inherits, initialValue } };
}

/** https://drafts.csswg.org/css-counter-styles-3/#the-counter-style-rule */
function parseCounterStyleRule([name, surplus]: readonly ComponentValue[], contents: readonly RawRule[]): Rule | null {
  if (surplus || name?.type !== "ident" || RESERVED_NAMES.test(name.keyword) || FIXED_COUNTER_STYLES.test(name.keyword))
    return null;
  return { type: "counter-style", name: name.value, descriptors: descriptorsOf(contents) };
}

function descriptorsOf(contents: readonly RawRule[]): Descriptors {
  const declarations = contents.flatMap((run) => (run.type === "declarations" ? parseDeclarations(run.text) : []));
  return new Map(declarations.filter(({ important }) => !important).map(({ name, values }) => [name, values]));
}
