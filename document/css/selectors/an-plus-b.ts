import type { ComponentValue } from "../syntax/component-value";

const AN_PLUS_B = /^(?:([+-]?)(\d*)n(?: ?([+-]) ?(\d+))?|([+-]?\d+))$/;

/** https://drafts.csswg.org/css-syntax-3/#anb-microsyntax. It is far simpler as text than as tokens. */
export function parseAnPlusB(values: readonly ComponentValue[]): { step: number; offset: number } | null {
  const text = values
    .map((value) => (value.spaceBefore ? " " : "") + textOf(value))
    .join("")
    .trim();
  if (text === "odd" || text === "even") return { step: 2, offset: text === "odd" ? 1 : 0 };
  const match = AN_PLUS_B.exec(text);
  if (!match) return null;
  const [, stepSign, step, offsetSign = "", offset = "0", alone] = match;
  if (alone) return { step: 0, offset: Number(alone) };
  return { step: Number(stepSign + (step || "1")), offset: Number(offsetSign + offset) };
}

function textOf(value: ComponentValue): string {
  switch (value.type) {
    case "ident":
      return value.keyword;
    case "number":
      return value.text;
    case "dimension":
      return value.isInteger ? value.value + value.unit : "?";
    case "delim":
      return value.value;
    default:
      return "?";
  }
}
