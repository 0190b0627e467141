import type { ComputedValues } from "../generated/computed-values";

/**
 * What a value can depend on besides its own tokens. Parsing with a context gives the computed value directly;
 * a value whose parser never consults it is the same for every element, and is parsed only once.
 */
export interface ValueContext {
  /** CSS pixels in one of a relative unit. */
  pixelsPer(unit: RelativeUnit): number;
  inherited<Name extends keyof ComputedValues>(name: Name): ComputedValues[Name];
  /** Starts to load the image. */
  imageId(url: string): number;
  deviceScale(): number;
  isDark(): boolean;
}

export type FontUnit = "em" | "ex" | "cap" | "ch" | "ic" | "lh";
export type Extent = "w" | "h" | "i" | "b" | "min" | "max";

export type RelativeUnit =
  | { readonly to: "font" | "root-font"; readonly measure: FontUnit }
  | { readonly to: "viewport" | "container"; readonly measure: Extent };

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A hundredth of one of the size's dimensions. */
export function hundredthOf({ width, height }: Size, extent: Extent): number {
  if (extent === "min" || extent === "max") return Math[extent](width, height) / 100;
  return (extent === "w" || extent === "i" ? width : height) / 100;
}
