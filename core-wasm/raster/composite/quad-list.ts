// A frame plan as the software compositor's kernels read it: records of doubles. Both languages import this file.

/** A quad is followed by its lines, its shapes, its filters and, for a pass, the pass's own quads. */
export enum QuadField {
  /** In doubles, with all that follows it. */
  Length,
  Left,
  Top,
  Right,
  Bottom,
  Source,
  /** A colour, or the address of a texture. */
  Pixels,
  TextureWidth,
  TextureHeight,
  IsOpaque,
  /** 0 to 255. */
  Alpha,
  /** A `Blend`, or `MASK_BLEND`. */
  Blend,
  LineCount,
  ShapeCount,
  FilterCount,
  /** A homography from the screen to the texture's pixels, column by column. */
  ToTexture,
  Lines = ToTexture + 9,
}

export enum SourceKind {
  Color,
  /** A texture whose pixels fall on the screen's. */
  Aligned,
  Resampled,
  /** Quads that are drawn apart, band by band, since its filters read no neighbours. */
  Pass,
}

export const MASK_BLEND = -1;

/** A quad shows where a·x + b·y + c is positive. For a smooth line that is a distance in pixels. */
export enum LineField {
  A,
  B,
  C,
  IsSmooth,
  Length,
}

/** The first four of each rectangle's fields are its left, top, right and bottom. */
export enum ShapeField {
  ToShape,
  Rect = ToShape + 9,
  Radii = Rect + 4,
  ScaleX = Radii + 8,
  ScaleY,
  Across,
  Down = Across + 4,
  Length = Down + 4,
}

export enum FilterField {
  Kind,
  Amount,
  X,
  Y,
  Color,
  Length,
}

/** Where finished bands go, and what is drawn in them. */
export enum TargetField {
  /** The addresses of the first quad and of the end of the last. */
  Quads,
  QuadsEnd,
  /** What the pixels start as. Negative if opaque quads cover them all. */
  Background,
  /** The address that pixel 0, 0 of the screen would have, and the bytes to the next pixel across and down. */
  Origin,
  StepX,
  StepY,
  SwapsRedAndBlue,
  Length,
}
