// The keywords of display lists. Both TypeScript and AssemblyScript import this file.

/** A path is a run of floats: each verb, then its points. A curve's verb is its degree. */
export enum PathVerb {
  Move,
  Line,
  Quadratic,
  Cubic,
  Close,
}

export enum FillRule {
  NonZero,
  EvenOdd,
}

/** Which side of a shape a clip keeps. */
export enum ClipSide {
  Inside,
  Outside,
}

export enum StrokeJoin {
  Miter,
  Round,
  Bevel,
}

export enum StrokeCap {
  Butt,
  Round,
  Square,
}

/** What a gradient shows beyond its first and last stops. */
export enum GradientSpread {
  Pad,
  Repeat,
  Reflect,
}

/** CSS interpolates premultiplied colours; SVG and the canvas interpolate straight ones. */
export enum GradientAlpha {
  Premultiplied,
  Straight,
}

export enum Sampling {
  Smooth,
  Nearest,
}

export enum MaskChannel {
  Alpha,
  Luminance,
}

/** https://drafts.fxtf.org/compositing-1/#blending */
export enum Blend {
  Normal,
  Multiply,
  Screen,
  Overlay,
  Darken,
  Lighten,
  ColorDodge,
  ColorBurn,
  HardLight,
  SoftLight,
  Difference,
  Exclusion,
  Hue,
  Saturation,
  Color,
  Luminosity,
}

/** https://drafts.fxtf.org/compositing-1/#advancedcompositing */
export enum Operator {
  SourceOver,
  Clear,
  Copy,
  Destination,
  DestinationOver,
  SourceIn,
  DestinationIn,
  SourceOut,
  DestinationOut,
  SourceAtop,
  DestinationAtop,
  Xor,
  Plus,
}

/** https://drafts.fxtf.org/filter-effects-1/#supported-filter-functions */
export enum FilterKind {
  Blur,
  DropShadow,
  Brightness,
  Contrast,
  Grayscale,
  HueRotate,
  Invert,
  Opacity,
  Saturate,
  Sepia,
}
