/** https://html.spec.whatwg.org/#rules-for-parsing-integers */
export function parseInteger(text: string | null): number | null {
  const digits = text?.match(/^[ \t\n\f\r]*([+-]?\d+)/)?.[1];
  return digits && Math.abs(Number(digits)) < 2 ** 31 ? Number(digits) : null;
}

export function parseNonNegativeInteger(text: string | null): number | null {
  const value = parseInteger(text);
  return value !== null && value >= 0 ? value : null;
}

/** Null for zero too. */
export function parsePositiveInteger(text: string | null): number | null {
  return parseNonNegativeInteger(text) || null;
}

/** https://html.spec.whatwg.org/#rules-for-parsing-floating-point-number-values */
export function parseNumber(text: string | null): number | null {
  const value = Number.parseFloat(text ?? "");
  return Number.isFinite(value) ? value : null;
}

/** https://html.spec.whatwg.org/#rules-for-parsing-dimension-values, as a CSS length or percentage. */
export function parseDimension(text: string | null): string | null {
  const match = text?.match(/^[ \t\n\f\r]*(\d+(?:\.\d+)?)\.?([%*]?)/);
  return match && match[2] !== "*" ? match[1] + (match[2] || "px") : null;
}
