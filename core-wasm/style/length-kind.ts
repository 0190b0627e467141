/** In a record, the kind is followed by nothing for a keyword, a float for a value, or a list for a calculation. */
export enum LengthKind {
  Auto,
  None,
  Normal,
  MinContent,
  MaxContent,
  FitContent,
  Stretch,
  Content,
  Fixed,
  Number,
  Flex,
  Percent,
  Sum,
  Min,
  Max,
}
