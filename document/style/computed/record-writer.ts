import { LengthKind } from "../../../core-wasm/style/length-kind";
import { longhandNamed } from "../../css/properties/longhands";
import { FLAGS, KEYWORDS, wordsOf } from "../../css/properties/table/keywords";
import { RECORDS } from "../../css/properties/table/records";
import type { TypeName } from "../../css/properties/table/schema";
import { type Color, resolveColor } from "../../css/values/color/color";
import type { Length } from "../../css/values/length";
import type { StyleGroup } from "./style-group";

const LENGTH_KINDS = {
  auto: LengthKind.Auto,
  none: LengthKind.None,
  normal: LengthKind.Normal,
  "min-content": LengthKind.MinContent,
  "max-content": LengthKind.MaxContent,
  "fit-content": LengthKind.FitContent,
  stretch: LengthKind.Stretch,
  content: LengthKind.Content,
  sum: LengthKind.Sum,
  min: LengthKind.Min,
  max: LengthKind.Max,
};

const floatValue = new Float32Array(1);
const floatBits = new Int32Array(floatValue.buffer);

/** Writes one group as the words that the core reads, in device pixels. */
export class RecordWriter {
  readonly words: number[] = [];
  usesCurrentColor = false;

  constructor(
    readonly scale: number,
    private readonly currentColor: number,
  ) {}

  group({ kind, values }: StyleGroup): void {
    for (const { entry, slot } of kind.longhands) {
      const lineStyle = entry.styledBy && values[longhandNamed(entry.styledBy).slot];
      encoderOf(entry.type)(this, lineStyle === "none" || lineStyle === "hidden" ? 0 : values[slot]);
    }
  }

  int(value: number): void {
    this.words.push(value);
  }

  float(value: number): void {
    floatValue[0] = value;
    this.words.push(floatBits[0]);
  }

  text(text: string): void {
    this.int(text.length);
    for (let i = 0; i < text.length; i += 2) this.int(text.charCodeAt(i) | (text.charCodeAt(i + 1) << 16));
  }

  color(color: Color): void {
    this.usesCurrentColor ||= typeof color !== "number";
    this.int(resolveColor(color, this.currentColor));
  }

  length(length: Length): void {
    if (typeof length === "string") this.int(LENGTH_KINDS[length]);
    else if (typeof length === "number") this.measure(LengthKind.Fixed, length * this.scale);
    else if ("percent" in length) this.measure(LengthKind.Percent, length.percent);
    else if ("number" in length) this.measure(LengthKind.Number, length.number);
    else if ("flex" in length) this.measure(LengthKind.Flex, length.flex);
    else {
      this.int(LENGTH_KINDS[length.operation]);
      this.int(length.operands.length);
      for (const operand of length.operands) this.length(operand);
    }
  }

  private measure(kind: LengthKind, value: number): void {
    this.int(kind);
    this.float(value);
  }
}

/** An absent value is written as zero, or as empty. */
type Encoder<T = unknown> = (out: RecordWriter, value?: T) => void;

const UNITS_PER_PIXEL = 64;
const MAX_LINE_WIDTH = 2 ** 20;

/** https://drafts.csswg.org/css-values-4/#snap-a-length-as-a-border-width */
function snapLineWidth(pixels: number): number {
  // The nudge keeps a width such as 0.1in * 10 from falling just short of its pixel.
  return pixels > 0 ? Math.min(MAX_LINE_WIDTH, Math.max(1, Math.floor(pixels + 1e-4))) : 0;
}

/** The translation is in pixels, and the perspective terms are in their reciprocal. */
const encodeMatrix: Encoder<readonly number[]> = (out, matrix = []) => {
  out.int(matrix.length);
  for (const [index, value] of matrix.entries()) {
    out.float(value * (index >= 12 ? out.scale : 1) * (index % 4 === 3 ? 1 / out.scale : 1));
  }
};

const encoders = new Map<TypeName, Encoder<never>>([
  ["flag", (out, value: boolean = false) => out.int(Number(value))],
  ["int", (out, value: number = 0) => out.int(value)],
  ["number", (out, value: number = 0) => out.float(value)],
  ["pixels", (out, value: number = 0) => out.float(value * out.scale)],
  ["lineWidth", (out, value: number = 0) => out.int(snapLineWidth(value * out.scale) * UNITS_PER_PIXEL)],
  ["matrix", encodeMatrix],
  ["text", (out, value: string = "") => out.text(value)],
  ["Color", (out, value: Color = 0) => out.color(value)],
  ["Length", (out, value: Length = 0) => out.length(value)],
]);

function encoderOf(type: TypeName): Encoder {
  const encoder = encoders.get(type) ?? makeEncoder(type);
  encoders.set(type, encoder);
  return encoder as Encoder;
}

function makeEncoder(type: TypeName): Encoder<never> {
  if (type.endsWith("?"))
    return type.slice(0, -1) in RECORDS ? optionalEncoder(type.slice(0, -1)) : encoderOf(type.slice(0, -1));
  if (type.endsWith("[]")) return listEncoder(encoderOf(type.slice(0, -2)));
  if (type in RECORDS) return recordEncoder(RECORDS[type]);
  const words = wordsOf(KEYWORDS[type] ?? FLAGS[type]);
  if (type in KEYWORDS) return (out, keyword: string = words[0]) => out.int(words.indexOf(keyword));
  return (out, flags: string[] = []) => out.int(flags.reduce((bits, flag) => bits | (1 << words.indexOf(flag)), 0));
}

function optionalEncoder(type: TypeName): Encoder {
  const encode = encoderOf(type);
  return (out, value) => {
    out.int(value ? 1 : 0);
    if (value) encode(out, value);
  };
}

function listEncoder(encode: Encoder): Encoder<readonly unknown[]> {
  return (out, items = []) => {
    out.int(items.length);
    for (const item of items) encode(out, item);
  };
}

function recordEncoder(fields: Readonly<Record<string, TypeName>>): Encoder<Record<string, unknown>> {
  const encodersByField = Object.entries(fields).map(([field, type]) => [field, encoderOf(type)] as const);
  return (out, record = {}) => {
    for (const [field, encode] of encodersByField) encode(out, record[field]);
  };
}
