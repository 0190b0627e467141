import type { GeneratedFiles } from "../generate";
import { groupsSource, keywordsSource, recordsSource } from "./style/core";
import { computedValuesSource, initialValuesSource } from "./style/document";

/** Turns the table of CSS properties into the style records. */
export function generate(): GeneratedFiles {
  return {
    "core-wasm/style/generated/keywords.ts": keywordsSource(),
    "core-wasm/style/generated/records.ts": recordsSource(),
    "core-wasm/style/generated/style-groups.ts": groupsSource(),
    "document/css/generated/computed-values.ts": computedValuesSource(),
    "document/css/generated/initial-values.ts": initialValuesSource(),
  };
}
