/** https://drafts.csswg.org/css-images-3/#natural-dimensions, in device pixels. What is absent is negative. */
export class NaturalSize {
  constructor(
    readonly width: f32,
    readonly height: f32,
    /** Width over height. */
    readonly ratio: f32,
  ) {}

  get hasWidth(): bool {
    return this.width >= 0;
  }

  get hasHeight(): bool {
    return this.height >= 0;
  }

  get hasRatio(): bool {
    return this.ratio > 0;
  }
}
