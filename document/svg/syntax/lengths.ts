import type { Size } from "../../../layers/geometry/rect";
import { parseComponentValues } from "../../css/syntax/parse-values";
import { isLengthPercentage, type Length, type LengthPercentage, resolveLength } from "../../css/values/length";
import { lengthPercentage } from "../../css/values/numeric";
import { StandaloneContext } from "../../css/values/standalone";
import { parseWhole } from "../../css/values/value-stream";

const COMMON_LENGTH = /^\s*([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(px|em|ex|%)?\s*$/i;

/** What a percentage is a part of. */
export type Axis = "width" | "height" | "diagonal";

/** https://svgwg.org/svg2-draft/types.html#syntax. Undefined where it is absent or in error. */
export function parseLength(text: string | null, fontSize: number): LengthPercentage | undefined {
  if (!text) return undefined;
  const [, digits, unit] = COMMON_LENGTH.exec(text) ?? [];
  if (!digits) return parseWhole(lengthPercentage, parseComponentValues(text.trim()), new StandaloneContext());
  const value = Number(digits);
  if (!Number.isFinite(value)) return undefined;
  if (unit === "%") return { percent: value };
  return value * (unit === "em" ? fontSize : unit === "ex" ? fontSize / 2 : 1);
}

/** https://svgwg.org/svg2-draft/coords.html#Units. Undefined for a keyword. */
export function inUserUnits(length: Length | undefined, viewport: Size, axis: Axis): number | undefined {
  if (length === undefined || !isLengthPercentage(length)) return undefined;
  return resolveLength(
    length,
    axis === "diagonal" ? Math.hypot(viewport.width, viewport.height) / Math.SQRT2 : viewport[axis],
  );
}
