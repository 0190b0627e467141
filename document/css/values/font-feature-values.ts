import { ALTERNATE_FEATURES, type FeatureValuesRule } from "../../text/font-face-rule";
import { FONT_SYNTAXES } from "../properties/syntaxes/font";
import type { ComponentValue } from "../syntax/component-value";
import { parseDeclarations } from "../syntax/parse-declarations";
import type { RawRule } from "../syntax/parse-rules";
import { integerFrom } from "./numeric";
import { StandaloneContext } from "./standalone";
import { parseWhole } from "./value-stream";

/** https://drafts.csswg.org/css-fonts-4/#font-feature-values */
export function parseFeatureValues(
  prelude: readonly ComponentValue[],
  blocks: readonly RawRule[],
): FeatureValuesRule | null {
  const context = new StandaloneContext();
  const families = parseWhole(FONT_SYNTAXES.fontFamily, prelude, context);
  if (!families || families.some(({ isGeneric }) => isGeneric)) return null;
  const values: Record<string, readonly number[]> = {};
  for (const block of blocks) {
    if (block.type !== "at" || !ALTERNATE_FEATURES.includes(block.name)) continue;
    for (const declaration of block.contents?.flatMap((run) =>
      run.type === "declarations" ? parseDeclarations(run.text) : [],
    ) ?? []) {
      const indices = parseWhole((stream) => stream.many(integerFrom(0)), declaration.values, context);
      if (indices) values[`${block.name}(${declaration.name})`] = indices;
    }
  }
  return { families: families.map(({ name }) => name.toLowerCase()), values };
}
