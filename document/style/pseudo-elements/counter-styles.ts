import type { Descriptors } from "../../css/rules/rules";
import { integer } from "../../css/values/numeric";
import { StandaloneContext } from "../../css/values/standalone";
import { listOf, mapped, type Parser, parseWhole, type ValueStream } from "../../css/values/value-stream";
import { MAX_SYMBOLS, SYSTEMS } from "./counter-systems";
import { predefinedCounterStyles } from "./predefined-counter-styles";

type Pair<First, Second> = readonly [First, Second];

/** https://drafts.csswg.org/css-counter-styles-3/#counter-style */
export interface CounterStyle {
  readonly system: "cyclic" | "fixed" | "symbolic" | "alphabetic" | "numeric" | "additive" | "chinese";
  readonly firstValue: number;
  readonly symbols: readonly string[];
  /** Heaviest first. */
  readonly weights: readonly Pair<number, string>[];
  readonly negative: readonly string[];
  readonly prefix: string;
  readonly suffix: string;
  /** None for all that the system can write. */
  readonly ranges: readonly Pair<number, number>[];
  readonly pad: Pair<number, string>;
  readonly fallback: string;
}

const DECIMAL: CounterStyle = {
  system: "numeric",
  firstValue: 1,
  symbols: [..."0123456789"],
  weights: [],
  negative: ["-"],
  prefix: "",
  suffix: ". ",
  ranges: [],
  pad: [0, ""],
  fallback: "decimal",
};

/** Of `extends` and of fallbacks. */
const MAX_CHAIN = 32;

const symbol: Parser<string> = (stream) => stream.string() ?? stream.customIdent();

function weightedSymbol(stream: ValueStream): Pair<number, string> | undefined {
  const { weight = -1, text } = stream.anyOrder({ weight: integer, text: symbol }) ?? {};
  return weight >= 0 && text !== undefined ? [weight, text] : undefined;
}

function range(stream: ValueStream): Pair<number, number> | undefined {
  const [min, max] = [-Infinity, Infinity].map((open) => (stream.accept("infinite") ? open : integer(stream)));
  return min !== undefined && max !== undefined && min <= max ? [min, max] : undefined;
}

const DESCRIPTORS: Readonly<Record<string, Parser<Partial<CounterStyle>>>> = {
  system(stream) {
    const system = stream.keyword(["cyclic", "fixed", "symbolic", "alphabetic", "numeric", "additive"]);
    return system && { system, firstValue: (system === "fixed" ? integer(stream) : 1) ?? 1 };
  },
  symbols: mapped(
    (stream) => stream.many(symbol),
    (symbols) => ({ symbols }),
  ),
  "additive-symbols": mapped(listOf(weightedSymbol), (weights) =>
    weights.every(([weight], index) => index === 0 || weight < weights[index - 1][0]) ? { weights } : undefined,
  ),
  negative: mapped(
    (stream) => stream.many(symbol, 2),
    (negative) => ({ negative }),
  ),
  prefix: mapped(symbol, (prefix) => ({ prefix })),
  suffix: mapped(symbol, (suffix) => ({ suffix })),
  range: (stream) => (stream.accept("auto") ? { ranges: [] } : mapped(listOf(range), (ranges) => ({ ranges }))(stream)),
  pad: mapped(weightedSymbol, (pad) => ({ pad })),
  fallback: mapped(
    (stream) => stream.customIdent(),
    (fallback) => ({ fallback }),
  ),
};

let predefined: Map<string, Partial<CounterStyle>> | undefined;

/** The counter styles that a document can name: its own, then the predefined ones. */
export class CounterStyles {
  private readonly known = new Map<string, CounterStyle>();

  constructor(private readonly rules: ReadonlyMap<string, Descriptors>) {}

  markerText(value: number, name: string): string {
    const { prefix, suffix } = this.named(name);
    return prefix + this.text(value, name) + suffix;
  }

  /** https://drafts.csswg.org/css-counter-styles-3/#generate-a-counter */
  text(value: number, name: string): string {
    if (name === "none") return "";
    let style = this.named(name);
    for (let tries = 0; tries < MAX_CHAIN; tries++) {
      const text = represent(value, style);
      if (text !== null) return text;
      style = this.named(style.fallback);
    }
    return String(value);
  }

  private named(name: string, depth = 0): CounterStyle {
    let style = this.known.get(name);
    if (!style) {
      const descriptors = depth < MAX_CHAIN ? this.rules.get(name) : undefined;
      predefined ??= new Map(Object.entries(predefinedCounterStyles()));
      style = (descriptors && this.define(descriptors, depth)) ?? { ...DECIMAL, ...predefined.get(name) };
      if (descriptors || predefined.has(name)) this.known.set(name, style);
    }
    return style;
  }

  /** Undefined for a rule that lacks the symbols which its system needs. */
  private define(descriptors: Descriptors, depth: number): CounterStyle | undefined {
    const read = <T>(name: string, parser: Parser<T>): T | undefined =>
      parseWhole(parser, descriptors.get(name) ?? [], new StandaloneContext());
    const own: Partial<CounterStyle> = Object.assign(
      {},
      ...Object.entries(DESCRIPTORS).map(([name, parser]) => read(name, parser)),
    );
    const base = read("system", (stream) => (stream.accept("extends") ? stream.customIdent() : undefined));
    if (base) return own.symbols || own.weights ? undefined : { ...this.named(base, depth + 1), ...own };
    const style: CounterStyle = { ...DECIMAL, system: "symbolic", symbols: [], ...own };
    const count = (style.system === "additive" ? style.weights : style.symbols).length;
    return count >= (style.system === "numeric" || style.system === "alphabetic" ? 2 : 1) ? style : undefined;
  }
}

function represent(value: number, style: CounterStyle): string | null {
  const { system, ranges, negative, pad } = style;
  const isInRange =
    ranges.length > 0
      ? ranges.some(([min, max]) => value >= min && value <= max)
      : value >= 0 || !/^(symbolic|alphabetic|additive)$/.test(system);
  const hasSign = value < 0 && system !== "cyclic" && system !== "fixed";
  const digits = isInRange && pad[0] <= MAX_SYMBOLS ? SYSTEMS[system](hasSign ? -value : value, style) : null;
  if (digits === null) return null;
  const [before = "", after = ""] = hasSign ? negative : [];
  return before + pad[1].repeat(Math.max(0, pad[0] - [...(before + digits + after)].length)) + digits + after;
}
