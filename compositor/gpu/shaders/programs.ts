// The shaders are written once, in the part of GLSL ES 1.00 that maps word for word onto WGSL: no `?:`, no loops, no
// assignment to a swizzle or a parameter, and built-in functions only with arguments of one type. Each API supplies
// the varyings, `params`, `sourceAt`, `underAt` and `saturate`, and calls `shade`.

import type { Blend } from "../../../core-wasm/display-list/vocabulary";
import { MAX_CUTS, MAX_SHAPES } from "../../plan/frame-plan";
import { blendFunction } from "./blend-modes";
import { CUT_COVERAGE, EDGE_COVERAGE, SHAPE_COVERAGE } from "./coverage";

/** How a colour comes of the source. */
export type Sampler =
  | { readonly kind: "plain" }
  /** Five params: the columns of a matrix for straight colours. */
  | { readonly kind: "recolor" }
  /** A param for each pair of taps: their offset either way in x and y, and their weight in z. */
  | { readonly kind: "convolve"; readonly taps: number; readonly mirrors: boolean }
  /** One param: the way from a pixel to its texel of `under`. */
  | { readonly kind: "blend"; readonly mode: Blend };

export const PLAIN: Sampler = { kind: "plain" };

/** Params are laid out in this order, after one with the size of a texel of `source` and of `under`. */
export interface Features {
  /** Pixels fall on texels, and no edge of the area crosses the quad. */
  readonly isAligned: boolean;
  readonly shapes: number;
  readonly cuts: number;
  readonly sampler: Sampler;
}

export interface Program {
  /** Defines `vec4 shade(vec2 pixel)`. */
  readonly source: string;
  readonly paramCount: number;
}

const SHAPE_PARAMS = 6;
/** A blended quad with every clip takes the most. */
export const MAX_PARAMS = 1 + MAX_SHAPES * SHAPE_PARAMS + MAX_CUTS + 1;

/** Bounded, since there are only so many sets of features. */
const programs = new Map<string, Program>();

/** The same object for equal features. */
export function programWith(features: Features): Program {
  const key = `${features.isAligned} ${features.shapes} ${features.cuts} ${Object.values(features.sampler)}`;
  const program = programs.get(key) ?? writeProgram(features);
  programs.set(key, program);
  return program;
}

function writeProgram({ isAligned, shapes, cuts, sampler }: Features): Program {
  let paramCount = 1;
  const nextParams = (count: number): string[] => Array.from({ length: count }, () => `params[${paramCount++}]`);
  const coverage = [
    ...(isAligned || sampler.kind === "convolve" ? [] : ["edgeCoverage(point, w)"]),
    ...Array.from({ length: shapes }, () => `shapeCoverage(screen, ${nextParams(SHAPE_PARAMS).join(", ")})`),
    ...nextParams(cuts).map((cut) => `cutCoverage(screen, ${cut})`),
  ];
  const source = `
    ${isAligned ? "" : EDGE_COVERAGE}
    ${shapes > 0 ? SHAPE_COVERAGE : ""}
    ${cuts > 0 ? CUT_COVERAGE : ""}
    ${SAMPLE}
    ${colorFunction(sampler, nextParams)}
    vec4 shade(vec2 pixel) {
      vec3 screen = vec3(pixel, 1.0);
      ${isAligned ? MOVED_POINT : MAPPED_POINT}
      return ${["colorAt(point, pixel)", ...coverage].join(" * ")};
    }`;
  return { source, paramCount };
}

const MOVED_POINT = "vec2 point = pixel + vec2(toX.z, toY.z);";

const MAPPED_POINT = `
  float w = dot(toW.xyz, screen);
  if (w <= 0.0) { return vec4(0.0); }
  vec2 point = vec2(dot(toX.xyz, screen), dot(toY.xyz, screen)) / w;`;

const SAMPLE = `
  vec4 sampleAt(vec2 point) {
    vec2 texel = clamp(point + vec2(toX.w, toY.w), texelLimits.xy, texelLimits.zw);
    return sourceAt(texel * params[0].xy) * toW.w + color;
  }
  vec3 straighten(vec4 premultiplied) {
    return min(premultiplied.rgb / max(premultiplied.a, 0.00001), vec3(1.0));
  }`;

const TRANSPARENT_TAP = `
  vec4 tap(vec2 point) {
    vec2 inside = saturate(min(point - area.xy, area.zw - point) + 0.5);
    return sampleAt(point) * (inside.x * inside.y);
  }`;

const MIRRORED_TAP = `
  vec4 tap(vec2 point) {
    vec2 size = area.zw - area.xy;
    return sampleAt(area.zw - size * abs(2.0 * fract((point - area.xy) / (2.0 * size)) - 1.0));
  }`;

function colorFunction(sampler: Sampler, nextParams: (count: number) => string[]): string {
  const define = (body: string): string => `vec4 colorAt(vec2 point, vec2 pixel) { ${body} }`;
  switch (sampler.kind) {
    case "plain":
      return define("return sampleAt(point);");
    case "recolor": {
      const [red, green, blue, alpha, constant] = nextParams(5);
      return define(`
        vec4 sampled = sampleAt(point);
        vec3 old = straighten(sampled);
        vec4 changed = saturate(${red} * old.r + ${green} * old.g + ${blue} * old.b + ${alpha} * sampled.a + ${constant});
        return vec4(changed.rgb * changed.a, changed.a);`);
    }
    case "convolve": {
      const pairs = nextParams(sampler.taps).map((at) => `(tap(point - ${at}.xy) + tap(point + ${at}.xy)) * ${at}.z`);
      return (sampler.mirrors ? MIRRORED_TAP : TRANSPARENT_TAP) + define(`return ${pairs.join(" + ")};`);
    }
    case "blend":
      // https://drafts.fxtf.org/compositing-1/#blending: the mixed colour is then composited source-over.
      return (
        blendFunction(sampler.mode) +
        define(`
          vec4 above = sampleAt(point);
          vec4 below = underAt((pixel + ${nextParams(1)}.xy) * params[0].zw);
          vec3 blended = blend(straighten(below), straighten(above));
          return vec4(above.rgb * (1.0 - below.a) + blended * (above.a * below.a), above.a);`)
      );
  }
}
