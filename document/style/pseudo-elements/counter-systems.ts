import type { CounterStyle } from "./counter-styles";

/** A longer representation gives way to the fallback style. */
export const MAX_SYMBOLS = 120;

/** Null for a value that the system cannot write. */
type System = (value: number, style: CounterStyle) => string | null;

function positional(value: number, symbols: readonly string[], hasZero: boolean): string {
  let text = "";
  let rest = value;
  do {
    if (!hasZero) rest--;
    text = symbols[rest % symbols.length] + text;
    rest = Math.floor(rest / symbols.length);
  } while (rest > 0);
  return text;
}

const additive: System = (value, { weights }) => {
  if (value === 0) return weights.find(([weight]) => weight === 0)?.[1] ?? null;
  let text = "";
  let rest = value;
  for (const [weight, symbol] of weights) {
    const count = weight > 0 ? Math.floor(rest / weight) : 0;
    if (count > MAX_SYMBOLS) return null;
    text += symbol.repeat(count);
    rest -= count * weight;
  }
  return rest === 0 ? text : null;
};

/** https://drafts.csswg.org/css-counter-styles-3/#limited-chinese. The symbols are ten digits and three places. */
const chinese: System = (value, { symbols }) => {
  if (value > 9999) return null;
  const digits = [...String(value)].map(Number);
  const places = ["", ...symbols.slice(10)];
  const omitsOne = symbols[1] === "一" && value >= 10 && value < 20;
  const text = digits.map((digit, index) => {
    if (digit === 0) return digits[index + 1] ? symbols[0] : "";
    return (omitsOne && index === 0 ? "" : symbols[digit]) + places[digits.length - 1 - index];
  });
  return text.join("") || symbols[0];
};

/** https://drafts.csswg.org/css-counter-styles-3/#counter-style-system */
export const SYSTEMS = {
  cyclic: (value, { symbols }) => symbols.at((value - 1) % symbols.length) ?? null,
  fixed: (value, { symbols, firstValue }) => symbols[value - firstValue] ?? null,
  symbolic(value, { symbols }) {
    const count = Math.ceil(value / symbols.length);
    return value > 0 && count <= MAX_SYMBOLS ? symbols[(value - 1) % symbols.length].repeat(count) : null;
  },
  alphabetic: (value, { symbols }) => (value > 0 ? positional(value, symbols, false) : null),
  numeric: (value, { symbols }) => positional(value, symbols, true),
  additive,
  chinese,
} satisfies Record<string, System>;
