import { parseDeclaration } from "../properties/declarations";
import { parseSelectorList, type SelectorContext } from "../selectors/parse-selectors";
import { type ComponentValue, containsBadToken, isDelim, isKeyword } from "../syntax/component-value";
import { evaluateCondition, Truth, truthOf } from "./condition";

const FONT_FORMATS = ["collection", "opentype", "truetype", "woff", "woff2"];
const FONT_TECHNOLOGIES = ["features-opentype", "variations", "color-colrv0", "color-colrv1", "color-cbdt"];

/** https://drafts.csswg.org/css-conditional-3/#at-supports. Null for bad syntax. */
export function evaluateSupports(condition: readonly ComponentValue[], context: SelectorContext): boolean | null {
  if (containsBadToken(condition)) return null;
  const truth = evaluateCondition(condition, (value) =>
    truthOf(
      value.type === "function"
        ? supportsFunction(value.name, value.values, context)
        : supportsDeclaration(value.values),
    ),
  );
  return truth === null ? null : truth === Truth.True;
}

export function supportsDeclaration([name, colon, ...value]: readonly ComponentValue[]): boolean {
  if (name?.type !== "ident" || !isDelim(colon, ":")) return false;
  if (isDelim(value.at(-2), "!") && isKeyword(value.at(-1), "important")) value.length -= 2;
  const property = name.value.startsWith("--") ? name.value : name.keyword;
  return parseDeclaration(property, value, { baseUrl: "about:blank" }) !== null;
}

function supportsFunction(name: string, values: readonly ComponentValue[], context: SelectorContext): boolean {
  if (name === "selector") return parseSelectorList(values, { ...context, isStrict: true })?.length === 1;
  const keywords = name === "font-format" ? FONT_FORMATS : name === "font-tech" ? FONT_TECHNOLOGIES : [];
  return values.length === 1 && keywords.some((keyword) => isKeyword(values[0], keyword));
}
