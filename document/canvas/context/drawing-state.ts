import { Blend, Operator } from "../../../core-wasm/display-list/vocabulary";
import { IDENTITY, type Matrix } from "../../svg/geometry/affine";
import { type FontDescription, INITIAL_FONT } from "../../text/font-description";
import type { Clip } from "../bitmap/recording";
import { BLACK, type Filter } from "../css-values";
import type { Paint } from "../paints";
import { ALIGNMENTS, BASELINES } from "../text/text-metrics";

const OPERATORS = {
  "source-over": Operator.SourceOver,
  clear: Operator.Clear,
  copy: Operator.Copy,
  "destination-over": Operator.DestinationOver,
  "source-in": Operator.SourceIn,
  "destination-in": Operator.DestinationIn,
  "source-out": Operator.SourceOut,
  "destination-out": Operator.DestinationOut,
  "source-atop": Operator.SourceAtop,
  "destination-atop": Operator.DestinationAtop,
  xor: Operator.Xor,
  lighter: Operator.Plus,
};

/** In the order of `Blend`, after `Normal`. */
const BLEND_MODES =
  "multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion hue saturation color luminosity".split(
    " ",
  );

export const COMPOSITE_OPERATIONS: ReadonlyMap<string, readonly [Blend, Operator]> = new Map<string, [Blend, Operator]>(
  [
    ...Object.entries(OPERATORS).map(([name, operator]): [string, [Blend, Operator]] => [
      name,
      [Blend.Normal, operator],
    ]),
    ...BLEND_MODES.map((name, index): [string, [Blend, Operator]] => [name, [index + 1, Operator.SourceOver]]),
  ],
);

export const DEFAULT_FONT: FontDescription = {
  ...INITIAL_FONT,
  families: [{ name: "sans-serif", isGeneric: true }],
  size: 10,
};

/** Joins and caps are in the order of their enums. */
export const LINE_JOINS: readonly string[] = ["miter", "round", "bevel"];
export const LINE_CAPS: readonly string[] = ["butt", "round", "square"];

const isPositive = (value: number): boolean => value > 0 && value < Infinity;
const oneOf =
  (keywords: readonly string[]) =>
  (value: string): boolean =>
    keywords.includes(value);

/** The attributes that hold a value as it was given, each with its test. A value that fails is ignored. */
export const PLAIN_ATTRIBUTES = {
  globalAlpha: (value: number) => value >= 0 && value <= 1,
  globalCompositeOperation: (value: string) => COMPOSITE_OPERATIONS.has(value),
  imageSmoothingEnabled: () => true,
  imageSmoothingQuality: oneOf(["low", "medium", "high"]),
  shadowOffsetX: Number.isFinite,
  shadowOffsetY: Number.isFinite,
  shadowBlur: (value: number) => value === 0 || isPositive(value),
  lineWidth: isPositive,
  lineCap: oneOf(LINE_CAPS),
  lineJoin: oneOf(LINE_JOINS),
  miterLimit: isPositive,
  lineDashOffset: Number.isFinite,
  textAlign: oneOf(ALIGNMENTS),
  textBaseline: oneOf(BASELINES),
  textRendering: oneOf(["auto", "optimizeSpeed", "optimizeLegibility", "geometricPrecision"]),
  fontKerning: oneOf(["auto", "normal", "none"]),
  direction: oneOf(["ltr", "rtl", "inherit"]),
} satisfies Partial<Record<keyof DrawingState, (value: never) => boolean>>;

/** https://html.spec.whatwg.org/multipage/canvas.html#drawing-state. Its members are replaced, never changed. */
export const INITIAL_STATE = {
  matrix: IDENTITY as Matrix,
  clips: [] as readonly Clip[],
  fill: BLACK as Paint,
  stroke: BLACK as Paint,
  globalAlpha: 1,
  globalCompositeOperation: "source-over",
  imageSmoothingEnabled: true,
  imageSmoothingQuality: "low",
  shadowOffsetX: 0,
  shadowOffsetY: 0,
  shadowBlur: 0,
  shadowColor: 0,
  filter: "none",
  filters: [] as readonly Filter[],
  lineWidth: 1,
  lineCap: "butt",
  lineJoin: "miter",
  miterLimit: 10,
  dashes: [] as readonly number[],
  lineDashOffset: 0,
  font: DEFAULT_FONT,
  textAlign: "start" as (typeof ALIGNMENTS)[number],
  textBaseline: "alphabetic" as (typeof BASELINES)[number],
  textRendering: "auto",
  fontKerning: "auto",
  direction: "inherit",
  letterSpacing: "0px",
  wordSpacing: "0px",
};

export type DrawingState = typeof INITIAL_STATE;
