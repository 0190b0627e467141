/** What a node of the document is, as far as its box depends on that and not on its style. */
export enum NodeKind {
  Element,
  Text,
  LineBreak,
  /** `<wbr>`. */
  WordBreak,
  /** The HTML `<body>` that is a child of the root: it may hand its background and overflow to the viewport. */
  Body,
  /** `::marker`. It hangs outside its list item when `list-style-position` says so. */
  Marker,
  /** A form control: it fits its content whatever its `display`, and an inline one is atomic. */
  Control,
  /** A control that centres its content in the block axis. */
  Button,
  Fieldset,
  Legend,
  // The replaced kinds, from here on. Their children get no boxes.
  Image,
  Video,
  Canvas,
  Svg,
  /** `<iframe>`, `<embed>` and their like: a box with nothing in it. */
  Embedded,
}
