/** In horizontal text, the only kind laid out so far, the inline axis is x and the block axis is y. */
export enum Axis {
  Inline,
  Block,
}

export function crossAxisOf(axis: Axis): Axis {
  return axis === Axis.Inline ? Axis.Block : Axis.Inline;
}
