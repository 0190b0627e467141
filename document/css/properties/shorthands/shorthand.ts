import type { ComponentValue } from "../../syntax/component-value";
import { parseComponentValues } from "../../syntax/parse-values";
import { mapped, type Parser, type ValueStream } from "../../values/value-stream";
import { LOGICAL_LONGHANDS } from "../logical";
import { longhandNamed } from "../longhands";

export type Tokens = readonly ComponentValue[];

/** What each longhand is set to, as if it had been declared alone. One that is left out takes its initial value. */
export type Expansion = Readonly<Record<string, Tokens | undefined>>;

export interface Shorthand {
  readonly longhands: readonly string[];
  readonly expand: Parser<Expansion>;
}

export type ShorthandTable = Readonly<Record<string, Shorthand>>;

export const tokens: (text: string) => Tokens = parseComponentValues;

export const COMMA = tokens(",")[0];

/** The tokens that a parser accepts, or that make up a value of the longhand of that name. */
export function tokensOf(syntax: string | Parser<unknown>): Parser<Tokens> {
  const parse = typeof syntax === "string" ? (LOGICAL_LONGHANDS.get(syntax) ?? longhandNamed(syntax)).parse : syntax;
  return (stream) => stream.capture(parse);
}

export function zip(longhands: readonly string[], values: readonly (Tokens | undefined)[]): Expansion {
  return Object.fromEntries(longhands.map((name, index) => [name, values[index]]));
}

/** `<'a'> || <'b'>` */
export function inAnyOrder(...longhands: string[]): Shorthand {
  const parsers = Object.fromEntries(longhands.map((name) => [name, tokensOf(name)]));
  return { longhands, expand: (stream) => stream.anyOrder(parsers) };
}

/** `<'a'> <'b'>?`, where one value serves for both. */
export function pair(first: string, second: string): Shorthand {
  const [readFirst, readSecond] = [tokensOf(first), tokensOf(second)];
  const expand = (stream: ValueStream): Expansion | undefined => {
    const value = readFirst(stream);
    return value && { [first]: value, [second]: readSecond(stream) ?? value };
  };
  return { longhands: [first, second], expand };
}

/** One value for all of them. */
export function alike(...longhands: string[]): Shorthand {
  const spread = (value: Tokens): Expansion => Object.fromEntries(longhands.map((name) => [name, value]));
  return { longhands, expand: mapped(tokensOf(longhands[0]), spread) };
}

/** Lets keywords stand for whole values of the shorthand's longhands, given in their order. */
export function withKeywords(shorthand: Shorthand, meanings: Readonly<Record<string, readonly string[]>>): Shorthand {
  const { longhands, expand } = shorthand;
  const keyword = (stream: ValueStream): Expansion | undefined => {
    const meaning = stream.lookUp(meanings);
    return meaning && stream.atEnd ? zip(longhands, meaning.map(tokens)) : undefined;
  };
  return { longhands, expand: (stream) => stream.optional(keyword) ?? expand(stream) };
}

/** Joins the layers of a comma-separated shorthand into a list for each longhand. */
export function joinLayers(longhands: readonly string[], layers: readonly Expansion[]): Expansion {
  const listFor = (name: string): Tokens | undefined => {
    if (layers.length === 1) return layers[0][name];
    const initial = tokens(longhandNamed(name).entry.initial);
    return layers.flatMap((layer) => [COMMA, ...(layer[name] ?? initial)]).slice(1);
  };
  return zip(longhands, longhands.map(listFor));
}
