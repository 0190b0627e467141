import { MAX_PARAMS, type Program } from "../gpu/shaders/programs";
import { ATTRIBUTES, VARYINGS } from "../gpu/vertices";

const TYPE = "(float|vec[234])";

/** Translates the part of GLSL that the shared shaders are written in. Only declarations differ. */
export function toWgsl(glsl: string): string {
  const parameters = (list: string): string => list.replace(new RegExp(`${TYPE} (\\w+)`, "g"), "$2: $1");
  return glsl
    .replace(
      new RegExp(`\\b${TYPE} (\\w+)\\(([^)]*)\\)`, "g"),
      (_, type, name, list) => `fn ${name}(${parameters(list)}) -> ${type}`,
    )
    .replace(new RegExp(`\\b${TYPE} (\\w+) =`, "g"), "let $2: $1 =")
    .replace(new RegExp(`\\b${TYPE}\\b`, "g"), (type) => (type === "float" ? "f32" : `${type}f`));
}

const lines = (names: readonly string[], line: (name: string, index: number) => string): string =>
  names.map(line).join("\n");

/** Clip space has y pointing up here, while the first row of a target is still its top. */
export function shaderModule({ source }: Program): string {
  return `
    @group(0) @binding(0) var<uniform> params: array<vec4f, ${MAX_PARAMS}>;
    @group(0) @binding(1) var bilinear: sampler;
    @group(1) @binding(0) var source: texture_2d<f32>;
    @group(2) @binding(0) var under: texture_2d<f32>;
    fn sourceAt(point: vec2f) -> vec4f { return textureSampleLevel(source, bilinear, point, 0.0); }
    fn underAt(point: vec2f) -> vec4f { return textureSampleLevel(under, bilinear, point, 0.0); }

    struct Vertex { ${lines(ATTRIBUTES, (name, index) => `@location(${index}) ${name}: vec4f,`)} }
    struct Fragment {
      @builtin(position) position: vec4f,
      ${lines(VARYINGS, (name, index) => `@location(${index}) @interpolate(flat) ${name}: vec4f,`)}
    }
    @vertex fn vertex(given: Vertex) -> Fragment {
      return Fragment(vec4f(given.position.x, -given.position.y, 0.0, 1.0), ${lines(VARYINGS, (name) => `given.${name},`)});
    }

    ${lines(VARYINGS, (name) => `var<private> ${name}: vec4f;`)}
    ${toWgsl(source)}
    @fragment fn fragment(given: Fragment) -> @location(0) vec4f {
      ${lines(VARYINGS, (name) => `${name} = given.${name};`)}
      return shade(given.position.xy);
    }`;
}
