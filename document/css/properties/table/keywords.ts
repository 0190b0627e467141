/** Each is an enum in the core and a union of strings in TypeScript. */
export const KEYWORDS: Readonly<Record<string, string>> = {
  Display: `none contents block flow-root inline inline-block list-item inline-list-item inline-block-list-item flex inline-flex grid inline-grid
    table inline-table table-row-group table-header-group table-footer-group table-row table-column-group table-column
    table-cell table-caption -webkit-box -webkit-inline-box`,
  Position: "static relative absolute fixed sticky",
  Float: "none left right inline-start inline-end",
  Clear: "none left right both inline-start inline-end",
  BoxSizing: "content-box border-box",
  Overflow: "visible hidden clip scroll auto",
  ContentVisibility: "visible auto hidden",
  Visibility: "visible hidden collapse",
  PointerEvents: "auto none all visible visiblepainted visiblefill visiblestroke painted fill stroke bounding-box",
  Appearance: "none auto textfield menulist-button",
  ScrollbarWidth: "auto thin none",
  OverscrollBehavior: "auto contain none",

  FlexDirection: "row row-reverse column column-reverse",
  FlexWrap: "nowrap wrap wrap-reverse",
  BoxOrient: "horizontal vertical inline-axis block-axis",
  BoxDirection: "normal reverse",
  BoxAlign: "stretch start end center baseline",
  BoxPack: "start end center justify",
  Align: `auto normal stretch baseline last-baseline center start end self-start self-end flex-start flex-end left right
    space-between space-around space-evenly legacy`,
  GridAutoFlow: "row column row-dense column-dense",
  AutoRepeat: "none auto-fill auto-fit",
  GridLineKind: "auto line span area",
  TableLayout: "auto fixed",
  BorderCollapse: "separate collapse",
  CaptionSide: "top bottom",
  EmptyCells: "show hide",
  ColumnSpan: "none all",
  ColumnFill: "balance auto",
  BreakInside: "auto avoid avoid-page avoid-column",

  BorderStyle: "none hidden inset groove outset ridge dotted dashed solid double auto",
  BorderImageRepeat: "stretch repeat round space",
  BoxDecorationBreak: "slice clone",
  GeometryBox: "border-box padding-box content-box margin-box fill-box stroke-box view-box text no-clip",
  ImageKind: "none url linear-gradient radial-gradient conic-gradient",
  RadialExtent: "explicit closest-side farthest-side closest-corner farthest-corner",
  FillSizeKind: "explicit cover contain",
  FillRepeat: "repeat no-repeat space round",
  FillAttachment: "scroll fixed local",
  MaskMode: "match-source alpha luminance",
  MaskComposite: "add subtract intersect exclude",
  BlendMode: `normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference
    exclusion hue saturation color luminosity plus-lighter`,
  Isolation: "auto isolate",
  ObjectFit: "fill contain cover none scale-down",
  ImageRendering: "auto smooth high-quality crisp-edges pixelated",
  ImageOrientation: "from-image none",
  TransformKind: "translate scale rotate skew matrix perspective",
  TransformStyle: "flat preserve-3d",
  BackfaceVisibility: "visible hidden",
  FilterKind: "blur brightness contrast drop-shadow grayscale hue-rotate invert opacity saturate sepia reference",
  ClipPathKind: "box inset circle ellipse polygon path reference",

  Direction: "ltr rtl",
  WritingMode: "horizontal-tb vertical-rl vertical-lr sideways-rl sideways-lr",
  UnicodeBidi: "normal embed isolate bidi-override isolate-override plaintext",
  TextAlign: "start end left right center justify -webkit-left -webkit-right -webkit-center",
  TextAlignLast: "auto start end left right center justify",
  TextJustify: "auto none inter-word inter-character",
  TextTransform: "none capitalize uppercase lowercase",
  TextOverflow: "clip ellipsis",
  WhiteSpaceCollapse: "collapse preserve preserve-breaks break-spaces",
  TextWrapMode: "wrap nowrap",
  TextWrapStyle: "auto balance pretty stable",
  WordBreak: "normal break-all keep-all break-word",
  OverflowWrap: "normal break-word anywhere",
  LineBreak: "auto loose normal strict anywhere",
  Hyphens: "manual none auto",
  VerticalAlign: "baseline sub super text-top text-bottom middle top bottom -webkit-baseline-middle length",
  TextDecorationStyle: "solid double dotted dashed wavy",
  TextDecorationSkipInk: "auto none all",
  TextUnderlinePosition: "auto from-font under",
  ListStylePosition: "outside inside",

  SvgPaintKind: "none color reference context-fill context-stroke",
  FillRule: "nonzero evenodd",
  StrokeLinecap: "butt round square",
  StrokeLinejoin: "miter round bevel",
  TextAnchor: "start middle end",
  DominantBaseline: `auto alphabetic ideographic middle central mathematical hanging text-before-edge text-after-edge`,
  AlignmentBaseline: `auto baseline alphabetic ideographic middle central mathematical hanging before-edge after-edge
    text-before-edge text-after-edge`,
  PaintStep: "fill stroke markers",
  VectorEffect: "none non-scaling-stroke",
  MaskType: "luminance alpha",
  ShapeRendering: "auto optimizespeed crispedges geometricprecision",

  FontKerning: "auto normal none",
  AutoOrNone: "auto none",
  FontVariantCaps: "normal small-caps all-small-caps petite-caps all-petite-caps unicase titling-caps",
  FontVariantPosition: "normal sub super",
  ContainerType: "normal size inline-size",
  AnimationDirection: "normal reverse alternate alternate-reverse",
  AnimationFillMode: "none forwards backwards both",
  AnimationPlayState: "running paused",
};

/** Each is an enum of bits, with `None` for 0, in the core, and a list of strings in TypeScript. */
export const FLAGS: Readonly<Record<string, string>> = {
  Contain: "size inline-size layout style paint",
  TextDecorationLine: "underline overline line-through",
  /** `stacking-context` stands for any other property that would make one. */
  WillChange: "transform opacity filter backdrop-filter position scroll-position contain stacking-context",
};

export function wordsOf(list: string): string[] {
  return list.split(/\s+/);
}
