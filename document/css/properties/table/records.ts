import type { TypeName } from "./schema";

/** The compound values, as their fields. Each is a class in the core and an interface in TypeScript. */
export const RECORDS: Readonly<Record<string, Readonly<Record<string, TypeName>>>> = {
  LengthPair: { x: "Length", y: "Length" },
  LengthBox: { top: "Length", right: "Length", bottom: "Length", left: "Length" },
  /** `ratio` is width over height, or 0 for none. */
  AspectRatio: { ratio: "number", isAuto: "flag" },
  ZIndex: { value: "int", isAuto: "flag" },
  Spacing: { x: "pixels", y: "pixels" },
  ClipMargin: { box: "GeometryBox", margin: "pixels" },
  Alignment: { keyword: "Align", isSafe: "flag?", isUnsafe: "flag?", isLegacy: "flag?" },

  /** For `fit-content()`, `min` is auto and `max` is the argument. A lone `1fr` has an auto `min`. */
  TrackSize: { min: "Length", max: "Length", isFitContent: "flag?" },
  /**
   * Counted repetitions are expanded. `lineNames` has an entry for each line of `tracks`. An automatic repetition
   * goes before `tracks[repeatIndex]`, and splits that line: the names that follow it are `namesAfterRepeat`.
   */
  TrackList: {
    tracks: "TrackSize[]",
    lineNames: "text[][]",
    autoRepeat: "AutoRepeat?",
    repeatIndex: "int?",
    repeatTracks: "TrackSize[]?",
    repeatLineNames: "text[][]?",
    namesAfterRepeat: "text[]?",
    isSubgrid: "flag?",
  },
  /** Lines count from 0. */
  GridArea: { name: "text", rowStart: "int", rowEnd: "int", columnStart: "int", columnEnd: "int" },
  GridAreas: { rows: "int", columns: "int", areas: "GridArea[]" },
  /** A lone name is of the kind `area`. */
  GridLine: { kind: "GridLineKind", count: "int", name: "text" },

  /**
   * `position` is auto where none was given, and a percentage in a conic gradient. Where the gradient is not
   * interpolated in sRGB, `via` has colours to space evenly between the previous colour stop and this one.
   */
  ColorStop: { color: "Color", position: "Length", isHint: "flag?", via: "Color[]?" },
  /** `angle` is in degrees clockwise from up, unless the corner (-1 or 1 on each axis) is set. */
  Gradient: {
    repeats: "flag",
    stops: "ColorStop[]",
    angle: "number?",
    cornerX: "int?",
    cornerY: "int?",
    center: "LengthPair?",
    isCircle: "flag?",
    extent: "RadialExtent?",
    radiusX: "Length?",
    radiusY: "Length?",
  },
  /** `id` is in the page's image store; `density` is the image's pixels to a CSS pixel. `url(#id)` is none, with a `reference`. */
  Image: { kind: "ImageKind", id: "int?", url: "text?", density: "number?", gradient: "Gradient?", reference: "text?" },
  FillSize: { kind: "FillSizeKind", width: "Length", height: "Length" },
  FillRepeats: { x: "FillRepeat", y: "FillRepeat" },
  Shadow: { x: "pixels", y: "pixels", blur: "pixels", spread: "pixels", color: "Color", isInset: "flag" },
  /** Numbers are of the kind `number`: the image's own pixels. */
  BorderImageSlice: { top: "Length", right: "Length", bottom: "Length", left: "Length", fills: "flag" },
  BorderImageRepeats: { x: "BorderImageRepeat", y: "BorderImageRepeat" },

  /**
   * translate: `x`, `y`, `z`. scale: `numbers` x, y, z. rotate: `numbers` x, y, z, degrees. skew: `numbers` x, y in
   * degrees. matrix: `matrix`. perspective: `z`, or 0 for none. `is3d` says that a 3D function was written.
   */
  TransformOperation: {
    kind: "TransformKind",
    x: "Length?",
    y: "Length?",
    z: "pixels?",
    numbers: "number[]?",
    matrix: "matrix?",
    is3d: "flag?",
  },
  TransformOrigin: { x: "Length", y: "Length", z: "pixels" },
  /** `amount` is a factor, or degrees. `radius`, and the shadow's `blur`, are standard deviations. */
  Filter: { kind: "FilterKind", amount: "number?", radius: "pixels?", shadow: "Shadow?", reference: "text?" },
  /**
   * inset: `insets`, and `radii` clockwise from the top left. circle and ellipse: `center`, with an extent or a radius
   * on each axis (a circle has only x). polygon: `points`. path: `pathData`. reference: an element's id.
   */
  ClipPath: {
    kind: "ClipPathKind",
    box: "GeometryBox",
    insets: "LengthBox?",
    radii: "LengthPair[]?",
    center: "LengthPair?",
    extentX: "RadialExtent?",
    extentY: "RadialExtent?",
    radiusX: "Length?",
    radiusY: "Length?",
    points: "LengthPair[]?",
    fillRule: "FillRule?",
    pathData: "text?",
    reference: "text?",
  },

  VerticalAlignment: { keyword: "VerticalAlign", length: "Length?" },
  TextIndent: { length: "Length", isHanging: "flag", isForEachLine: "flag" },
  /** What one decorating box draws across the text in it. A `from-font` thickness is `normal`. */
  TextDecoration: {
    lines: "TextDecorationLine",
    style: "TextDecorationStyle",
    color: "Color",
    thickness: "Length",
    underlineOffset: "Length",
  },

  /** With a reference (an element's id), `color` is the fallback. */
  SvgPaint: { kind: "SvgPaintKind", color: "Color?", reference: "text?" },
};
