/** https://drafts.csswg.org/css-images-3/#natural-dimensions, in CSS pixels. What is absent is negative. */
export interface NaturalSize {
  readonly width: number;
  readonly height: number;
  /** Width over height. */
  readonly ratio: number;
}

export const NO_NATURAL_SIZE: NaturalSize = { width: -1, height: -1, ratio: -1 };
