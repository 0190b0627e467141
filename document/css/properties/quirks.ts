import type { ComponentValue } from "../syntax/component-value";
import { namedColor } from "../values/color/named";

const TAKES_UNITLESS_LENGTHS =
  /^((min-|max-)?(width|height)|top|right|bottom|left|(margin|padding)(-top|-right|-bottom|-left)?|border(-top|-right|-bottom|-left)?-width|border-spacing|background-position|clip|font-size|(letter|word)-spacing|text-indent|vertical-align)$/;

const TAKES_HASHLESS_COLORS = /^(background-|border(-top|-right|-bottom|-left)?-)?color$/;

/** https://quirks.spec.whatwg.org/#the-unitless-length-quirk */
export function withUnit(value: ComponentValue): ComponentValue {
  if (value.type === "function" && value.name === "rect") return { ...value, values: value.values.map(withUnit) };
  return value.type === "number" ? { ...value, type: "dimension", unit: "px", text: `${value.text}px` } : value;
}

/** https://quirks.spec.whatwg.org/#the-hashless-hex-color-quirk */
function withHash(value: ComponentValue): ComponentValue {
  let digits = "";
  if (value.type === "ident" && namedColor(value.keyword, { isDark: () => false }) === undefined) digits = value.value;
  if (value.type === "number" || value.type === "dimension") digits = value.text.padStart(6, "0");
  if (!/^([\da-f]{3}){1,2}$/i.test(digits)) return value;
  return { type: "hash", value: digits, isIdentifier: false, spaceBefore: value.spaceBefore };
}

/** Rewrites what only quirks mode allows in its standard form. */
export function withoutQuirks(property: string, values: readonly ComponentValue[]): readonly ComponentValue[] {
  if (TAKES_UNITLESS_LENGTHS.test(property)) return values.map(withUnit);
  return TAKES_HASHLESS_COLORS.test(property) ? values.map(withHash) : values;
}
