import { colorText, lengthText } from "../css/cssom/value-text";
import { Variable } from "../css/properties/substitution";
import { parseComponentValues } from "../css/syntax/parse-values";
import type { Color } from "../css/values/color/color";
import { StandaloneContext } from "../css/values/standalone";
import { parseWhole } from "../css/values/value-stream";
import type { Registration } from "../style/computed/registered-properties";
import { variableIn } from "../style/computed/variable-resolver";
import type { AnimatedProperty } from "./animated-property";
import { interpolate } from "./interpolation";

function inUnit(unit: string): (value: number) => string {
  return (value) => `${value}${unit}`;
}

/** The registered types that can be blended: each one's type in the table of properties, and how it is written. */
const BLENDABLE: Readonly<Record<string, readonly [type: string, write: (value: never) => string]>> = {
  "<number>": ["number", inUnit("")],
  "<integer>": ["int", inUnit("")],
  "<percentage>": ["number", inUnit("%")],
  "<angle>": ["number", inUnit("deg")],
  "<time>": ["number", inUnit("ms")],
  "<length>": ["Length", lengthText],
  "<length-percentage>": ["Length", lengthText],
  "<color>": ["Color", (color: Color) => (typeof color === "number" ? colorText(color) : "currentcolor")],
};

/** https://drafts.css-houdini.org/css-properties-values-api-1/#animation-behavior-of-custom-properties */
export function customProperty(name: string, registration: Registration | undefined): AnimatedProperty {
  return {
    name,
    valueIn: (style) => variableIn(style.variables, name, registration)?.values ?? null,
    between(from, to, progress, style) {
      for (const { type, parse } of registration?.syntax ?? []) {
        const [start, end] = [from, to].map((values) =>
          parseWhole(parse, values as Variable["values"], new StandaloneContext()),
        );
        if (!(type in BLENDABLE) || start === undefined || end === undefined || Array.isArray(start)) continue;
        const [tableType, write] = BLENDABLE[type];
        const value = interpolate(tableType, start, end, {
          progress,
          currentColor: style.get("color") as number,
          isNonNegative: false,
        });
        return parseComponentValues(write(value as never));
      }
      return undefined;
    },
    declare(value) {
      const tokens = value as Variable["values"] | null;
      return {
        name,
        property: undefined,
        value: tokens ? { kind: "computed", value: new Variable(tokens), tokens } : { kind: "initial" },
      };
    },
  };
}
