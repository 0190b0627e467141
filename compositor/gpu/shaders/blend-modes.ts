// https://drafts.fxtf.org/compositing-1/#blending, on straight colours: `b` is the backdrop's and `s` the source's.

import { Blend } from "../../../core-wasm/display-list/vocabulary";

const SEPARABLE = `
  vec3 hardLight(vec3 b, vec3 s) {
    return mix(2.0 * b * s, 1.0 - 2.0 * (1.0 - b) * (1.0 - s), step(vec3(0.5), s));
  }
  vec3 softLight(vec3 b, vec3 s) {
    vec3 lifted = mix(((16.0 * b - 12.0) * b + 4.0) * b, sqrt(b), step(vec3(0.25), b));
    return b + (2.0 * s - 1.0) * mix(b * (1.0 - b), lifted - b, step(vec3(0.5), s));
  }
  vec3 dodge(vec3 b, vec3 s) {
    return min(b / max(1.0 - s, vec3(0.001)), vec3(1.0));
  }`;

/** https://drafts.fxtf.org/compositing-1/#blendingnonseparable */
const NON_SEPARABLE = `
  float lowest(vec3 c) { return min(c.r, min(c.g, c.b)); }
  float highest(vec3 c) { return max(c.r, max(c.g, c.b)); }
  vec3 withLuminosityOf(vec3 c, vec3 model) {
    vec3 weights = vec3(0.3, 0.59, 0.11);
    float luminosity = dot(model, weights);
    vec3 chroma = c - dot(c, weights);
    float roomBelow = luminosity / max(-lowest(chroma), 0.00001);
    float roomAbove = (1.0 - luminosity) / max(highest(chroma), 0.00001);
    return luminosity + chroma * min(1.0, min(roomBelow, roomAbove));
  }
  vec3 withSaturationOf(vec3 c, vec3 model) {
    return (c - lowest(c)) * ((highest(model) - lowest(model)) / max(highest(c) - lowest(c), 0.00001));
  }`;

const FORMULAS: Readonly<Record<Blend, string>> = {
  [Blend.Normal]: "s",
  [Blend.Multiply]: "b * s",
  [Blend.Screen]: "b + s - b * s",
  [Blend.Overlay]: "hardLight(s, b)",
  [Blend.Darken]: "min(b, s)",
  [Blend.Lighten]: "max(b, s)",
  [Blend.ColorDodge]: "dodge(b, s)",
  [Blend.ColorBurn]: "1.0 - dodge(1.0 - b, 1.0 - s)",
  [Blend.HardLight]: "hardLight(b, s)",
  [Blend.SoftLight]: "softLight(b, s)",
  [Blend.Difference]: "abs(b - s)",
  [Blend.Exclusion]: "b + s - 2.0 * b * s",
  [Blend.Hue]: "withLuminosityOf(withSaturationOf(s, b), b)",
  [Blend.Saturation]: "withLuminosityOf(withSaturationOf(b, s), b)",
  [Blend.Color]: "withLuminosityOf(s, b)",
  [Blend.Luminosity]: "withLuminosityOf(b, s)",
};

export function blendFunction(mode: Blend): string {
  return `${mode < Blend.Hue ? SEPARABLE : NON_SEPARABLE} vec3 blend(vec3 b, vec3 s) { return ${FORMULAS[mode]}; }`;
}
