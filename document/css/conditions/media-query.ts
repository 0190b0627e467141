import { type ComponentValue, isKeyword, splitAt } from "../syntax/component-value";
import { evaluateCondition, type Test, Truth, truthOf } from "./condition";
import { evaluateFeature, type Feature, sizeFeature, type Viewport } from "./features";

const RESERVED_TYPES = new Set(["only", "not", "and", "or", "layer"]);

/** What a desktop browser with no preferences set answers. */
const FIXED_FEATURES = new Map<string, Feature>(
  Object.entries<Feature>({
    color: { type: "number", value: 8 },
    "color-index": { type: "number", value: 0 },
    monochrome: { type: "number", value: 0 },
    grid: { type: "number", value: 0 },
    "-webkit-transform-3d": { type: "number", value: 1 },
    "color-gamut": ["srgb", "p3", "rec2020"],
    "dynamic-range": ["standard", "high"],
    "display-mode": ["browser", "fullscreen", "standalone", "minimal-ui", "picture-in-picture"],
    update: ["fast", "slow", "none"],
    hover: ["hover", "none"],
    "any-hover": ["hover", "none"],
    pointer: ["fine", "coarse", "none"],
    "any-pointer": ["fine", "coarse", "none"],
    "overflow-block": ["scroll", "none", "paged"],
    "overflow-inline": ["scroll", "none"],
    "forced-colors": ["none", "active"],
    "prefers-color-scheme": ["light", "dark"],
    "prefers-contrast": ["no-preference", "less", "more", "custom"],
    "prefers-reduced-motion": ["no-preference", "reduce"],
    "prefers-reduced-transparency": ["no-preference", "reduce"],
  }),
);

/** https://drafts.csswg.org/mediaqueries-4/#mq-list. An empty list matches, and a malformed query does not. */
export function matchesMedia(list: readonly ComponentValue[], viewport: Viewport): boolean {
  const test: Test = ({ type, values }) =>
    type === "block" ? evaluateFeature(values, (name) => mediaFeature(name, viewport), viewport) : Truth.Unknown;
  return list.length === 0 || splitAt(list, ",").some((query) => evaluateQuery(query, test) === Truth.True);
}

function evaluateQuery(query: readonly ComponentValue[], test: Test): Truth | null {
  const isNegated = isKeyword(query[0], "not");
  const [type, and, ...condition] = isNegated || isKeyword(query[0], "only") ? query.slice(1) : query;
  if (type?.type !== "ident") return evaluateCondition(query, test);
  if (RESERVED_TYPES.has(type.keyword) || (and && !isKeyword(and, "and")) || isKeyword(condition[1], "or")) return null;
  const holds = and ? evaluateCondition(condition, test) : Truth.True;
  if (holds === null) return null;
  const result = Math.min(truthOf(type.keyword === "all" || type.keyword === "screen"), holds);
  return isNegated ? Truth.True - result : result;
}

function mediaFeature(name: string, { width, height, scale, runsScripts }: Viewport): Feature | undefined {
  if (name === "scripting")
    return runsScripts ? ["enabled", "none", "initial-only"] : ["none", "enabled", "initial-only"];
  if (name === "resolution") return { type: "resolution", value: scale };
  if (name === "-webkit-device-pixel-ratio") return { type: "number", value: scale };
  return sizeFeature(name.replace(/^device-/, ""), width, height) ?? FIXED_FEATURES.get(name);
}
