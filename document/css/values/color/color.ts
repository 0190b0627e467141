import { type ComponentValue, isKeyword } from "../../syntax/component-value";
import { StandaloneContext } from "../standalone";
import { parseWhole, type ValueStream } from "../value-stream";
import { preciseColor, simpleColor } from "./functions";
import { pack } from "./spaces";

/** A number is 0xAABBGGRR in sRGB. What depends on currentcolor inherits unresolved. */
export type Color = number | "currentcolor" | { readonly expression: ComponentValue };

export const TRANSPARENT = 0;

export function mentionsCurrentColor(value: ComponentValue): boolean {
  return isKeyword(value, "currentcolor") || (value.type === "function" && value.values.some(mentionsCurrentColor));
}

export function color(stream: ValueStream): Color | undefined {
  const next = stream.peek();
  if (next?.type !== "function") return stream.accept("currentcolor") ? "currentcolor" : simpleColor(stream);
  const precise = preciseColor(stream, TRANSPARENT);
  return precise && (mentionsCurrentColor(next) ? { expression: next } : pack(precise));
}

export function resolveColor(value: Color, current: number): number {
  if (typeof value === "number") return value;
  if (value === "currentcolor") return current;
  const precise = parseWhole((stream) => preciseColor(stream, current), [value.expression], new StandaloneContext());
  return precise ? pack(precise) : current;
}
