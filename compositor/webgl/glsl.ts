import type { Program } from "../gpu/shaders/programs";
import { VARYINGS } from "../gpu/vertices";

const declareVaryings = VARYINGS.map((name) => `varying vec4 ${name};`).join("\n");

/** An attribute cannot share its varying's name. */
export const attributeName = (name: string): string => `a_${name}`;

export const VERTEX_SHADER = `
  attribute vec4 ${attributeName("position")};
  ${VARYINGS.map((name) => `attribute vec4 ${attributeName(name)};`).join("\n")}
  ${declareVaryings}
  void main() {
    ${VARYINGS.map((name) => `${name} = ${attributeName(name)};`).join("\n")}
    gl_Position = vec4(${attributeName("position")}.xy, 0.0, 1.0);
  }`;

export const SAMPLERS = ["source", "under"] as const;

export function fragmentShader({ source, paramCount }: Program): string {
  return `
    precision highp float;
    #define saturate(value) clamp(value, 0.0, 1.0)
    uniform vec4 params[${paramCount}];
    ${SAMPLERS.map((name) => `uniform sampler2D ${name};`).join("\n")}
    ${SAMPLERS.map((name) => `vec4 ${name}At(vec2 point) { return texture2D(${name}, point); }`).join("\n")}
    ${declareVaryings}
    ${source}
    void main() { gl_FragColor = shade(gl_FragCoord.xy); }`;
}
